// Each feature of the page, on one kind of screen.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";

import { compressedScore, encoded, example, objectsFrom, playlistLink, saved } from "./files.js";
import { visit } from "./user.js";

const lanterns = example("charts/lanterns.txt");
const short = "title: Short\nCmaj7 | Em7 A7 | Dm7 Db7 | C6";
const readingsOf = ({ chords }) => chords.map(({ numeral, key }) => (numeral ? `${numeral} in ${key}` : undefined));
const symbolsOf = ({ chords }) => chords.map(({ symbol }) => symbol);
const rootsIn = (path) => objectsFrom("convert", path)[0].chords.map(({ root }) => root);

/** Runs in the page. Notes the pitch and time of what sounds, and the loudest sample that goes out. */
function listen() {
  Object.assign(window, { heard: [], peak: 0 });
  const { start } = OscillatorNode.prototype;
  OscillatorNode.prototype.start = function (time) {
    window.heard.push({ pitch: Math.round(69 + 12 * Math.log2(this.frequency.value / 440)), time });
    start.call(this, time);
  };
  const { connect } = AudioNode.prototype;
  AudioNode.prototype.connect = function (target) {
    if (target instanceof AudioDestinationNode) {
      const meter = connect.call(this, new AnalyserNode(this.context));
      const samples = new Float32Array(meter.fftSize);
      setInterval(() => {
        meter.getFloatTimeDomainData(samples);
        window.peak = Math.max(window.peak, ...samples);
      }, 30);
    }
    return connect.call(this, target);
  };
}

export function testFeatures(screen) {
  const feature = (name, use, options) => test(name, () => visit(use, { ...screen, ...options }));

  feature("it opens on an example, follows each keystroke in a worker, and draws four views", async (user) => {
    assert.deepEqual(await user.readings(), readingsOf(objectsFrom("analyze", lanterns)[0]));
    assert.equal(user.page.workers().length, 1);
    await user.write("Dm7 | G7 | C");
    await user.key("6");
    assert.deepEqual(await user.readings(), ["IIm7 in C major", "V7 in C major", "I6 in C major"]);
    await user.audit();
    for (const [view, words] of [["Tonal space", "a fifth up"], ["Derivations", "category"], ["Tree", "stem"]]) {
      await user.press(view, "tab");
      await user.sees("#view .guide", words);
      assert.ok((await user.count("#view figure svg")) > 0, view);
      await user.audit();
    }
    await user.press("Chart", "tab");
    await user.page.getByLabel("Examples").selectOption("A song sheet");
    await user.sees("#title", "Kettle Song");
    assert.deepEqual((await user.symbols()).slice(0, 4), ["G", "Em", "C", "D7"]);
  });

  feature("files of each kind give what the program gives", async (user) => {
    const cyrillic = saved("old.txt", encoded("title: Вечером над рекою поднимается туман\nAm | E7 | Am", "CP1251"));
    for (const file of [compressedScore(), example("midi/four-chords.mid"), cyrillic, example("charts/back-porch.cho")]) {
      const [expected] = objectsFrom("analyze", file);
      await (file.endsWith(".mid") ? user.open(file) : user.drop(file));
      await user.sees("#title", expected.title);
      assert.deepEqual(await user.readings(), readingsOf(expected));
    }
    assert.equal(await user.text(), readFileSync(example("charts/back-porch.cho"), "utf8"));
    await user.press("Undo");
    assert.match(await user.text(), /Вечером/);
    await user.reload();
    assert.deepEqual(await user.symbols(), ["Am", "E7", "Am"]);
  });

  feature("a pasted iReal playlist gets a list that can be searched", async (user) => {
    await user.paste(playlistLink());
    await user.sees("#tune-count", "3 tunes");
    await user.page.getByLabel("Search the playlist").fill("TRAM");
    await user.sees("#tune-count", "1 of 3 tunes");
    await user.key("Enter");
    await user.sees("#title", "Slow Tram");
    await user.audit();
    const [link, labels] = [await user.copy("Copy link"), await user.labels()];
    await user.go(link);
    await user.page.locator("#playlist").waitFor({ state: "hidden" });
    assert.deepEqual(await user.labels(), labels);
  });

  feature("a chord tells its story, and its readings and keys can be pinned, undone and shared", async (user) => {
    await user.write(short);
    const free = await user.labels();
    await user.tap(4);
    await user.sees("#sentence", "D♭7 is the tritone substitute");
    await user.sees("#scale-name", "D♭ lydian dominant");
    await user.sees("#choices li:first-child", "In a cadence to C, standing for G7");

    const other = user.page.locator("#choices button").nth(1);
    const pin = await other.getAttribute("value");
    await other.click();
    await user.sees("#pins", pin.replace("3.2=", "Bar 3, chord 2: "));
    const pinned = readingsOf(objectsFrom("analyze", "--chords", short, "--pin", pin)[0]);
    assert.deepEqual(await user.readings(), pinned);
    assert.match((await user.labels())[4], /pinned/);
    await user.press("Undo");
    assert.deepEqual(await user.labels(), free);
    await user.press("Redo");
    await user.press(pin.replace("3.2=", "Unpin Bar 3, chord 2: "));
    assert.deepEqual(await user.labels(), free);

    await user.pinKey(1, 4, "F");
    await user.pinKey(2, 2, "D", "minor");
    const keys = (await user.readings()).map((reading) => reading.split(" in ")[1]);
    assert.deepEqual(keys, ["F major", "D minor", "D minor", "F major", "F major", "F major"]);
    await user.audit();
    const [link, labels] = [await user.copy("Copy link"), await user.labels()];
    assert.equal(new URL(link).search, "");
    await visit(async (friend) => assert.deepEqual(await friend.labels(), labels), { ...screen, address: link });
  });

  feature("transposing takes the pins along, and leaves the text alone until asked", async (user) => {
    await user.write(short);
    await user.press("Transpose down a semitone");
    await user.press("Transpose down a semitone");
    assert.deepEqual(await user.symbols(), symbolsOf(objectsFrom("convert", "--chords", short, "--transpose", "-2")[0]));
    await user.tap(0);
    await user.pinKey(1, 1, "Eb");
    await user.press("Close");
    await user.sees("#pins", "E♭ major");
    for (let step = 0; step < 4; ++step) await user.press("Transpose up a semitone");
    assert.equal((await user.readings())[0], "VMaj7 in G major");
    assert.equal(await user.text(), short);
    const labels = await user.labels();
    await user.press("Edit as shown");
    await user.sees("#shift", "0");
    assert.match(await user.text(), /Dmaj7/);
    assert.deepEqual(await user.labels(), labels);
  });

  feature("it reharmonises and simplifies as the program does, in the dark too", async (user) => {
    const variant = (...flags) => symbolsOf(objectsFrom("reharmonize", lanterns, "--count", "1", ...flags)[0]);
    await user.press("Reharmonise");
    assert.deepEqual(await user.symbols(), variant());
    assert.ok((await user.count(".chord.changed")) > 0);
    await user.press("Try another");
    await user.page.getByLabel("Boldness").fill("0.9");
    await user.page.getByText("What changed, and why").click();
    await user.sees("#changes", "stands for");
    assert.deepEqual(await user.symbols(), variant("--seed", "1", "--amount", "0.9"));
    await user.tap(1);
    await user.audit();
    await user.press("Close");
    await user.press("Simplify");
    assert.deepEqual(await user.symbols(), variant("--simplify"));
    await user.press("Keep these chords");
    await user.page.locator("#variation").waitFor({ state: "hidden" });
    assert.deepEqual(symbolsOf(objectsFrom("convert", "--chords", await user.text())[0]), variant("--simplify"));
  }, { colorScheme: "dark" });

  feature("it plays voicings over a bass at the tempo, under a moving mark", async (user) => {
    const { page } = user;
    await user.write("Dm7 | G7 | Cmaj7");
    await page.getByLabel("Tempo").fill("240");
    await user.press("Play");
    for (const chord of [1, 2]) await page.locator(`.chart:visible .sounding.chord[data-chords="${chord}"]`).waitFor();
    await user.sees("#play", "Play");
    assert.equal(await user.count(".sounding"), 0);
    const { heard, peak } = await page.evaluate(() => ({ heard: window.heard, peak: window.peak }));
    assert.ok(peak > 0.05 && peak < 1, `the peak is ${peak}`);
    // A busy machine may start a note late, but not by half a bar.
    const bar = (index) => {
      const notes = heard.filter(({ time }) => Math.round(2 * (time - heard[0].time)) === 2 * index);
      const pitches = [...new Set(notes.map(({ pitch }) => pitch))].sort((a, b) => a - b);
      return [pitches[0] % 12, pitches.slice(1).map((pitch) => pitch % 12).sort((a, b) => a - b)];
    };
    assert.deepEqual([0, 1, 2].map(bar), [[2, [0, 2, 5, 9]], [7, [2, 5, 7, 11]], [0, [0, 4, 7, 11]]]);

    await user.press("Loop");
    await user.tap(2);
    await user.press("Play");
    for (const chord of [2, 0]) await page.locator(`.chart:visible .sounding.chord[data-chords="${chord}"]`).waitFor();
    await user.press("Stop");
    assert.equal(await user.count(".sounding"), 0);
  }, { prepare: (page) => page.addInitScript(listen) });

  feature("what it saves reads back, and it prints on one page", async (user) => {
    const { page } = user;
    await user.press("Transpose up a semitone");
    const roots = rootsIn(lanterns).map((root) => (root + 1) % 12);
    const score = await user.save("Save as MusicXML");
    assert.equal(score.name, "Paper Lanterns at Noon.musicxml");
    assert.deepEqual(rootsIn(score.path), roots);
    assert.deepEqual(rootsIn((await user.save("Save for iReal Pro")).path), roots);
    assert.deepEqual(rootsIn(saved("link.txt", await user.copy("Copy iReal Pro link"))), roots);
    assert.match(readFileSync((await user.save("Save as SVG")).path, "utf8"), /<svg[^]*G♭ major/);

    await page.evaluate(() => (window.print = () => (window.printed = true)));
    await user.choose("Print");
    assert.ok(await page.evaluate(() => window.printed));
    assert.equal((await page.pdf()).toString("latin1").match(/\/Type \/Page\b/g).length, 1);
    await page.emulateMedia({ media: "print" });
    assert.deepEqual([await user.count("button"), await user.count("textarea"), await user.count(".chart")], [0, 0, 1]);
  });

  feature("the keyboard reaches the chords, their card and the tabs", async (user) => {
    const focused = () => user.page.evaluate(() => (document.querySelector(":focus > title") ?? document.activeElement).textContent);
    assert.equal(await user.page.getByRole("button", { name: "Bar 1, Fmaj7, IMaj7 in F major", exact: true }).count(), 1);
    await user.page.getByRole("tab", { name: "Chart" }).focus();
    await user.key("Tab", "ArrowRight", "ArrowRight");
    assert.equal(await focused(), "Bar 2, A7, V7/VI in F major");
    await user.sees("#symbol", "A7");
    await user.key("Enter");
    await user.key("Tab", "Tab", "Tab", "Enter");
    await user.sees("#pins", "Bar 2, chord 2");
    assert.match(await focused(), /pinned/);
    await user.key("Control+z");
    assert.equal(await user.count("#pins li"), 0);
    await user.key("Escape");
    assert.equal(await user.count("#inspector"), 0);
    assert.match(await focused(), /^Bar 2, A7/);
    await user.key("ArrowDown");
    assert.match(await focused(), /^Bar [46],/);
    await user.key("Shift+Tab", "ArrowLeft");
    await user.sees("#view .guide", "stem");
  });

  feature("an error shows at its line over the last good analysis, and the text survives a reload", async (user) => {
    await user.write("C | F\nG7 | C");
    const good = await user.labels();
    await user.page.keyboard.insertText(" | Xq");
    await user.sees("#fault", 'Line 2 Unknown chord symbol "Xq"');
    await user.sees("#lines > :nth-child(2).faulty mark", /^Xq$/);
    assert.deepEqual(await user.labels(), good);
    await user.tap(2);
    await user.sees("#sentence", "G7");
    await user.audit();
    await user.reload();
    assert.equal(await user.text(), "C | F\nG7 | C | Xq");
    await user.press("Line 2");
    await user.key("Delete", "Delete", "F");
    assert.deepEqual(await user.symbols(), ["C", "F", "G7", "C", "F"]);
    assert.equal(await user.count(".faulty"), 0);
  });
}
