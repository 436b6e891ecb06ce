import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";

import { desktop, layoutFaults, leastContrast, phone, smallWindow, visit } from "./browser.js";
import { example, file, folder, lanterns, longTune, make, oddSymbol, oddTitle, oddTune, run } from "./program.js";

const oddSection = "<b>Verse & \\{coda}";
const crowded = file(
  "crowded.txt",
  `title: ${"A very long title ".repeat(12)}${"W".repeat(90)}
time: 7/8
[${oddSection}]
| Cmaj7#11 C#m7b5 F#7b9b13 Bm11/E Bb13sus4 Ebmaj9/G Abm6 Db7#9 | C6 | / | N.C. |
| ${"Dm7 G7 Ebm7 Ab7 ".repeat(7)} | Dbmaj7 | Em7 A7 | Dmaj7 | F#m7 B7 | Emaj7 | Gm7 C7 | Fmaj7 |`,
);
const page = (name, ...args) => make(`${name}.html`, ...args, "--format", "html");
const drawing = (view, ...args) => make(`${view}.svg`, ...args, "--format", "svg", "--view", view);

const outputs = {
  "a chart": page("lanterns", "parse", lanterns),
  "one chord": page("one", "parse", "--chords", "C"),
  "crowded bars, an odd metre and a long title": page("crowded", "parse", crowded),
  "a tune of 1,000 chords": page("long", "parse", longTune),
  "the trees of the window method": page("window", "analyze", lanterns, "--method", "window"),
  "a full score": page("score", "analyze", example("scores/evening-hymn.musicxml")),
  "a report": page("report", "crossval", example("treebank.jsonl"), "--folds", "3", "--iterations", "3"),
  "the chart as SVG": drawing("chart", "parse", crowded),
  "the tonal space as SVG": drawing("space", "parse", lanterns),
  "the derivations as SVG": drawing("derivation", "parse", oddTune),
  "the trees as SVG": drawing("tree", "analyze", lanterns, "--method", "window"),
};

for (const [subject, name] of Object.entries(outputs)) {
  test(`no labels overlap in ${subject}`, () =>
    visit(name, async (tab) => {
      for (const viewport of name.endsWith(".svg") ? [desktop] : [desktop, smallWindow, phone]) {
        await tab.setViewportSize(viewport);
        const { faults, count } = await tab.evaluate(layoutFaults);
        assert.deepEqual(faults, []);
        assert.ok(count > 3);
      }
    }));
}

test("the check for overlaps sees a label that is moved onto another", () =>
  visit("lanterns.html", async (tab) => {
    await tab.locator(".wide .numeral").first().evaluate((label) => label.setAttribute("dy", "-24"));
    assert.equal((await tab.evaluate(layoutFaults)).faults.length, 1);
  }));

test("labels have a contrast of 4.5 in light and dark, also when marked", async () => {
  const cadences = ["Dm7 G7 C", "Fm7 Bb7 Eb", "G#m7 C#7 F#", "Bm7 E7 A", "Ebm7 Ab7 Db", "F#m7 B7 E", "Dm7 G7 C"];
  const keys = cadences.map((cadence) => `${cadence.replaceAll(" ", " | ")}maj7 | % |`).join(" ");
  await visit(page("keys", "parse", "--chords", keys), async (tab) => {
    assert.ok((await tab.locator(".wide .tint5").count()) > 0);
    await tab.locator(".wide .chord").nth(2).hover();
    for (const colorScheme of ["light", "dark"]) {
      await tab.emulateMedia({ colorScheme });
      const least = await tab.evaluate(leastContrast);
      assert.ok(least >= 4.5, `${least} in ${colorScheme}`);
    }
  });
});

test("markup in a title, a symbol or a section name stays text", async () => {
  await visit(page("odd", "parse", oddTune), async (tab) => {
    assert.equal(await tab.title(), oddTitle);
    assert.equal(await tab.textContent("h1"), oddTitle);
    assert.equal(await tab.textContent(".chart .symbol"), oddSymbol);
    assert.equal(await tab.locator("img, i").count(), 0);
  });
  await visit("chart.svg", async (tab) => assert.equal(await tab.getByText(oddSection).count(), 1));
});

test("a chart of 32 bars prints on one page, with its legend", () =>
  visit("lanterns.html", async (tab) => {
    for (const format of ["A4", "Letter"]) {
      await tab.pdf({ path: join(folder, "print.pdf"), format });
      assert.match(run("pdftotext", "-l", "1", "print.pdf", "-"), /Paper Lanterns[^]*dominant resolves/);
    }
  }));
