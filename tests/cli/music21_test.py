"""Reads the program's RomanText and MusicXML back with music21."""

import json
import os
import subprocess
import unittest
import xml.etree.ElementTree as ElementTree

from music21 import converter


def jazzccg(*arguments, given=None):
    command = [os.environ["JAZZCCG"], *arguments, "--quiet"]
    return subprocess.run(command, input=given, check=True, capture_output=True, encoding="utf-8").stdout


def score(bars, beats=4, unit=4):
    """Bars are cut at `|`. A chord is `C3+E4:2`, with its length in quarter notes, and `r` is a rest."""
    xml = "<score-partwise><part><measure><attributes><divisions>12</divisions>"
    xml += f"<time><beats>{beats}</beats><beat-type>{unit}</beat-type></time></attributes>"
    for word in bars.split():
        if word == "|":
            xml += "</measure><measure>"
            continue
        pitches, length = word.split(":")
        for index, name in enumerate(pitches.split("+")):
            alter = name.count("#") - name.count("b")
            pitch = f"<pitch><step>{name[0]}</step><alter>{alter}</alter><octave>{name[-1]}</octave></pitch>"
            xml += "<note>" + ("<chord/>" if index else "") + ("<rest/>" if name == "r" else pitch)
            xml += f"<duration>{round(12 * float(length))}</duration></note>"
    return xml + "</measure></part></score-partwise>"


I, IV, V = "C3+E4+G4+C5", "F3+F4+A4+C5", "G2+D4+G4+B4"  # noqa: E741
SEVENTHS = {"none": None, "minor": 10, "major": 11, "diminished": 9}


class RomanText(unittest.TestCase):
    def read_back(self, xml):
        """Checks that music21 hears each of our chords at its time, and gives the text."""
        text = jazzccg("analyze", "--format", "romantext", given=xml)
        piece = converter.parse(text, format="romantext")
        heard = {
            round(float(numeral.getOffsetInHierarchy(piece)), 3): numeral
            for numeral in piece.recurse().getElementsByClass("RomanNumeral")
        }
        for chord in json.loads(jazzccg("convert", given=xml))["chords"]:
            self.assertIn(round(chord["onset"], 3), heard, text)
            numeral = heard[round(chord["onset"], 3)]
            seventh = numeral.seventh and (numeral.seventh.midi - numeral.root().midi) % 12
            self.assertEqual((numeral.root().pitchClass, seventh), (chord["root"], SEVENTHS[chord["seventh"]]), text)
        return text

    def test_three_eight_has_three_beats(self):
        self.assertIn("slow 3/8", self.read_back(score(f"{I}:0.5 {IV}:0.5 {V}:0.5 | {I}:1.5", 3, 8)))

    def test_rests_and_odd_bars_shift_nothing(self):
        for bars in (
            f"r:4 | r:4 | r:1 {I}:1 {V}:2 | {I}:4",
            f"r:1 {V}:1 | {I}:2 {V}:2 | {I}:4",
            f"r:1 | r:2 {I}:2 | {V}:4 | {I}:4",
            f"{I}:4 | {IV}:1 {V}:2 | {I}:2 {V}:2 | {I}:4",
            f"{I}:4 | {I}:1.5 | {I}:4 | {V}:4 | {I}:4",
            f"{I}:4 | {IV}:4 | {V}:2 | {I}:2 | {IV}:2 | {V}:4 | {I}:4",
            f"{I}:4 | {IV}:3 {V}:3 | {I}:4",
        ):
            with self.subTest(bars):
                self.read_back(score(bars))

    def test_sevenths_outside_the_key_are_written_out(self):
        chords = "F3+A3+C4+Eb4 G2+B3+D4+F#4 Bb2+D4+F4+Ab4 Ab2+C4+Eb4+Gb4 A2+C4+Eb4+F4 D3+F#3+A3+C#4 C3+Eb4+G4+Bb4"
        texts = [
            self.read_back(score(f"{tonic}:4 | {V}:2 {tonic}:2 | {tonic}:2 {chord}:2 | {tonic}:2 {V}:2 | {tonic}:4"))
            for tonic in (I, "C3+Eb4+G4+C5")
            for chord in chords.split()
        ]
        self.assertIn("7[b7]", "".join(texts))


class MusicXml(unittest.TestCase):
    def read_back(self, chart):
        piece = converter.parse(jazzccg("convert", "--chords", chart, "--format", "musicxml"), format="musicxml")
        return [
            (float(symbol.getOffsetInHierarchy(piece)), {pitch.pitchClass for pitch in symbol.pitches})
            for symbol in piece.recurse().getElementsByClass("ChordSymbol")
        ]

    def test_chords_have_their_notes(self):
        notes = {
            "C7sus4": {0, 5, 7, 10},
            "C9sus4": {0, 2, 5, 7, 10},
            "C7sus2": {0, 2, 7, 10},
            "C7sus4b9": {0, 1, 5, 7, 10},
            "Cmaj7sus4": {0, 5, 7, 11},
            "Csus4": {0, 5, 7},
            "C7no3": {0, 7, 10},
            "CmMaj7": {0, 3, 7, 11},
            "Cm7b5": {0, 3, 6, 10},
            "Cm7#5": {0, 3, 8, 10},
            "Cmaj7#5": {0, 4, 8, 11},
            "C7b9": {0, 1, 4, 7, 10},
            "C69": {0, 2, 4, 7, 9},
        }
        heard = self.read_back(" | ".join(notes))
        self.assertEqual(dict(zip(notes, (pitches for _, pitches in heard), strict=True)), notes)

    def test_bars_of_three_or_five_equal_chords_keep_their_length(self):
        onsets = [onset for onset, _ in self.read_back("C F G | C D E F G | C F G | C")]
        self.assertEqual([onsets[3], onsets[8], onsets[11]], [4, 8, 12])

    def test_forbidden_characters_do_not_reach_the_file(self):
        tune = json.dumps({"title": "a\x01b\uffffc\ufffe", "chords": ["C"]})
        xml = jazzccg("convert", "--format", "musicxml", given=tune)
        self.assertEqual(ElementTree.fromstring(xml.encode()).findtext("work/work-title"), "a b\ufffdc\ufffd")


if __name__ == "__main__":
    unittest.main()
