"""The keywords of each call. They are the program's flags, and `jazzccg SUBCOMMAND --help` has their defaults."""

import difflib
import inspect
import sys
from collections.abc import Callable, Mapping, Sequence
from os import PathLike
from time import monotonic
from typing import Any, Literal, TypeAlias, TypedDict, TypeVar

from . import _native
from ._errors import Error
from ._model import Model

Path: TypeAlias = str | PathLike[str]
Parser: TypeAlias = Literal["loglinear", "st-pccg", "pccg", "hmmpath"]
Method: TypeAlias = Literal["cadences", "segmentation", "pitch-space", "window", "polyphonic", "tree"]


class InputOptions(TypedDict, total=False):
    format: str | None
    title: str | Sequence[str] | None
    jobs: int | None
    progress: bool | Callable[[str], object] | None


class ReadOptions(InputOptions, total=False):
    model: Model | Path | None
    weights: Literal["learnt", "paper"] | None
    style: Literal["classical", "pop"] | None
    errors: Literal["raise", "skip"] | None


class SearchOptions(TypedDict, total=False):
    backoff: bool | None
    beam: float | None
    beam_size: int | None
    tag_factors: Sequence[float] | None
    max_width: int | None


class ParseOptions(ReadOptions, SearchOptions, total=False):
    parser: Parser | None
    pin: str | Sequence[str] | None
    nbest: int | None
    derivation: bool | None
    confidence: bool | None


class AnalyzeOptions(ReadOptions, total=False):
    method: Method | None
    key: str | None
    parser: Parser | None
    pin: str | Sequence[str] | None
    window: int | None
    switch_cost: float | None
    depth: int | None


class ReharmonizeOptions(ReadOptions, total=False):
    count: int | None
    amount: float | None
    bars: int | tuple[int, int] | None
    move: str | Sequence[str] | None
    seed: int | None
    simplify: bool | None


class LearningOptions(InputOptions, total=False):
    lexicon: Path | None
    l2: float | None
    margin: float | None
    iterations: int | None


class TrainOptions(LearningOptions, total=False):
    credit: str | None


class EvaluateOptions(InputOptions, SearchOptions, total=False):
    model: Model | Path | None
    parser: Parser | Sequence[Parser] | None
    predictions: Path | Sequence[Path] | None


class CrossValidateOptions(LearningOptions, SearchOptions, total=False):
    folds: int | None
    seed: int | None
    repeats: int | None
    parser: Parser | Sequence[Parser] | None
    per_fold: bool | None
    save_predictions: Path | None


Function = TypeVar("Function", bound=Callable[..., Any])


def with_keywords(options: Any) -> Callable[[Function], Function]:
    """Lets `help` and a notebook's completion see the keywords."""

    def describe(function: Function) -> Function:
        sources = [each for each in inspect.signature(function).parameters.values() if each.kind != each.VAR_KEYWORD]
        keywords = [
            inspect.Parameter(name, inspect.Parameter.KEYWORD_ONLY, default=None) for name in options.__annotations__
        ]
        bare = [each.replace(annotation=each.empty) for each in sources]
        vars(function)["__signature__"] = inspect.Signature(bare + keywords)
        return function

    return describe


USUAL = _native.Request({})


def request_for(options: Mapping[str, Any], known: Any) -> _native.Request:
    """Checks the keywords of a call, which `known` lists."""
    if not known.__optional_keys__.issuperset(options):
        name = min(options.keys() - known.__optional_keys__)
        near = difflib.get_close_matches(name, known.__optional_keys__, 1)
        raise TypeError(f"unexpected keyword {name!r}" + (f"; did you mean {near[0]!r}?" if near else ""))
    if "model" in options and (model := options["model"]) is not None:
        options = {**options, "model": (model if isinstance(model, Model) else Model(model))._model}
    if "parser" in options and type(options["parser"]) in (list, tuple) and "pin" in known.__optional_keys__:
        raise TypeError("parser must be one name")
    if "errors" in options and options["errors"] not in (None, "raise", "skip"):
        raise Error(f"errors: {options['errors']!r} is not one of raise, skip")
    return _native.Request(options)


class Call:
    """The keywords that Python itself acts on. The native code calls it with its progress."""

    def __init__(self, options: Mapping[str, Any], request: _native.Request) -> None:
        self.request = request
        titles = options.get("title")
        self.titles = [] if titles is None else list(titles) if isinstance(titles, list | tuple) else [titles]
        if not all(isinstance(title, str) for title in self.titles):
            raise TypeError(f"title cannot be {titles!r}")
        self.skips_errors = options.get("errors") == "skip"
        self._progress = options.get("progress")
        self._start: float | None = None
        self._width = 0

    def selects(self, title: str) -> bool:
        return not self.titles or any(part.casefold() in title.casefold() for part in self.titles)

    def no_tunes(self) -> Error:
        return Error(f'no tune has "{self.titles[0]}" in its title' if self.titles else "the input holds no tunes")

    def __call__(self, message: str | None) -> None:
        """None ends a stretch of work."""
        if callable(self._progress):
            if message is not None:
                self._progress(message)
        elif message is None:
            if self._width:
                self._show("")
        elif self._progress or (self._progress is None and _is_watched()):
            self._start = self._start or monotonic()
            if (seconds := monotonic() - self._start) >= 0.5:
                self._show(f"jazzccg: {message}, {seconds:.0f} s")

    def _show(self, line: str) -> None:
        print("\r" + line.ljust(self._width), end="" if line else "\r", file=sys.stderr, flush=True)
        self._width = len(line)


def _is_watched() -> bool:
    return "ipykernel" in sys.modules or (sys.stderr is not None and sys.stderr.isatty())
