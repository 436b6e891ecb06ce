"""Times jazzccg beside music21 on the keys and numerals of the chorales, and scores both alike.

Usage: chorales.py FOLDER [STEP]. With a STEP of 10, only every tenth chorale is timed and scored.
"""

import bisect
import csv
import sys
import tempfile
import time
import warnings
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import music21
from music21.analysis import floatingKey

import jazzccg

FOLDS = 10
Numerals = list[tuple[float, Any]]
"""Each RomanNumeral after its offset."""


def by_music21(file: Path) -> tuple[Numerals, float, float]:
    """Also gives the CPU time of reading, and of the analysis."""
    start = time.process_time()
    score = music21.converter.parse(file, forceSource=True, storePickle=False)
    read = time.process_time()
    keys = floatingKey.KeyAnalyzer(score).run()
    numerals = [
        (
            float(measure.offset + chord.offset),
            music21.roman.romanNumeralFromChord(chord, keys[min(bar, len(keys) - 1)]),
        )
        for bar, measure in enumerate(score.chordify().getElementsByClass("Measure"))
        for chord in measure.getElementsByClass("Chord")
    ]
    return numerals, read - start, time.process_time() - read


def by_jazzccg(file: Path, model: jazzccg.Model) -> tuple[Numerals, float]:
    """The time runs from the file to each chord's key and numeral as Python strings."""
    start = time.process_time()
    analysis = jazzccg.analyze(file, model=model)
    onsets = [onset for onset, _, _ in [(chord.onset, chord.key, chord.numeral) for chord in analysis.chords]]
    seconds = time.process_time() - start
    return list(zip(onsets, analysis.to_music21()["RomanNumeral"], strict=True)), seconds


def marks(numerals: Numerals, table: Path) -> Counter[str]:
    """Notations differ, so a numeral is right if its key, root, bass and notes are."""
    counts: Counter[str] = Counter()
    onsets = [onset for onset, _ in numerals]
    cautionary = music21.roman.Minor67Default.CAUTIONARY
    for row in csv.DictReader(table.read_text().splitlines(), delimiter="\t"):
        tonic, mode = row["key"].split()
        key = music21.key.Key(tonic[0] + tonic[1:].replace("b", "-"), mode)
        gold = music21.roman.RomanNumeral(row["numeral"], key, sixthMinor=cautionary, seventhMinor=cautionary)
        found = numerals[max(bisect.bisect_right(onsets, float(row["offset"]) + 1e-3) - 1, 0)][1]
        has_key = (found.key.tonic.pitchClass, found.key.mode) == (key.tonic.pitchClass, mode)
        has_root = found.root().pitchClass == int(row["root"])
        has_notes = found.bass().pitchClass == int(row["bass"]) and set(found.pitchClasses) == set(gold.pitchClasses)
        counts.update(rows=1, keys=has_key, roots=has_root, numerals=has_key and has_root and has_notes)
    return counts


def held_out(files: list[Path], step: int) -> Iterator[tuple[Path, jazzccg.Model]]:
    """The built-in model has seen every chorale, so each gets one that was trained on the other folds."""
    for fold in range(FOLDS):
        unseen = files[fold::FOLDS]
        if chosen := [file for file in unseen if file in files[::step]]:
            with tempfile.TemporaryDirectory() as folder:
                for file in set(files) - set(unseen):
                    for each in file, file.with_suffix(".tsv"):
                        Path(folder, each.name).symlink_to(each.resolve())
                model = jazzccg.train(Path(folder))
            yield from ((file, model) for file in chosen)


def main(folder: Path, step: int) -> None:
    warnings.simplefilter("ignore", jazzccg.InputWarning)
    files = sorted(folder.glob("*.mxl"))
    counts: dict[str, Counter[str]] = {"jazzccg": Counter(), "music21": Counter()}
    seconds = dict.fromkeys(counts, 0.0)
    reading = 0.0
    for file, model in held_out(files, step):
        ours, our_time = by_jazzccg(file, model)
        theirs, read_time, their_time = by_music21(file)
        reading += read_time
        for name, numerals, taken in ("jazzccg", ours, our_time), ("music21", theirs, read_time + their_time):
            counts[name] += marks(numerals, file.with_suffix(".tsv"))
            seconds[name] += taken
    done = len(files[::step])
    print(f"{done} chorales, {counts['jazzccg']['rows']} chords; music21 {music21.VERSION_STR}")
    print(f"{'':8}{'keys':>10}{'roots':>10}{'numerals':>10}{'ms each':>10}")
    for name, count in counts.items():
        shares = "".join(f"{count[measure] / count['rows']:10.1%}" for measure in ("keys", "roots", "numerals"))
        print(f"{name:8}{shares}{1000 * seconds[name] / done:10.1f}")
    print(f"jazzccg is {seconds['music21'] / seconds['jazzccg']:.0f} times as fast.", end=" ")
    print(f"Reading takes {reading / seconds['music21']:.0%} of music21's time.")


if __name__ == "__main__":
    main(Path(sys.argv[1]), int(sys.argv[2]) if len(sys.argv) > 2 else 1)
