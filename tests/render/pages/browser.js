import assert from "node:assert/strict";
import { join } from "node:path";
import { after, before } from "node:test";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

import { folder } from "./program.js";

let browser;
before(async () => {
  browser = await chromium.launch({
    executablePath: process.env.CHROMIUM,
    chromiumSandbox: process.getuid?.() !== 0,
    args: ["--disable-background-networking", "--disable-component-update"],
  });
});
after(() => browser.close());

export const desktop = { width: 1100, height: 900 };
export const smallWindow = { width: 1000, height: 900 };
export const phone = { width: 375, height: 700 };

/** Opens a file for `use`. Fails on any console error, and on any request but a visit to a file. */
export async function visit(name, use, options = {}) {
  const page = await browser.newPage({ viewport: desktop, offline: true, ...options });
  page.setDefaultTimeout(20000);
  const faults = [];
  page.on("console", (message) => faults.push(message.text()));
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("request", (request) => {
    if (!request.isNavigationRequest() || !request.url().startsWith("file:")) faults.push(request.url());
  });
  try {
    await page.goto(pathToFileURL(join(folder, name)).href);
    await use(page);
    assert.deepEqual(faults, []);
  } finally {
    await page.close();
  }
}

/** Runs in the page. Gives the labels that overlap or leave their drawing, and how many it saw. */
export function layoutFaults() {
  const faults = [];
  let count = 0;
  for (const svg of document.querySelectorAll("svg")) {
    const frame = svg.getBoundingClientRect();
    if (frame.width === 0) continue;
    const labels = [...svg.querySelectorAll("text")].map((text) => {
      const { left, right, top, bottom, height } = text.getBoundingClientRect();
      // A line box is taller than its letters.
      return { text: text.textContent, left, right, top: top + height / 10, bottom: bottom - height / 10 };
    });
    count += labels.length;
    labels.forEach((a, index) => {
      if (a.left < frame.left - 1 || a.right > frame.right + 1 || a.top < frame.top || a.bottom > frame.bottom)
        faults.push(`${a.text} is cut off`);
      for (const b of labels.slice(0, index)) {
        if (a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom)
          faults.push(`${a.text} overlaps ${b.text}`);
      }
    });
  }
  if (document.body && document.documentElement.scrollWidth > innerWidth) faults.push("the page is too wide");
  return { faults, count };
}

/** Runs in the page. The least WCAG contrast of a label with the boxes and the paper under it. */
export function leastContrast() {
  const channels = (colour) => colour.match(/[\d.]+/g).slice(0, 3).map(Number);
  const linear = (value) => (value <= 10 ? value / 3294 : ((value / 255 + 0.055) / 1.055) ** 2.4);
  const luminance = ([r, g, b]) => 0.2126 * linear(r) + 0.7152 * linear(g) + 0.0722 * linear(b) + 0.05;
  const ratios = [...document.querySelectorAll("svg text")].map((text) => {
    const { x, y, width, height } = text.getBoundingClientRect();
    let ground = channels(getComputedStyle(document.body).backgroundColor);
    for (const box of text.closest("svg").querySelectorAll("rect")) {
      const { left, right, top, bottom } = box.getBoundingClientRect();
      const { fill, fillOpacity } = getComputedStyle(box);
      const isUnder = left < x + width / 2 && x + width / 2 < right && top < y + height / 2 && y + height / 2 < bottom;
      if (isUnder && fill !== "none")
        ground = channels(fill).map((value, at) => value * fillOpacity + ground[at] * (1 - fillOpacity));
    }
    const ratio = luminance(channels(getComputedStyle(text).fill)) / luminance(ground);
    return Math.max(ratio, 1 / ratio);
  });
  return ratios.length > 0 ? Math.min(...ratios) : 0;
}
