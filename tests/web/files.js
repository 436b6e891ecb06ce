// The program, and the inputs that the tests make with it and with the system's tools.
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));
export const site = join(root, "build-web/site");
export const example = (name) => join(root, "examples", name);
export const data = join(root, "../shared/data");
export const needsData = { skip: !existsSync(data) && "../shared/data is absent" };

export const folder = mkdtempSync(join(tmpdir(), "jazzccg-web-"));
process.on("exit", () => rmSync(folder, { recursive: true }));

export function saved(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

export const run = (...words) => spawnSync(process.env.JAZZCCG, words, { encoding: "utf8", maxBuffer: 2 ** 30 }).stdout;

export const objectsFrom = (...words) =>
  run(...words, "--format", "jsonl")
    .split("\n")
    .filter(Boolean)
    .map((line) => JSON.parse(line));

export const encoded = (text, encoding) => execFileSync("iconv", ["-f", "UTF-8", "-t", encoding], { input: text });

export function compressedScore() {
  const path = join(folder, "hymn.mxl");
  execFileSync("python3", ["-m", "zipfile", "-c", path, example("scores/evening-hymn.musicxml")]);
  return path;
}

export function playlistLink() {
  const charts = ["lanterns.txt", "slow-tram.txt", "back-porch.cho"].map((name) => example(`charts/${name}`));
  const links = run("convert", ...charts, "--format", "ireal").trim().split("\n");
  const [scheme] = links[0].split("://");
  const songs = links.map((link) => link.slice(scheme.length + 3));
  return scheme === "irealb" ? `irealb://${songs.join("===")}===Practice` : `${scheme}://${songs.join("=")}=Practice`;
}
