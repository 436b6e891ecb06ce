"""An analysis in music21's notation. Keys, numerals and the notes of chords all come from the library."""

import functools
import re
from typing import TYPE_CHECKING, Any

from ._view import optional_module

if TYPE_CHECKING:
    from ._results import Analysis
    from .records import AnalyzedChord, Key

_DEGREES = ("I", "II", "III", "IV", "V", "VI", "VII")
_LETTERS = "CDEFGAB"


def _name(note: str) -> str:
    return note[0] + note[1:].replace("b", "-")


def _signs(sharps: float) -> str:
    return "#" * int(sharps) + "b" * -int(sharps)


def _steps(low: str, high: str) -> int:
    return (_LETTERS.index(high[0]) - _LETTERS.index(low[0])) % 7


def _alter(name: str) -> int:
    return name.count("#") - name.count("-")


def _key(key: "Key") -> Any:
    return optional_module("music21").key.Key(_name(key.tonic), key.mode or "major")


def _numeral(figure: str, key: Any) -> Any:
    return optional_module("music21").roman.RomanNumeral(figure, key)


def _degree(root: str, is_minor: bool, key: Any) -> str:
    """music21's figure for a root. In minor, the case of VI and VII moves them."""
    figure = _DEGREES[_steps(key.tonic.name, root)]
    figure = figure.lower() if is_minor else figure
    return _signs(_alter(root) - _alter(_numeral(figure, key).root().name)) + figure


def _root_of(signs: str, degree: str, tonic: str) -> str:
    """Our numerals count from the major scale in both modes."""
    name: str = _numeral(signs + degree.upper(), tonic).root().name
    return name


def _plain_figure(chord: "AnalyzedChord", notes: list[str], key: Any) -> tuple[str, str, list[str]]:
    """The figure of the triad or seventh chord, the `/target` of an applied one, and the notes spelled to suit."""
    music21 = optional_module("music21")
    target = ""
    if applied := re.search(r"/([b#]*)([IV]+)$", chord.numeral or ""):
        tonic = _root_of(applied[1], applied[2], key.tonic.name)
        target = "/" + _degree(tonic, False, key)
        key = music21.key.Key(tonic, "major")
    if own := re.match(r"([b#]*)([IV]+)", (chord.numeral or "").replace("subV", "bII").replace("subII", "bVI")):
        written, named = music21.pitch.Pitch(notes[0]), music21.pitch.Pitch(_root_of(own[1], own[2], key.tonic.name))
        if written.pitchClass == named.pitchClass and written.name != named.name:
            respelling = music21.interval.Interval(written, named)
            notes = [respelling.transposePitch(music21.pitch.Pitch(note)).name for note in notes]
    root, bass = notes[0], notes[-1]
    is_minor = chord.third == "minor"
    sign = "+" if chord.fifth == "sharp" and not is_minor else ""
    if is_minor and chord.fifth == "flat":
        sign = "ø" if chord.seventh == "minor" else "o"
    inversions = {0: "", 2: "6", 4: "64"} if chord.seventh == "none" else {0: "7", 2: "65", 4: "43", 6: "42"}
    return _degree(root, is_minor, key) + sign + inversions.get(_steps(root, bass), inversions[0]), target, notes


@functools.lru_cache(maxsize=4096)
def _with_notes(figure: str, target: str, key_name: "Key", notes: tuple[str, ...]) -> str:
    """Adds brackets until the figure names just these notes, as in `V7[no3][add4]`."""
    key = _key(key_name)

    def names(brackets: str) -> set[str]:
        return {pitch.name for pitch in _numeral(figure + brackets + target, key).pitches}

    root, plain = notes[0], names("")
    missing = [note for note in notes if note not in plain]
    altered = omitted = added = ""
    for own in sorted(plain - set(notes), key=lambda name: _steps(root, name)):
        step = _steps(root, own) + 1
        if twin := next((note for note in missing if note[0] == own[0]), None):
            missing.remove(twin)
            altered += f"[{_signs(_alter(twin) - _alter(own))}{step}]"
        else:
            omitted += f"[no{step}]"
    has_seventh = any(_steps(root, note) == 6 for note in notes)
    has_third = any(_steps(root, note) == 2 for note in notes)
    for note in missing:
        step = _steps(root, note) + 1
        step += 7 if has_seventh and (step == 6 or step == 2 or (step == 4 and has_third)) else 0
        tries = (f"[add{_signs(sharps)}{step}]" for sharps in (0, -1, 1, -2, 2))
        added += next((bracket for bracket in tries if note in names(bracket)), "")
    return figure + omitted + added + altered + target


def _roman_numeral(chord: "AnalyzedChord", notes: list[str], is_figured: bool) -> Any:
    """The first of the notes is the root, and the last is the bass."""
    key = _key(chord.key)
    if is_figured:
        figure, target = re.findall(r"(.*?)(/[b#]*[IViv]+)?$", chord.numeral or "")[0]
    else:
        figure, target, notes = _plain_figure(chord, notes, key)
    # An augmented sixth has no stack of thirds to mend.
    if figure.startswith(("It", "Fr", "Ger")):
        numeral = _numeral(figure + target, key)
    else:
        numeral = _numeral(_with_notes(figure, target, chord.key, tuple(dict.fromkeys(notes))), key)
    # No figure puts a foreign note in the bass.
    root, *others, bass = map(optional_module("music21").pitch.Pitch, notes)
    sound = {pitch.pitchClass for pitch in (root, *others, bass)}
    if numeral.bass().pitchClass != bass.pitchClass or set(numeral.pitchClasses) != sound:
        bass.octave = 3
        numeral.pitches = (bass, *(pitch for pitch in (root, *others) if pitch.name != bass.name))
        numeral.root(root)
    numeral.lyric = chord.numeral
    return numeral


def numerals_of(analysis: "Analysis") -> Any:
    music21 = optional_module("music21")
    quarters = music21.common.opFrac
    part = music21.stream.Part()
    bars = analysis.tune._tune.bars()
    has_pickup = len(bars) > 1 and bars[0][1] < 4 * bars[0][2] / bars[0][3]
    measures = []
    for index, (onset, duration, beats, unit) in enumerate(bars):
        measure = music21.stream.Measure(number=index + (0 if has_pickup else 1))
        if index == 0 or (beats, unit) != bars[index - 1][2:]:
            measure.timeSignature = music21.meter.TimeSignature(f"{beats}/{unit}")
        missing = quarters(max(4 * beats / unit - duration, 0))
        setattr(measure, "paddingLeft" if index == 0 and has_pickup else "paddingRight", missing)
        measures.append(measure)
        part.insert(quarters(onset), measure)
    firsts = {segment.first for segment in analysis.segments}
    for index, (chord, (notes, bass)) in enumerate(zip(analysis.chords, analysis.tune._tune.spellings(), strict=True)):
        measure, offset = measures[chord.bar - 1], quarters(max(chord.onset - bars[chord.bar - 1][0], 0))
        if index in firsts:
            measure.insert(offset, _key(chord.key))
        if notes:
            names = [_name(note) for note in (*notes, bass or notes[0])]
            sound = _roman_numeral(chord, names, analysis.method == "polyphonic")
        else:
            sound = music21.note.Rest()
        sound.quarterLength = quarters(chord.duration)
        measure.insert(offset, sound)
    score = music21.stream.Score([part])
    score.insert(0, music21.metadata.Metadata(title=analysis.title, composer=analysis.composer or ""))
    return score
