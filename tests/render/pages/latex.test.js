import assert from "node:assert/strict";
import { test } from "node:test";

import { file, lanterns, longTune, make, oddSymbol, oddTitle, oddTune, run } from "./program.js";

/** Compiles the derivations, and gives TeX's log and the text of the PDF without its spaces. */
function compile(...args) {
  const source = make("out.tex", "parse", ...args, "--format", "latex");
  const log = run("pdflatex", "-no-shell-escape", "-interaction=nonstopmode", "-halt-on-error", source);
  return { log, text: run("pdftotext", "-raw", "out.pdf", "-").replace(/\s/g, "") };
}

test("the derivations of several tunes compile and fit the page, also for 1,000 chords", () => {
  const { log, text } = compile(lanterns, longTune);
  assert.doesNotMatch(log, /Overfull/);
  assert.match(text, /^PaperLanternsatNoonBars2.*Dom.*>B/);
});

test("the trees of several tunes compile and fit the page", () => {
  const source = make("out.tex", "analyze", lanterns, longTune, oddTune, "--method", "tree", "--format", "latex");
  const log = run("pdflatex", "-no-shell-escape", "-interaction=nonstopmode", "-halt-on-error", source);
  assert.doesNotMatch(log, /Overfull/);
  assert.match(run("pdftotext", "-raw", "out.pdf", "-"), /32 in outline/);
});

test("TeX's special characters are printed as typed", () => {
  const { text } = compile(oddTune);
  for (const typed of [oddTitle.replace(/\s/g, ""), oddSymbol]) assert.ok(text.includes(typed), text);
});

test("a character that the font lacks is printed as its code", () => {
  assert.match(compile(file("far.txt", "title: 夜\nDm7 | G7 | C")).text, /^\[U\+591C\]/);
});
