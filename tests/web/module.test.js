// The module must give what the program gives.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { gzipSync } from "node:zlib";

import load from "../../build-web/site/jazzccg.mjs";
import { compressedScore, data, encoded, example, folder, needsData, objectsFrom, playlistLink, root, saved, site } from "./files.js";

const jazzccg = await load();
const chart = "Cmaj7 | Em7 A7 | Dm7 Db7 | C6";

/** Equal, but for the last printed digit of a probability: sums are ordered otherwise on other processors. */
function assertAlike(actual, expected, path) {
  if (actual === expected || JSON.stringify(actual) === JSON.stringify(expected)) return;
  if (typeof actual === "number" && typeof expected === "number") {
    assert.ok(Math.abs(actual - expected) < 2e-3, `${path}: ${actual} is not ${expected}`);
  } else if (actual && expected && typeof expected === "object") {
    assert.deepEqual(Object.keys(actual), Object.keys(expected), path);
    for (const key of Object.keys(expected)) assertAlike(actual[key], expected[key], `${path}.${key}`);
  } else {
    assert.equal(actual, expected, `${path}: ${actual} is not ${expected}`);
  }
}

function assertAsProgram(command, file, options = {}, flags = []) {
  const expected = objectsFrom(command, file, ...flags);
  assert.ok(expected.length > 0 || command === "reharmonize", file);
  const actual = jazzccg[command](readFileSync(file), { name: file, ...options });
  assertAlike(actual, expected, `${command} ${flags.join(" ")} ${file}`);
  return actual;
}

const filesIn = (path) =>
  readdirSync(path).flatMap((name) => (statSync(join(path, name)).isDirectory() ? filesIn(join(path, name)) : [join(path, name)]));

test("a typed chart gives a list at once", () => {
  const [tune, ...others] = jazzccg.analyze(chart);
  assert.deepEqual(others, []);
  assert.equal(tune.home_key, "C major");
  assert.deepEqual(tune.chords.slice(-3).map(({ numeral }) => numeral), ["IIm7", "subV7", "I6"]);
  assertAlike([tune], objectsFrom("analyze", "--chords", chart), chart);
});

test("bytes may be a buffer, or a view of a part of one", () => {
  const bytes = new TextEncoder().encode(`??${chart}??`);
  assert.deepEqual(jazzccg.parse(bytes.subarray(2, -2)), jazzccg.parse(chart));
  assert.deepEqual(jazzccg.parse(bytes.buffer.slice(2, -2)), jazzccg.parse(chart));
});

test("the three calls give the program's objects for every example", () => {
  const examples = filesIn(example("")).filter((file) => !file.endsWith(".tsv"));
  for (const file of [...examples, compressedScore(), saved("playlist.txt", playlistLink())]) {
    for (const command of ["analyze", "parse", "reharmonize"]) assertAsProgram(command, file);
  }
});

test("each option does what its flag does", () => {
  const cases = [
    ...["segmentation", "pitch-space", "window", "tree"].map((method) => ["analyze", { method }, ["--method", method]]),
    ...["hmmpath", "pccg", "st-pccg"].map((parser) => ["parse", { parser }, ["--parser", parser]]),
    ["analyze", { key: "D dorian" }, ["--key", "D dorian"]],
    ["analyze", { pins: ["5-8=C major"] }, ["--pin", "5-8=C major"]],
    ["analyze", { method: "window", window: 3 }, ["--method", "window", "--window", "3"]],
    ["analyze", { method: "pitch-space", switchCost: 40 }, ["--method", "pitch-space", "--switch-cost", "40"]],
    ["analyze", { method: "tree", depth: 2 }, ["--method", "tree", "--depth", "2"]],
    ["analyze", { from: "chordpro" }, ["--from", "chordpro"]],
    ["parse", { nbest: 3, derivation: true }, ["--nbest", "3", "--derivation"]],
    ["parse", { confidence: false }, ["--no-confidence"]],
    ["parse", { parser: "pccg", backoff: false }, ["--parser", "pccg", "--no-backoff"]],
    ["reharmonize", { count: 5, amount: 0.9, seed: 7 }, ["--count", "5", "--amount", "0.9", "--seed", "7"]],
    ["reharmonize", { firstBar: 5, lastBar: 8, moves: ["tritone"] }, ["--bars", "5-8", "--move", "tritone"]],
    ["reharmonize", { simplify: true }, ["--simplify"]],
  ];
  for (const [command, options, flags] of cases) assertAsProgram(command, example("charts/lanterns.txt"), options, flags);
  const hymn = example("scores/evening-hymn.musicxml");
  assertAsProgram("analyze", hymn, { style: "pop" }, ["--style", "pop"]);
  assertAsProgram("analyze", hymn, { weights: "paper" }, ["--weights", "paper"]);
});

test("files in other encodings read as in the program", () => {
  const russian = "Вечером над рекою поднимается тихий туман";
  const japanese = "夕暮れの川辺で①静かに歌う～さくらの花";
  const titles = [
    ["WINDOWS-1252", "Café à l’été"],
    ["WINDOWS-1250", "Příliš žluťoučký kůň úpěl ďábelské ódy"],
    ["WINDOWS-1251", russian],
    ["KOI8-R", russian],
    ["IBM866", russian],
    ["IBM855", russian],
    ["WINDOWS-1253", "Το βράδυ πάνω από το ποτάμι σηκώνεται ομίχλη"],
    ["WINDOWS-1255", "בערב עולה ערפל שקט מעל הנהר הגדול"],
    ["TIS-620", "ยามเย็นหมอกบางลอยขึ้นเหนือแม่น้ำอย่างเงียบงัน"],
    ["CP932", japanese],
    ["EUC-JP", "夕暮れの川辺で静かに歌うさくらの花"],
    ["GB18030", "傍晚的时候我们在河边轻轻地唱着一首老歌"],
    ["BIG5", "傍晚的時候我們在河邊輕輕地唱著一首老歌"],
    ["UHC", "저녁이 되면 우리는 강가에서 조용히 노래를 부릅니다"],
    ["UTF-16", japanese],
    ["UTF-32", russian],
  ];
  for (const [encoding, title] of titles) {
    const [tune] = assertAsProgram("analyze", saved(`${encoding}.txt`, encoded(`title: ${title}\n${chart}\n`, encoding)));
    assert.equal(tune.title, title, encoding);
  }
});

test("every character of a declared code page reads as in the program", () => {
  const pairs = Array.from({ length: 126 * 191 }, (_, index) => [0x81 + Math.floor(index / 191), 0x40 + (index % 191), 32])
    // In UHC, glibc takes this pair and only then calls it faulty.
    .filter(([first, second]) => first !== 0xa2 || second !== 0xe8);
  const score = (encoding) =>
    Buffer.concat([
      Buffer.from(`<?xml version="1.0" encoding="${encoding}"?><score-partwise><movement-title>`),
      Buffer.from(pairs.flat()),
      Buffer.from(`</movement-title><part><measure><harmony><root><root-step>C</root-step></root><kind>major</kind></harmony>
        <note><rest/><duration>4</duration></note></measure></part></score-partwise>`),
    ]);
  for (const encoding of ["Shift_JIS", "EUC-JP", "UHC", "Big5", "IBM852", "windows-1250", "windows-1255", "windows-1258"]) {
    const [tune] = assertAsProgram("analyze", saved(`${encoding}.musicxml`, score(encoding)));
    assert.equal(tune.error, undefined);
  }
});

test("bad input gives the program's error, and costs only its tune", () => {
  const score = readFileSync(compressedScore());
  const good = JSON.stringify(objectsFrom("convert", "--chords", chart)[0]);
  const files = {
    "slip.txt": "C | F\nG7 | Xq | C",
    "empty.txt": "",
    "long.txt": "C | G7 | ".repeat(6000),
    "deep.json": "[".repeat(100_000),
    "deep.musicxml": `<score-partwise>${"<part>".repeat(100_000)}`,
    "cut.mxl": score.subarray(0, 400),
    "flipped.mxl": Buffer.from(score).fill(7, 200, 220),
    "cut.mid": readFileSync(example("midi/four-chords.mid")).subarray(0, 12),
    "mixed.jsonl": `${good}\n{"title": 5}\n${good}\n`,
  };
  for (const [name, content] of Object.entries(files))
    assert.equal(assertAsProgram("analyze", saved(name, content)).filter(({ error }) => error).length, 1, name);
});

test("a bad option throws, and names itself", () => {
  const refusals = [
    [{ metod: "tree" }, /no option metod; there are .*method/],
    [{ method: "guess" }, /method must be one of cadences/],
    [{ window: 1 }, /window must be from 2/],
    [{ window: 2.5 }, /whole number/],
    [{ window: NaN }, /finite/],
    [{ key: "Q" }, /key must be a key/],
    [{ pins: "1=C" }, /list of strings/],
    [{ pins: ["C"] }, /the pin "C"/],
  ];
  for (const [options, message] of refusals) assert.throws(() => jazzccg.analyze(chart, options), { name: "TypeError", message });
  assert.throws(() => jazzccg.analyze(5), /a string or bytes/);
});

test("the longest tune is analysed", () => {
  const [tune] = jazzccg.analyze("Dm7 | G7 | C6 | A7 |\n".repeat(2500));
  assert.equal(tune.chords.length, 10_000);
});

test("the treebank's tunes get the program's keys and numerals", needsData, () => {
  const tunes = assertAsProgram("analyze", join(data, "jht/treebank.json"));
  assert.equal(tunes.filter(({ chords }) => chords).length, 783);
});

test("public files of each format get the program's analysis", needsData, () => {
  const charts = filesIn(join(data, "charts")).filter((file) => !/\.(md|tsv)$|jazz1460/.test(file));
  const notes = ["chorales", "midi", "scores"].flatMap((name) =>
    filesIn(join(data, name)).filter((file) => /\.(mxl|mid)$/.test(file)).slice(0, 4),
  );
  for (const file of [...charts, ...notes]) assertAsProgram("analyze", file);
});

test("every released call, option and field is still declared", () => {
  const kept = join(root, "tests/compatibility");
  const today = execFileSync(process.execPath, [join(kept, "list-javascript.js")], { encoding: "utf8" }).split("\n");
  const released = readFileSync(join(kept, "javascript.txt"), "utf8").trim().split("\n");
  assert.deepEqual(released.filter((fact) => !today.includes(fact)), []);
  assert.ok(released.includes("Jazzccg.analyze"));
});

test("the packed module installs, has types, and runs the manual's example", () => {
  const app = join(folder, "app");
  mkdirSync(app);
  writeFileSync(join(app, "package.json"), "{}");
  const npm = (...words) => execFileSync("npm", [...words, "--silent", "--offline"], { cwd: app, encoding: "utf8" });
  npm("install", "--no-audit", "--no-fund", `./${npm("pack", site).trim()}`);
  writeFileSync(
    join(app, "app.mts"),
    `import load from "jazzccg";
     const jazzccg = await load();
     for (const tune of jazzccg.analyze("Dm7 G7 | C6", { method: "cadences" }))
       console.log(tune.error === undefined ? tune.chords[1].numeral : tune.error);
     // @ts-expect-error
     () => jazzccg.analyze("C", { method: "guess" });`,
  );
  const flags = ["--strict", "--skipDefaultLibCheck", "--module", "nodenext", "--target", "es2022", "--lib", "es2022,dom"];
  execFileSync(join(root, "node_modules/.bin/tsc"), [...flags, "app.mts"], { cwd: app, encoding: "utf8" });
  assert.equal(execFileSync(process.execPath, ["app.mjs"], { cwd: app, encoding: "utf8" }), "V7\n");

  const [, shown] = /```js\n([^]*?)```/.exec(readFileSync(join(root, "docs/web.md"), "utf8"));
  writeFileSync(join(app, "manual.mjs"), shown);
  const printed = execFileSync(process.execPath, ["manual.mjs"], { cwd: app, encoding: "utf8" });
  assert.equal(printed, [...shown.matchAll(/; \/\/ (.*\n)/g)].map(([, line]) => line).join(""));
});

test("the site is at most 2 MB compressed", (context) => {
  const size = filesIn(site).reduce((sum, file) => sum + gzipSync(readFileSync(file)).length, 0);
  context.diagnostic(`${size} bytes`);
  assert.ok(size <= 2_000_000, `${size} bytes`);
});
