import json

import pytest
from conftest import CHART, EXAMPLES, HYMN, MIDI, TREEBANK, program, program_lines

import jazzccg
from jazzccg._view import Record

pytestmark = pytest.mark.filterwarnings("ignore::jazzccg.InputWarning")


def flags(options):
    for name, value in options.items():
        flag = name.replace("_", "-")
        if isinstance(value, bool):
            yield f"--{flag}" if value else f"--no-{flag}"
        elif name == "bars":
            yield f"--bars={value[0]}-{value[1]}"
        else:
            yield from (f"--{flag}={each}" for each in (value if isinstance(value, list) else [value]))


def assert_reachable(view, data):
    """Every field of the JSON is an attribute with the same value."""
    if isinstance(view, Record):
        for name, value in data.items():
            assert_reachable(getattr(view, "from_" if name == "from" else name), value)
    elif isinstance(data, list):
        for each, value in zip(view, data, strict=True):
            assert_reachable(each, value)
    else:
        assert view == data


def assert_same(results, lines):
    assert lines
    assert [result.to_dict() for result in results] == lines
    for result, line in zip(results[:20], lines, strict=False):
        assert_reachable(result, line)


@pytest.mark.parametrize("name", ["charts", "jht/treebank.json", "jazz-corpus/chord_corpus.txt"])
def test_public_charts(data, name):
    tunes = jazzccg.read(data / name, errors="skip")
    for call, results in ("convert", tunes), ("parse", jazzccg.parse(tunes)), ("analyze", jazzccg.analyze(tunes)):
        lines = program(call, data / name, "--format", "jsonl").split("\n")[:-1]
        good = [line + "\n" for line in lines if '"error":' not in line]
        assert len(good) > 70
        assert [result.to_json() for result in results] == good


@pytest.mark.parametrize(
    ("call", "options"),
    [
        ("parse", {"nbest": 3, "derivation": True}),
        ("parse", {"confidence": False, "pin": ["1-2=Db major"]}),
        ("parse", {"parser": "pccg", "backoff": False, "beam": 0.1, "beam_size": 2, "max_width": 4}),
        ("parse", {"parser": "st-pccg", "tag_factors": [0.5, 0.1]}),
        ("analyze", {"key": "D dorian", "parser": "hmmpath"}),
        ("analyze", {"pin": "1-2=Db major"}),
        ("analyze", {"method": "segmentation"}),
        ("analyze", {"method": "pitch-space", "switch_cost": 9}),
        ("analyze", {"method": "window", "window": 3}),
        ("analyze", {"method": "tree", "depth": 2}),
        ("analyze", {"weights": "paper"}),
        ("analyze", {"style": "pop"}),
        ("analyze", {"style": "classical", "title": ["HYMN", "four"]}),
    ],
)
def test_options(call, options):
    files = [TREEBANK, EXAMPLES / "charts", HYMN, MIDI]
    lines = program_lines(call, *files, *flags(options))
    assert_same(getattr(jazzccg, call)(files, **options), lines)
    if "weights" not in options:
        assert_same(getattr(jazzccg, call)(jazzccg.read(files), **options), lines)


def test_labels_of_tunes():
    files = [TREEBANK, EXAMPLES / "trees.jsonl"]
    assert_same(jazzccg.read(*files), program_lines("convert", *files))


@pytest.mark.parametrize(
    "options", [{}, {"count": 2, "amount": 0.9, "seed": 7, "bars": (2, 3), "move": ["tritone"]}, {"simplify": True}]
)
def test_variants(options):
    assert_same(jazzccg.reharmonize(CHART, **options), program_lines("reharmonize", "--chords", CHART, *flags(options)))


@pytest.mark.parametrize(
    ("call", "formats"),
    [
        ("parse", "text html svg latex"),
        ("analyze", "text csv html svg musicxml romantext"),
        ("convert", "text musicxml"),
    ],
)
def test_formats(call, formats):
    result = jazzccg.read(HYMN)[0] if call == "convert" else getattr(jazzccg, call)(HYMN)
    for name in formats.split():
        assert getattr(result, f"to_{name}")().replace("\r\n", "\n") == program(call, HYMN, "--format", name)


def test_transposing_and_links():
    [tune] = jazzccg.read(CHART)
    for step in (-2, 15):
        assert [tune.transpose(step).to_dict()] == program_lines("convert", "--chords", CHART, f"--transpose={step}")
    assert tune.to_ireal() + "\n" == program("convert", "--chords", CHART, "--format", "ireal")
    assert jazzccg.Tune(["C", "G7"], key="C major").transpose("Eb").chords[1].symbol == "Bb7"


def without_times(report):
    for result in report["results"]:
        result.pop("ms_per_tune", None)
    return report


@pytest.fixture
def songs(tmp_path):
    path = tmp_path / "songs.jsonl"
    path.write_text("".join(analysis.to_json() for analysis in jazzccg.analyze(jazzccg.read(TREEBANK)[:4])))
    return path


@pytest.mark.parametrize("kind", ["treebank.jsonl", "trees.jsonl", "scores", "songs"])
def test_reports(kind, songs):
    path = songs if kind == "songs" else EXAMPLES / kind
    folds = {"folds": 2, "seed": 3} | ({"iterations": 2} if kind == "treebank.jsonl" else {})
    for report, arguments in (
        (jazzccg.evaluate(path), ["eval"]),
        (jazzccg.cross_validate(path, **folds), ["crossval", *flags(folds)]),
    ):
        expected = json.loads(program(*arguments, path, "--format", "json"))
        assert without_times(report.to_dict()) == without_times(expected)
        assert_reachable(report, report.to_dict())
        assert len(report.to_pandas()) == len(expected["results"])


def test_saved_predictions_score_as_they_did(tmp_path):
    report = jazzccg.cross_validate(TREEBANK, folds=2, parser="hmmpath", save_predictions=tmp_path / "held")
    again = jazzccg.evaluate(TREEBANK, predictions=tmp_path / "held/hmmpath.jsonl")
    assert again.results[0].tsed == report.results[0].tsed


def test_a_trained_model_is_the_same_file(tmp_path):
    options = {"iterations": 3, "l2": 2, "margin": 1}
    model = jazzccg.train(TREEBANK, **options)
    model.save(tmp_path / "ours")
    program("train", TREEBANK, *flags(options), "-o", tmp_path / "its")
    assert (tmp_path / "ours").read_bytes() == (tmp_path / "its").read_bytes()
    assert model.to_dict() == json.loads(program("inspect", tmp_path / "its", "--format", "json"))
    expected = program_lines("parse", "--chords", CHART, "--model", tmp_path / "its")
    assert expected != [jazzccg.parse(CHART).to_dict()]
    for given in model, tmp_path / "ours", jazzccg.Model.load(str(tmp_path / "ours")):
        assert [jazzccg.parse(CHART, model=given).to_dict()] == expected
