import sys

import music21
import pytest
from conftest import CHART, EXAMPLES, HYMN

import jazzccg

pytestmark = pytest.mark.filterwarnings("ignore::jazzccg.InputWarning")


def numerals_in(score):
    return list(score.recurse().getElementsByClass("RomanNumeral"))


def story(analysis):
    return [(chord.root, chord.onset, chord.duration, chord.key, chord.numeral) for chord in analysis.chords]


def test_a_stream_of_bare_chord_symbols_is_a_lead_sheet():
    stream = music21.stream.Stream()
    for offset, figure in (0, "Cmaj7"), (4, "Em7"), (6, "A7"), (8, "Dm7"), (10, "D-7"), (12, "C6"):
        stream.insert(offset, music21.harmony.ChordSymbol(figure))
    analysis = jazzccg.analyze(stream)
    assert story(analysis) == story(jazzccg.analyze(CHART))
    assert (analysis.title, analysis.composer, len(stream)) == ("Untitled", None, 6)


def symbols_in(stream, *chords):
    """A chord is a figure, its offset or None to append it, and its length."""
    for figure, offset, length in chords:
        symbol = music21.harmony.ChordSymbol(figure)
        symbol.quarterLength = length
        stream.append(symbol) if offset is None else stream.insert(offset, symbol)
    return stream


@pytest.mark.parametrize(
    ("chords", "melody", "onsets"),
    [
        ([("Dm7", None, 0), ("G7", None, 0), ("C", None, 0)], [], [0, 4, 8]),
        ([("Dm7", None, 2), ("G7", None, 8), ("C", None, 3)], [], [0, 2, 10]),
        ([("Dm7", 0, 0), ("G7", 2, 0), ("C", 13, 0)], [], [0, 2, 13]),
        ([("Dm7", 0, 0), ("G7", 2, 0), ("C", 8, 0)], [3, 3, 2], [0, 2, 8]),
        ([("Dm7", 0, 5), ("G7", 5, 2), ("C", 7, 1)], [3, 3, 2], [0, 5, 7]),
    ],
)
def test_symbols_keep_their_times_however_they_were_put_in(chords, melody, onsets):
    stream = music21.stream.Stream()
    stream.append([music21.note.Note("D4", quarterLength=length) for length in melody])
    score = music21.stream.Score([music21.stream.Part()])
    score.parts[0].mergeElements(symbols_in(stream, *chords))
    for source in stream, score:
        found = jazzccg.read(source)[0].chords
        assert [(chord.symbol, chord.onset) for chord in found] == list(zip(["Dm7", "G7", "C"], onsets, strict=True))


def test_measures_of_bare_symbols_are_whole_bars():
    part = music21.stream.Part()
    part.append([symbols_in(music21.stream.Measure(), ("C", 0, 0), ("F", 2, 0)) for _ in range(2)])
    assert [chord.onset for chord in jazzccg.read(part)[0].chords] == [0, 2, 4, 6]


def test_figures_are_those_of_music21():
    figures = [numeral.figure for numeral in numerals_in(jazzccg.analyze(CHART).to_music21())]
    assert figures == ["I7", "iii7", "V7/II", "ii7", "bII7[b7]", "I[add6]"]


def test_a_lead_sheet_comes_back_from_music21():
    [tune] = jazzccg.read(EXAMPLES / "charts/lanterns.txt")
    analysis = jazzccg.analyze(tune.to_music21())
    assert (analysis.title, story(analysis)) == (tune.title, story(jazzccg.analyze(tune)))


def test_a_score_gives_what_its_file_does():
    score = music21.converter.parse(HYMN, forceSource=True, storePickle=False)
    assert story(jazzccg.analyze(score)) == story(jazzccg.analyze(HYMN))
    assert len(jazzccg.analyze([score, score.parts[0]])) == 2


def test_an_empty_stream_is_an_error():
    with pytest.raises(jazzccg.Error):
        jazzccg.analyze(music21.stream.Stream())


def assert_sounds_the_same(analysis):
    """The figure alone must name the notes, since that is what music21 writes to a file."""
    score = analysis.to_music21()
    chords = [chord for chord in analysis.chords if chord.root is not None]
    for chord, numeral in zip(chords, numerals_in(score), strict=True):
        steps = [
            {"major": 4, "minor": 3}.get(chord.third),
            {"perfect": 7, "flat": 6, "sharp": 8}.get(chord.fifth),
            {"minor": 10, "major": 11, "diminished": 9}.get(chord.seventh),
            9 if chord.sixth else 0,
            0,
        ]
        wanted = {(chord.root + step) % 12 for step in steps if step is not None}
        place = (analysis.title, chord, numeral.figure)
        assert wanted <= set(numeral.pitchClasses), place
        assert set(music21.roman.RomanNumeral(numeral.figure, numeral.key).pitchClasses) == set(numeral.pitchClasses)
        assert numeral.bass().pitchClass == (chord.root if chord.bass is None else chord.bass), place
        assert (numeral.key.tonic.name.replace("-", "b"), numeral.lyric) == (chord.key.tonic, chord.numeral)
        assert float(numeral.getOffsetInHierarchy(score)) == pytest.approx(chord.onset)
        assert float(numeral.quarterLength) == pytest.approx(chord.duration)


@pytest.mark.parametrize("key", ["C major", "F# minor"])
def test_every_kind_of_chord_on_every_root_has_just_its_notes(key):
    kinds = {
        **{"": "0 4 7", "m": "0 3 7", "dim": "0 3 6", "+": "0 4 8", "5": "0 7", "sus2": "0 2 7", "6": "0 4 7 9"},
        **{"m6": "0 3 7 9", "7": "0 4 7 10", "maj7": "0 4 7 11", "m7": "0 3 7 10", "mMaj7": "0 3 7 11"},
        **{"m7b5": "0 3 6 10", "dim7": "0 3 6 9", "7sus4": "0 5 7 10", "7b5": "0 4 6 10", "7#5": "0 4 8 10"},
        **{"7b9": "0 1 4 7 10", "7#9": "0 3 4 7 10", "maj9#11": "0 2 4 6 7 11", "69": "0 2 4 7 9"},
    }
    chords = [
        (root, kind) for kind in kinds for root in ["C", "Db", "D", "Eb", "E", "F", "F#", "G", "Ab", "A", "Bb", "B"]
    ]
    analysis = jazzccg.analyze([root + kind for root, kind in chords], pin=f"1-{len(chords)}={key}")
    assert_sounds_the_same(analysis)
    for (_, kind), chord, numeral in zip(chords, analysis.chords, numerals_in(analysis.to_music21()), strict=True):
        assert {(each - chord.root) % 12 for each in numeral.pitchClasses} == set(map(int, kinds[kind].split())), chord


def test_basses_silence_pickups_and_held_chords():
    analysis = jazzccg.analyze("3/4 | N.C. | C/E | % | F/G G7/F | Am/F# D7/C G/D | C |")
    assert_sounds_the_same(analysis)
    assert_sounds_the_same(jazzccg.analyze(HYMN))
    written = music21.musicxml.m21ToXml.GeneralObjectExporter(analysis.to_music21()).parse()
    assert music21.converter.parse(written.decode(), format="musicxml").highestTime == 18


def test_public_scores_and_charts(data):
    tunes = jazzccg.read(sorted(data.glob("chorales/*.mxl"))[:4], sorted(data.glob("scores/*.mxl"))[:2])
    for analysis in jazzccg.analyze(tunes + jazzccg.read(data / "jht/treebank.json")[:8]):
        assert_sounds_the_same(analysis)


@pytest.mark.parametrize("name", ["music21", "pandas"])
def test_a_missing_package_is_named(name, monkeypatch):
    monkeypatch.setitem(sys.modules, name, None)
    with pytest.raises(ImportError, match=f"pip install {name}"):
        getattr(jazzccg.analyze(CHART), f"to_{name}")()
