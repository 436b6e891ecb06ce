// Bad input, a stuck engine, and no network.
import assert from "node:assert/strict";
import { readFileSync, truncateSync } from "node:fs";
import { test } from "node:test";

import { compressedScore, saved } from "./files.js";
import { serve } from "./host.js";
import { visit } from "./user.js";

test("a huge or damaged file gives a message, and the chart stays", () =>
  visit(async (user) => {
    const [text, labels] = [await user.text(), await user.labels()];
    const huge = saved("huge.mid", "MThd");
    truncateSync(huge, 70 * 2 ** 20);
    const files = [
      [huge, "too large"],
      [saved("cut.mxl", readFileSync(compressedScore()).subarray(0, 400)), "damaged"],
      [saved("noise.bin", Buffer.from(Array.from({ length: 5000 }, (_, index) => (index * index) % 251))), "noise.bin"],
      [saved("empty.txt", ""), "empty.txt"],
      [saved("long.txt", "C | G7 |\n".repeat(4000)), "draws at most"],
      [saved("longer.txt", "C | G7 |\n".repeat(500_000)), "longer.txt"],
    ];
    for (const [file, words] of files) {
      await user.open(file);
      await user.sees("#notice.warning", words);
      assert.deepEqual([await user.text(), await user.labels()], [text, labels]);
    }
    await user.paste("C | G7 |\n".repeat(50_000));
    await user.sees("#notice.warning", "The pasted text was not opened");
    await user.audit();
  }));

test("an engine that does not answer is stopped and replaced", () =>
  visit(
    async (user) => {
      await user.page.workers()[0].evaluate(() => (self.postMessage = () => {}));
      await user.page.getByLabel("Your chart").fill("C | G7");
      await user.page.clock.fastForward(21_000);
      await user.sees("#fault", "stopped");
      await user.write("F | C7");
      assert.deepEqual(await user.symbols(), ["F", "C7"]);
    },
    { prepare: (page) => page.clock.install() },
  ));

test("text from a file or a link stays text", () =>
  visit(async (user) => {
    const markup = `<img src=x onerror="alert(1)"></svg><b id="intruder">`;
    const tune = (title) => JSON.stringify({ title, composer: markup, chords: [{ symbol: "G7" }, { symbol: "C" }] });
    const fields = { chart: `title: ${markup}\n[<u id=intruder>]\nG7 | C`, pin: `1.1=${markup}`, transpose: markup, tune: "9e99" };
    await user.go(`${user.page.url()}#${new URLSearchParams(fields)}`);
    await user.sees("#title", markup);
    await user.sees("#pins .refused", markup);
    assert.equal(await user.page.locator("#intruder").count(), 0);
    for (const item of ["Save as SVG", "Save as MusicXML", "Save for iReal Pro"])
      assert.doesNotMatch(readFileSync((await user.save(item)).path, "utf8"), /<img|<b |<u /);
    await user.drop(saved("<i id=intruder>.jsonl", `${tune(markup)}\n${tune("Other")}\n`));
    await user.sees("#tunes", markup);
    assert.equal(await user.page.locator("#intruder").count(), 0);
  }));

test("the policy allows no other origin and no inline script", async () => {
  const other = await serve();
  try {
    await visit(async ({ page }, faults) => {
      const refused = await page.evaluate(async (address) => {
        const directives = [];
        addEventListener("securitypolicyviolation", (event) => directives.push(event.effectiveDirective));
        document.body.append(Object.assign(document.createElement("script"), { text: "window.ran = true" }));
        await fetch(address, { mode: "no-cors" }).catch(() => {});
        await new Promise((resolve) => setTimeout(resolve, 100));
        return directives;
      }, other.address);
      assert.deepEqual(refused, ["script-src-elem", "connect-src"]);
      faults.length = 0;
    });
  } finally {
    other.stop();
  }
});

test("a link leaves the stored chart alone, and a pin that no longer fits is set aside", () =>
  visit(async (user) => {
    const home = user.page.url();
    await user.write("Am | E7");
    await user.go(`${home}#chart=C|F|G7|C&pin=4=F`);
    await user.sees("#pins", "Bar 4: F major");
    await user.go(home);
    assert.equal(await user.text(), "Am | E7");

    await user.go(`${home}#chart=C|F|G7|C&pin=4=F`);
    await user.page.getByLabel("Your chart").focus();
    await user.key("End", "Backspace", "Backspace");
    await user.sees("#pins .refused", "outside the tune");
    await user.reload();
    assert.deepEqual(await user.symbols(), ["C", "F", "G7"]);
  }));

test("once loaded, it works without its host", async () => {
  const host = await serve();
  try {
    await visit(
      async (user) => {
        await user.page.waitForFunction(() => navigator.serviceWorker.controller);
        host.stop();
        await user.reload();
        await user.write("Gm7 C7 | F6");
        assert.equal((await user.readings())[1], "V7 in F major");
      },
      { address: host.address },
    );
  } finally {
    host.stop();
  }
});

test("the module loads in a browser too", () =>
  visit(async ({ page }) => {
    const key = await page.evaluate(async () => {
      const { default: load } = await import("./jazzccg.mjs");
      return (await load()).analyze("Gm7 C7 | F6")[0].home_key;
    });
    assert.equal(key, "F major");
  }));
