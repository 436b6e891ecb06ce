"""Times the whole program on one core, from JSON Lines to JSON Lines.

Usage: python3 bench/program.py [EARLIER_PROGRAM]

It prints the speed on the jazz corpus, beside that of an earlier build if one is given; each parser's speed,
beside that of the authors' program; and how the time grows with a tune's length. Commands take turns, and
each one's quickest run counts, since other work on the machine only ever adds time.
"""

import csv
import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Sequence
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
PROGRAM = str(ROOT / "build/jazzccg")
CORPUS = ROOT.parent / "shared/data/jazz-corpus/chord_corpus.txt"
ON_ONE_CORE = ["--format", "jsonl", "--jobs", "1", "--quiet"]
COPIES = 100
SOUND = ["symbol", "root", "third", "fifth", "seventh", "sixth"]
PARSERS = ["loglinear", "st-pccg", "pccg", "hmmpath"]
METHODS = ["cadences", "segmentation", "pitch-space", "window", "tree"]


def least_seconds(commands: Sequence[list[str]], runs: int) -> list[float]:
    times: list[list[float]] = [[] for _ in commands]
    quiet = [(os.POSIX_SPAWN_OPEN, 1, os.devnull, os.O_WRONLY, 0)]
    for _ in range(runs):
        for command, taken in zip(commands, times, strict=True):
            start = time.perf_counter()
            _, status = os.waitpid(os.posix_spawn(command[0], command, os.environ, file_actions=quiet), 0)
            taken.append(time.perf_counter() - start)
            if status != 0:
                sys.exit(f"{' '.join(command)} failed")
    return [min(taken) for taken in times]


def print_speed(tunes: Path, chords: int, earlier: str | None) -> None:
    batch = [str(tunes), *ON_ONE_CORE]
    print(f"{'work':<24}{'ms':>10}{'chords/s':>12}{'earlier ms':>12}{'times as fast':>15}")
    for name, call, added, size, runs in [
        ("parse", ["parse", *batch], [], chords, 11),
        ("parse --no-confidence", ["parse", *batch], ["--no-confidence"], chords, 11),
        ("analyze", ["analyze", *batch], [], chords, 11),
        ("start to exit", ["analyze", "--chords", "Dm7 G7 C"], [], 3, 300),
    ]:
        commands = [[PROGRAM, *call, *added], *([[earlier, *call]] if earlier else [])]
        ours, *theirs = least_seconds(commands, runs)
        compared = "".join(f"{1000 * other:>12.1f}{other / ours:>15.2f}" for other in theirs)
        print(f"{name:<24}{1000 * ours:>10.1f}{size / ours:>12,.0f}{compared}")


def print_parsers(tunes: Path, count: int) -> None:
    rows = csv.reader(CORPUS.with_name("original-times.tsv").read_text().splitlines()[1:], delimiter="\t")
    authors = statistics.mean(float(row[2]) for row in rows)
    print(f"\n{'parser':<24}{'ms a tune':>10}{'times as fast as the authors':>31}")
    commands = [[PROGRAM, "parse", str(tunes), "--parser", parser, *ON_ONE_CORE] for parser in PARSERS]
    for parser, seconds in zip(PARSERS, least_seconds(commands, 3), strict=True):
        print(f"{parser:<24}{1000 * seconds / count:>10.3f}{authors * count / seconds:>31,.0f}")


def print_growth(folder: Path, name: str, cycle: Sequence[object]) -> None:
    """Each file holds five tunes, so that the start of the program hides little."""
    lengths = [1000, 10000]
    for length in lengths:
        chords = [cycle[index % len(cycle)] for index in range(length)]
        (folder / f"{length}.jsonl").write_text(5 * (json.dumps({"chords": chords}) + "\n"))
    print(f"\n{name:<24}{'1,000 ms':>10}{'10,000 ms':>12}{'growth':>12}")
    calls = [["parse", "--parser", parser] for parser in PARSERS]
    for call in calls + [["analyze", "--method", method] for method in METHODS]:
        commands = [[PROGRAM, *call, str(folder / f"{length}.jsonl"), *ON_ONE_CORE] for length in lengths]
        short, long = least_seconds(commands, 3)
        print(f"{call[-1]:<24}{200 * short:>10.1f}{200 * long:>12.1f}{long / short:>12.1f}")


def main() -> None:
    lines = subprocess.run([PROGRAM, "convert", CORPUS], check=True, stdout=subprocess.PIPE, text=True).stdout
    chords = [chord for line in lines.splitlines() for chord in json.loads(line)["chords"]]
    sounds = [{field: chord[field] for field in SOUND} for chord in chords]
    with tempfile.TemporaryDirectory() as folder:
        tunes = Path(folder, "corpus.jsonl")
        tunes.write_text(COPIES * lines)
        print_speed(tunes, COPIES * len(chords), sys.argv[1] if len(sys.argv) > 1 else None)
        print_parsers(tunes, COPIES * len(lines.splitlines()))
        print_growth(Path(folder), "the corpus's chords", sounds)
        print_growth(Path(folder), "in one key", ["Cmaj7", "Am7", "Fmaj7", "Dm7", "G7", "Cmaj7", "Em7"])


if __name__ == "__main__":
    main()
