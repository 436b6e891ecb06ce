// A plain static host and a browser, for the tests and the benchmark.
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname } from "node:path";
import { chromium } from "playwright-core";

const types = { ".html": "text/html", ".js": "text/javascript", ".mjs": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml" };

/** The site lies in a subfolder, as on many hosts. */
export async function serve() {
  const server = createServer(async (request, response) => {
    const [, name] = /^\/app\/([\w.]*)$/.exec(request.url) ?? [];
    try {
      const content = await readFile(new URL(`../../build-web/site/${name === "" ? "index.html" : name}`, import.meta.url));
      response.writeHead(200, { "Content-Type": types[extname(name || "index.html")] ?? "application/octet-stream" }).end(content);
    } catch {
      response.writeHead(404).end();
    }
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  return {
    address: `http://127.0.0.1:${server.address().port}/app/`,
    stop() {
      server.close();
      server.closeAllConnections();
    },
  };
}

export const launch = () =>
  chromium.launch({
    executablePath: process.env.CHROMIUM,
    chromiumSandbox: process.getuid?.() !== 0,
    args: ["--disable-background-networking", "--disable-component-update"],
  });

export const screens = {
  desktop: { viewport: { width: 1366, height: 860 } },
  phone: { viewport: { width: 375, height: 740 }, hasTouch: true, isMobile: true },
};

/** Waits until the engine has answered all that the page asked. */
export const settled = (page) =>
  page.waitForFunction(() => !document.querySelector("[aria-busy=true]:not([hidden])"));
