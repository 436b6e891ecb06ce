import csv
import html
import json
import os
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any, Unpack

from . import _native
from ._errors import Error, warn
from ._inputs import Batch, Input, Source, inputs_of, tunes_of
from ._model import Model
from ._options import Call, CrossValidateOptions, EvaluateOptions, TrainOptions, request_for, with_keywords
from ._view import Json, Record, optional_module
from .records import Comparison, FolderResult, SystemResult

if TYPE_CHECKING:
    import pandas


class Report(Record):
    """How well some systems did on labelled data, in percent. It has the fields of its kind of data."""

    _formats: dict[str, str]
    tunes: int | None
    scores: int | None
    rows: int | None
    folds: int
    """0 unless cross-validated."""
    seeds: list[int]
    measures: list[str]
    titles: list[str]
    results: list[SystemResult]
    comparisons: list[Comparison]
    folders: list[FolderResult]

    def __init__(self, warnings: list[str], formats: dict[str, str]) -> None:
        for warning in warnings:
            warn(warning)
        self.__dict__.update(_formats=formats, _data=json.loads(formats["json"]))

    def to_json(self) -> str:
        """What the program writes with `--format json`."""
        return self._formats["json"]

    def to_dict(self) -> dict[str, Any]:
        """That, as new dictionaries and lists."""
        data: Json = json.loads(self.to_json())
        return data

    def to_text(self) -> str:
        """The program's tables; `print` shows the same."""
        return self._formats["text"]

    def to_markdown(self) -> str:
        """The same tables in Markdown."""
        return self._formats["markdown"]

    def to_csv(self) -> str:
        """The main table."""
        return self._formats["csv"]

    def to_html(self) -> str:
        """A whole page with plots. A report on classical scores has none."""
        if "html" not in self._formats:
            raise Error("a report on scores is text, markdown, csv or json")
        return self._formats["html"]

    def to_pandas(self) -> "pandas.DataFrame":
        """A row for each system, with its single figures."""
        rows = [
            {name: value for name, value in result.items() if name != "details" and not isinstance(value, list)}
            for result in self._data["results"]
        ]
        return optional_module("pandas").json_normalize(rows, sep="_")

    def __str__(self) -> str:
        return self.to_text().rstrip("\n")

    def __repr__(self) -> str:
        """The heading and the main table."""
        return "\n\n".join(str(self).split("\n\n")[:2])

    def _repr_html_(self) -> str:
        rows = (
            "".join(f"<{tag}>{html.escape(cell)}</{tag}>" for cell in row)
            for index, row in enumerate(csv.reader(self.to_csv().splitlines()))
            for tag in ["td" if index else "th"]
        )
        heading = html.escape(self.to_text().partition("\n")[0])
        return f"<table><caption>{heading}</caption>{''.join(f'<tr>{row}</tr>' for row in rows)}</table>"


def _labelled(sources: Sequence[object], options: Mapping[str, Any], call: Call) -> _native.LabelledData:
    data = _native.LabelledData()
    others: list[Input] = []
    has_scores = False
    for source in (each for given in sources for each in inputs_of(given)[0]):
        if not isinstance(source, os.PathLike) or not _native.holds_analysed_scores(source):
            others.append(source)
            continue
        for score in _native.read_analysed_scores(source, call.request, call):
            if call.selects(score.tune.title):
                for warning in score.tune.warnings:
                    warn(warning)
                data.add_score(score)
                has_scores = True
    tunes = [tune._tune for tune in tunes_of(others, call)]
    if not tunes and not has_scores:
        raise call.no_tunes()
    for warning in data.add_tunes(tunes):
        warn(warning)
    for name, value in options.items():
        flag = "no-backoff" if name == "backoff" else name.replace("_", "-")
        is_default = value is None or value is (name == "backoff")
        if not is_default and (reason := data.why_idle(flag)):
            raise Error(f"{name} {reason}")
    return data


@with_keywords(TrainOptions)
def train(*sources: Source | Batch, **options: Unpack[TrainOptions]) -> Model:
    """Trains a model on any mix of treebanks, trees, tunes with keys, and folders of scores with their tables.

    A part without data comes from the built-in model. `format`, `title`, `jobs` and `progress` are as in `read`.

    Args:
        lexicon: The path of a lexicon in TOML. By default the jazz lexicon.
        l2: How strongly the weights of "loglinear" are held near 0; 10 by default.
        margin: Its cost of a wrong chord; 3.5 by default.
        iterations: The most steps of its optimiser; 60 by default.
        credit: The source of the scores and trees, for the model to record.
    """
    call = Call(options, request_for(options, TrainOptions))
    return Model._of(_labelled(sources, options, call).train(call.request, call))


@with_keywords(EvaluateOptions)
def evaluate(*sources: Source | Batch, **options: Unpack[EvaluateOptions]) -> Report:
    """Scores a model, or any system's predictions, on one kind of the data that `train` takes.

    Args:
        model: A Model, or the path of one. By default the built-in model.
        parser: The parser to score, or a list of them; "loglinear" by default.
        predictions: The path of a file of JSON Lines, or a list of them, to score in place of the model.
        backoff, beam, beam_size, tag_factors, max_width: As in `parse`.
    """
    call = Call(options, request_for(options, EvaluateOptions))
    if options.get("predictions") and options.get("parser"):
        raise Error("give predictions or a parser, not both")
    return Report(*_labelled(sources, options, call).evaluate(call.request, call))


@with_keywords(CrossValidateOptions)
def cross_validate(*sources: Source | Batch, **options: Unpack[CrossValidateOptions]) -> Report:
    """Trains and scores on each fold in turn. It takes the settings of `train`, and the limits of `parse`.

    Args:
        folds: How many; 10 by default.
        seed: Shuffles the tunes into even folds. By default the folds are consecutive blocks.
        repeats: Runs this many shuffles.
        parser: The parser to score, or a list of them; all by default.
        per_fold: Puts each fold's figures in the tables too.
        save_predictions: A folder for each system's held-out results.
    """
    call = Call(options, request_for(options, CrossValidateOptions))
    data = _labelled(sources, options, call)
    return Report(*data.cross_validate(call.request, call, options.get("save_predictions")))
