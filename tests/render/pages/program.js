import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";

export const folder = mkdtempSync(join(tmpdir(), "jazzccg-pages-"));
process.on("exit", () => rmSync(folder, { recursive: true }));

export const example = (name) => resolve("examples", name);
export const lanterns = example("charts/lanterns.txt");

export const run = (program, ...args) => execFileSync(program, args, { cwd: folder, encoding: "utf8" });

/** Runs the program, and gives the name of its output. */
export function make(name, ...args) {
  run(process.env.JAZZCCG, ...args, "--quiet", "-o", name);
  return name;
}

export function file(name, text) {
  writeFileSync(join(folder, name), text);
  return name;
}

export const oddTitle = `</title><img src=x> "a" & 'b' \\input{c} $5 %#_^~ -- Dvořák`;
export const oddSymbol = "<i>$\\x_%&";
export const oddTune = file(
  "odd.jsonl",
  JSON.stringify({
    title: oddTitle,
    chords: [
      { symbol: oddSymbol, root: 2, third: "minor", fifth: "perfect", seventh: "minor" },
      { symbol: "G7b9" },
      { symbol: "C^7" },
    ],
  }),
);

const fifths = ["C", "F", "Bb", "Eb", "Ab", "Db", "Gb", "B", "E", "A", "D", "G"];
/** One cadence of 1,000 chords. */
export const longTune = file(
  "long.txt",
  Array.from({ length: 1000 }, (_, index) => `${fifths[index % 12]}7 ${index % 2 ? "|" : ""}`).join(" "),
);
