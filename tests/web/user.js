// What a user does on the page. Every visit fails on an error in the console, and on a request elsewhere.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { after, before } from "node:test";
import axe from "axe-core";

import { launch, screens, serve, settled } from "./host.js";

let browser;
let host;
before(async () => {
  [browser, host] = await Promise.all([launch(), serve()]);
});
after(async () => {
  host.stop();
  await browser.close();
});

export class User {
  constructor(page) {
    this.page = page;
  }

  async go(address) {
    await this.page.goto(address);
    await settled(this.page);
  }

  async reload() {
    await this.page.reload();
    await settled(this.page);
  }

  async press(name, role = "button") {
    await this.page.getByRole(role, { name, exact: true }).click();
    await settled(this.page);
  }

  async key(...keys) {
    for (const key of keys) await this.page.keyboard.press(key);
    await settled(this.page);
  }

  async write(text) {
    await this.page.getByLabel("Your chart").fill(text);
    await settled(this.page);
  }

  async paste(text) {
    await this.page.evaluate((content) => navigator.clipboard.writeText(content), text);
    await this.page.getByLabel("Your chart").focus();
    await this.key("Control+v");
  }

  async drop(path) {
    const dataTransfer = await this.page.evaluateHandle(
      ([bytes, name]) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([new Uint8Array(bytes)], name));
        return transfer;
      },
      [[...readFileSync(path)], basename(path)],
    );
    await this.page.dispatchEvent("main", "drop", { dataTransfer });
  }

  async open(file) {
    const [chooser] = await Promise.all([this.page.waitForEvent("filechooser"), this.page.click("#open")]);
    await chooser.setFiles(file);
  }

  async tap(chord) {
    await this.page.locator(`.chart:visible .chord[data-chords="${chord}"]`).click();
    await settled(this.page);
  }

  async pinKey(first, last, tonic, mode = "major") {
    for (const [label, value] of Object.entries({ "From bar": first, "To bar": last, Tonic: tonic, Mode: mode }))
      await this.page.getByLabel(label, { exact: true }).selectOption(String(value));
    await this.press("Pin key");
    await this.sees("#pins", String(first));
  }

  async choose(item) {
    await this.page.getByText("Share or save").click();
    await this.press(item);
  }

  async copy(item) {
    await this.page.evaluate(() => navigator.clipboard.writeText(""));
    await this.choose(item);
    await this.page.waitForFunction(() => document.querySelector("#notice").className === "news");
    await this.press("Dismiss");
    return this.page.evaluate(() => navigator.clipboard.readText());
  }

  async save(item) {
    const [download] = await Promise.all([this.page.waitForEvent("download"), this.choose(item)]);
    return { name: download.suggestedFilename(), path: await download.path() };
  }

  async sees(selector, text) {
    await this.page.locator(selector).filter({ hasText: text }).first().waitFor();
    await settled(this.page);
  }

  text = () => this.page.getByLabel("Your chart").inputValue();
  count = (selector) => this.page.locator(`${selector}:visible`).count();
  labels = () => this.page.locator(".chart:visible .chord > title").allTextContents();
  symbols = async () => (await this.labels()).map((label) => label.split(", ")[1]);
  readings = async () => (await this.labels()).map((label) => label.split(", ")[2]);

  /** No fault for axe, and nothing that is wider than the window. */
  async audit() {
    await this.page.evaluate(axe.source);
    const faults = await this.page.evaluate(async () => {
      const { violations } = await window.axe.run({ resultTypes: ["violations"], preload: false });
      return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 200)} ${nodes[0].failureSummary}`);
    });
    assert.deepEqual(faults, []);
    const width = await this.page.evaluate(() => document.documentElement.scrollWidth);
    assert.ok(width <= this.page.viewportSize().width, `the page is ${width} wide`);
  }
}

export async function visit(use, { address = host.address, prepare, ...options } = screens.desktop) {
  const permissions = ["clipboard-read", "clipboard-write"];
  const context = await browser.newContext({ ...screens.desktop, permissions, ...options });
  context.setDefaultTimeout(30_000);
  const faults = [];
  context.on("console", (message) => faults.push(message.text()));
  context.on("weberror", (error) => faults.push(error.error().message));
  context.on("request", (request) => {
    if (new URL(request.url()).origin !== new URL(address).origin) faults.push(request.url());
  });
  try {
    const user = new User(await context.newPage());
    await prepare?.(user.page);
    await user.go(address);
    await use(user, faults);
    assert.deepEqual(faults, []);
  } finally {
    await context.close();
  }
}
