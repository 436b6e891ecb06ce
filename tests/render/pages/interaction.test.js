import assert from "node:assert/strict";
import { test } from "node:test";

import { phone, visit } from "./browser.js";
import { example, lanterns, make } from "./program.js";

const tune = make("tune.html", "parse", lanterns, "--nbest", "3", "--format", "html");
const book = make("book.html", "analyze", example("charts"), "--format", "html");
const sentence = (tab) => tab.textContent("#explanation");

test("pointing at a chord marks it in every view and explains it", () =>
  visit(tune, async (tab) => {
    await tab.locator(".wide .chord").nth(2).hover();
    assert.match(await sentence(tab), /^A7 is the dominant of/);
    for (const view of ["Tonal space", "Derivations"])
      assert.equal(await tab.locator("section", { hasText: view }).locator(".marked").count(), 1);
    await tab.hover("h1");
    assert.equal(await tab.locator(".marked").count(), 0);
    assert.equal(await sentence(tab), "");
  }));

test("a tap on a phone explains a chord", () =>
  visit(
    tune,
    async (tab) => {
      await tab.locator(".narrow .chord").nth(2).tap();
      assert.match(await sentence(tab), /^A7 /);
    },
    { viewport: phone, hasTouch: true },
  ));

test("the keyboard reaches the chart, moves through it and leaves it", () =>
  visit(tune, async (tab) => {
    await tab.locator(".switch button").last().focus();
    const steps = [
      ["Tab", /^Fmaj7 /],
      ["ArrowRight", /^Em7♭5 /],
      ["ArrowLeft", /^Fmaj7 /],
      ["ArrowDown", /^Am7 /],
      ["ArrowUp", /^Fmaj7 /],
      ["End", /^C7 /],
      ["Escape", /^$/],
      ["Home", /^Fmaj7 /],
      ["Tab", /^$/],
    ];
    for (const [key, expected] of steps) {
      await tab.keyboard.press(key);
      assert.match(await sentence(tab), expected, key);
    }
    assert.equal(await tab.textContent(":focus"), "Chord by chord");
  }));

test("the switch shows one analysis at a time", () =>
  visit(tune, async (tab) => {
    const shown = tab.locator(".wide:visible");
    const best = await shown.textContent();
    await tab.getByRole("button", { name: "Analysis 2" }).click();
    assert.equal(await shown.count(), 1);
    assert.notEqual(await shown.textContent(), best);
    assert.match(await tab.textContent("[aria-pressed=true]"), /^Analysis 2/);
  }));

test("without JavaScript every analysis and every tune can be read", async () => {
  const options = { javaScriptEnabled: false };
  await visit(tune, async (tab) => assert.equal(await tab.locator(".wide:visible").count(), 3), options);
  await visit(
    book,
    async (tab) => {
      await tab.getByRole("link", { name: "Slow Tram" }).click();
      assert.equal(await tab.textContent("h1:visible"), "Slow Tram");
      await tab.getByRole("link", { name: "All tunes" }).click();
      assert.match(await tab.textContent("h1:visible"), /^\d+ tunes$/);
    },
    options,
  );
});

for (const index of [book, make("pages/", "analyze", example("charts"), "--format", "html") + "index.html"]) {
  test(`the search of ${index} finds a tune, and its link leads to it`, () =>
    visit(index, async (tab) => {
      await tab.getByRole("searchbox").fill("tram SLOW");
      assert.equal(await tab.locator("#index tbody tr:visible").count(), 1);
      await tab.click("#index a:visible");
      await tab.waitForSelector(".wide:visible");
      assert.equal(await tab.textContent("h1:visible"), "Slow Tram");
    }));
}
