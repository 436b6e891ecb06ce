import contextlib
import inspect
import os
import pickle
import random
from pathlib import Path

import pytest
from conftest import CHART, EXAMPLES, HYMN, TREEBANK

import jazzccg


def test_an_error_has_its_file_place_and_cause(tmp_path):
    file = tmp_path / "bad.txt"
    file.write_text("C | F\nG | Qx7 | C\n")
    with pytest.raises(ValueError) as caught:
        jazzccg.analyze(file)
    for error in caught.value, pickle.loads(pickle.dumps(caught.value)):
        assert isinstance(error, jazzccg.Error)
        assert (error.file, error.line, error.column) == (str(file), 2, 5)
        assert "Qx7" in error.cause and str(error) == f"{file}:2:5: {error.cause}"


@pytest.mark.parametrize(
    ("source", "options", "words"),
    [
        ("", {}, "no chords"),
        ([], {}, "no chords"),
        (str(HYMN), {}, r"a file is Path\("),
        (Path("missing.txt"), {}, "missing.txt"),
        (Path(os.fsdecode(b"\xff.txt")), {}, "\ufffd.txt"),
        (TREEBANK, {}, "12 tunes"),
        (TREEBANK, {"title": "no such"}, 'no tune has "no such"'),
        (["C", "Qx"], {}, "^chord 2: .*Qx"),
        (["Dm7 G7 | C", "Am | E7"], {}, "makes a batch"),
        ([("C", 4), ("F", float("nan"))], {}, "chord 2"),
        ([("C", -1)], {}, "chord 1"),
        ([("C", 1e200)], {}, "limit|long"),
        (["C"] * 10_001, {}, "10,000"),
        (CHART, {"method": "best"}, "method: .* not one of cadences"),
        (CHART, {"method": "polyphonic"}, "needs the notes"),
        (CHART, {"key": "Q"}, "key: "),
        (CHART, {"window": 2**70}, "window: .*out of range"),
        (CHART, {"depth": 2}, "tree"),
        (CHART, {"pin": "x"}, "pin: "),
        (CHART, {"format": "doc"}, "doc"),
        (CHART, {"model": HYMN}, "evening-hymn"),
        (CHART, {"errors": "ignore"}, "errors: "),
        ("C | Qx7 | F", {"errors": "skip"}, "Qx7"),
    ],
)
def test_faults(source, options, words):
    with pytest.raises(jazzccg.Error, match=words):
        jazzccg.analyze(source, **options)


@pytest.mark.parametrize(
    ("source", "options", "words"),
    [
        (None, {}, "not NoneType"),
        ({"C", "F"}, {}, "not set"),
        (["C", 7], {}, "chord 2"),
        (CHART, {"metod": "window"}, "did you mean 'method'"),
        (CHART, {"window": "8"}, "window cannot be '8'"),
    ],
)
def test_wrong_types(source, options, words):
    with pytest.raises(TypeError, match=words):
        jazzccg.analyze(source, **options)


def test_labelled_data_that_cannot_serve():
    with pytest.raises(jazzccg.Error, match="l2 is for treebanks, not for trees"):
        jazzccg.train(EXAMPLES / "trees.jsonl", l2=1)
    with pytest.raises(jazzccg.Error, match="one kind at a time"):
        jazzccg.evaluate(TREEBANK, EXAMPLES / "scores")
    with pytest.raises(jazzccg.Error, match="no annotation"):
        jazzccg.train(CHART)
    with pytest.raises(jazzccg.Error, match="no tunes"):
        jazzccg.cross_validate()


def test_a_guess_warns_at_the_line_of_the_call():
    with pytest.warns(jazzccg.InputWarning, match="unknown chord X") as caught:
        jazzccg.analyze(["C", "X", "G7"])
    assert [warning.filename for warning in caught] == [__file__]


def test_a_bad_tune_in_a_batch_raises_unless_it_may_be_skipped():
    lines = b'{"title": "a", "chords": ["C"]}\n{"title": "b", "chords": ["Qx"]}\n{"title": "c", "chords": ["F"]}\n'
    with pytest.raises(jazzccg.Error, match="line 2"):
        jazzccg.read(lines)
    with pytest.warns(jazzccg.InputWarning, match='left out: line 2: tune "b"'):
        assert [result.title for result in jazzccg.parse([lines], errors="skip")] == ["a", "c"]


@pytest.mark.filterwarnings("ignore::jazzccg.InputWarning")
def test_no_argument_does_worse_than_raise(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    endless = []
    endless.append(endless)
    values = [
        None,
        True,
        -1,
        0,
        2,
        2**31 - 1,
        2**64,
        10**400,
        0.5,
        -1e308,
        float("nan"),
        float("inf"),
        "",
        "\0",
        "\ud800",
    ]
    values += ["C", "9999999999=C major", b"\xff\0", Path("\0"), [], [None], [[]], [("C", 1e-9)], (3, 1), (0, 0), {}]
    values += [endless, object(), {"chords": [{"symbol": "C", "onset": -1}]}, ["N.C."], jazzccg.Model(), "tree", "pccg"]
    chance = random.Random(17)
    refusals = (jazzccg.Error, TypeError)
    few_trees = jazzccg.read(EXAMPLES / "trees.jsonl")[:2]
    calls = [(call, CHART) for call in (jazzccg.read, jazzccg.parse, jazzccg.analyze, jazzccg.reharmonize)]
    for call, source in [*calls, (jazzccg.Tune, ["C"]), (jazzccg.evaluate, few_trees)]:
        names = list(inspect.signature(call).parameters)[1:]
        for value in values:
            with contextlib.suppress(*refusals):
                repr(call(value))
            for name in names:
                for options in {name: value}, {name: value, chance.choice(names): chance.choice(values)}:
                    with contextlib.suppress(*refusals):
                        assert call(source, **options)._repr_html_()


def test_a_table_or_a_lone_music21_chord_is_no_tune():
    import music21

    for source in jazzccg.analyze("C | G7").to_pandas(), [music21.harmony.ChordSymbol("Dm7")]:
        with pytest.raises(TypeError, match=r"DataFrame|ChordSymbol"):
            jazzccg.analyze(source)
