import copy
import doctest
import gc
import inspect
import pickle
import re
import xml.etree.ElementTree as ElementTree

import pytest
from conftest import CHART, EXAMPLES, HYMN, MIDI, ROOT, TREEBANK

import jazzccg


def test_each_form_of_a_tune_gives_the_same(tmp_path):
    file = tmp_path / "Untitled.txt"
    file.write_text(CHART, encoding="utf-16")
    pairs = ["Cmaj7", ("Em7", 2), ("A7", 2.0), ["Dm7", 2], ("Db7", 2), "C6"]
    expected = jazzccg.analyze(CHART)
    for source in file, file.read_bytes(), pairs, iter(pairs), jazzccg.Tune(pairs), expected, expected.tune.to_dict():
        assert jazzccg.analyze(source) == expected
    assert jazzccg.analyze([file, pairs, expected.tune, CHART]) == [expected] * 4


def test_beats_are_in_the_unit_of_the_metre():
    tune = jazzccg.Tune([("C", 3), ("G7", 3), "C"], meter=(6, 8), title="Jig")
    assert [(chord.bar, chord.onset, chord.duration) for chord in tune.chords] == [
        (1, 0, 1.5),
        (1, 1.5, 1.5),
        (2, 3, 3),
    ]


def all_kinds(**options):
    analysis = jazzccg.analyze(CHART, **options)
    return [analysis, analysis.tune, jazzccg.parse(CHART, nbest=2, **options), *jazzccg.reharmonize(CHART, **options)]


def test_copies_can_do_all_that_the_original_can():
    batch = jazzccg.analyze([HYMN, MIDI], progress=lambda message: None)
    for original in [*all_kinds(), batch, batch[0].tune, jazzccg.evaluate(EXAMPLES / "trees.jsonl"), jazzccg.Model()]:
        for twin in pickle.loads(pickle.dumps(original)), copy.deepcopy(original), copy.copy(original):
            assert type(twin) is type(original) and twin == original
            assert (repr(twin), str(twin), twin._repr_html_()) == (
                repr(original),
                str(original),
                original._repr_html_(),
            )
            assert twin.to_pandas().equals(original.to_pandas())
    hymn = pickle.loads(pickle.dumps(batch[0]))
    assert (hymn.to_musicxml(), hymn.to_html()) == (batch[0].to_musicxml(), batch[0].to_html())
    assert jazzccg.analyze(hymn.tune, style="pop") == jazzccg.analyze(HYMN, style="pop")


def test_a_result_outlives_its_model_and_its_batch(tmp_path):
    jazzccg.Model().save(tmp_path / "model")
    model = jazzccg.Model(tmp_path / "model")
    tunes = jazzccg.read(TREEBANK)
    parse, chord = jazzccg.parse(tunes, model=model)[3], jazzccg.analyze(tunes, model=model)[3].chords[1]
    del model, tunes
    gc.collect()
    again = jazzccg.read(TREEBANK)[3]
    assert parse.to_svg("derivation") == jazzccg.parse(again).to_svg("derivation")
    assert chord == jazzccg.analyze(again).chords[1]
    assert len(pickle.dumps(parse)) < 50_000


def test_results_cannot_be_changed():
    analysis = jazzccg.analyze(CHART)
    analysis.to_dict()["chords"].clear()
    assert len(analysis.chords) == 6
    with pytest.raises(AttributeError, match="read-only"):
        analysis.tune.key = "G major"


def test_a_title_stays_text_in_a_notebook():
    tune = jazzccg.Tune(["Dm7", "G7", "C"], title="<script>alert(1)</script> & co")
    for result in tune, jazzccg.analyze([tune] * 6), jazzccg.parse(tune), jazzccg.reharmonize(tune, count=1):
        drawing = ElementTree.fromstring(f"<div>{result._repr_html_()}</div>")
        assert tune.title in "".join(drawing.itertext())
        assert not [element for element in drawing.iter() if element.tag.endswith("script")]


def test_frames():
    frame = jazzccg.analyze([["N.C.", "Dm7", "G7/B"], CHART]).to_pandas()
    assert list(frame.tune) == [0] * 3 + [1] * 6 and list(frame.chord[:4]) == [0, 1, 2, 0]
    assert frame.root.dtype == "Int64" and list(frame.root.isna()[:2]) == [True, False]
    assert list(frame.substitute[-3:]) == [True, True, False]
    assert frame.scale_name.iloc[-2] == "Db lydian dominant"
    assert list(jazzccg.parse(CHART).to_pandas().stands_for[-2:]) == ["G", "C"]
    assert set(jazzccg.reharmonize([CHART.encode()] * 2, count=2).to_pandas().variant) == {1, 2}
    assert jazzccg.analyze(jazzccg.read()).to_pandas().empty


def test_all_that_is_public_is_described():
    for name in jazzccg.__all__:
        thing = getattr(jazzccg, name)
        assert thing.__doc__
        if inspect.isclass(thing):
            assert all(inspect.getdoc(each) for key, each in vars(thing).items() if key[0] != "_" and callable(each))
    assert "switch_cost" in inspect.signature(jazzccg.analyze).parameters
    assert doctest.testmod(jazzccg) == (0, 3)


@pytest.mark.parametrize("page", ["README.md", "docs/python.md"])
def test_the_manual(page, tmp_path, monkeypatch):
    (tmp_path / "examples").symlink_to(EXAMPLES)
    monkeypatch.chdir(tmp_path)
    examples = "\n".join(re.findall(r"```pycon\n(.*?)```", (ROOT / page).read_text(), re.DOTALL))
    runner = doctest.DocTestRunner(optionflags=doctest.NORMALIZE_WHITESPACE)
    outcome = runner.run(doctest.DocTestParser().get_doctest(examples, {}, page, page, 0))
    assert outcome.attempted > 0 and outcome.failed == 0


def test_a_variant_gives_a_link_that_reads_back():
    [variant] = jazzccg.reharmonize("Dm7 G7 | C6", count=1)
    assert [chord.root for chord in jazzccg.read(variant.to_ireal())[0].chords] == [
        each.root for each in variant.chords
    ]
