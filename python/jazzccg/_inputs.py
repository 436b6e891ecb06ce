"""From whatever a user passes to a list of tunes."""

import itertools
import os
from collections.abc import Iterable, Mapping, Sequence
from typing import Any, Protocol, TypeAlias, TypeVar

from . import _native
from ._errors import Error, warn
from ._from_music21 import musicxml_of
from ._options import Call
from ._results import Result, Results
from ._tune import Tune, is_timed_chord
from ._view import is_music21_stream


class Stream(Protocol):
    """A music21 stream."""

    @property
    def isStream(self) -> bool: ...


Whole: TypeAlias = bytes | os.PathLike[str] | Tune | Result | Stream | Mapping[str, Any]
Chords: TypeAlias = Sequence[str | tuple[str, float]]
Source: TypeAlias = str | Whole | Chords
Batch: TypeAlias = Iterable[Whole | Chords]
Input: TypeAlias = bytes | os.PathLike[str] | Tune
Done = TypeVar("Done")


def _as_whole(source: object) -> Input | None:
    """None for a list."""
    if isinstance(source, str):
        return source.encode(errors="replace")
    if isinstance(source, Tune | bytes):
        return source
    if isinstance(source, os.PathLike):
        if "\0" in os.fsdecode(source):
            raise Error("a path cannot hold a null character")
        return source
    if isinstance(source, Result):
        return source.tune
    if isinstance(source, Mapping):
        return Tune.from_dict(source)
    if isinstance(source, bytearray | memoryview):
        return bytes(source)
    if is_music21_stream(source):
        return musicxml_of(source)
    # These can be iterated too, but not over chords in order: a file, a DataFrame, one music21 chord.
    is_other = isinstance(source, set | frozenset) or any(
        hasattr(source, name) for name in ("read", "columns", "pitches")
    )
    if isinstance(source, Iterable) and not is_other:
        return None
    raise TypeError(
        "expected a chart, a Path, a Tune, a list of chords, a music21 stream or a list of tunes, "
        f"not {type(source).__name__}"
    )


def inputs_of(source: Any) -> tuple[list[Input], bool]:
    """Also tells whether the source is a batch."""
    if (whole := _as_whole(source)) is not None:
        return [whole], False
    items = list(source)
    if not isinstance(source, Results) and (not items or isinstance(items[0], str) or is_timed_chord(items[0])):
        return [Tune(items)], False
    return [Tune(item) if (whole := _as_whole(item)) is None else whole for item in items], True


def is_good(outcome: Done | Error, call: Call) -> bool:
    if not isinstance(outcome, Error):
        return True
    if not call.skips_errors:
        raise outcome
    warn(f"left out: {outcome}")
    return False


def _hint_at_paths(error: Error, sources: list[Any]) -> None:
    for source in sources:
        if isinstance(source, bytes) and len(source) < 4096 and os.path.exists(source):
            hint = f"; a str is a chart, and a file is Path({os.fsdecode(source)!r})"
            error.args = (error.args[0] + hint,)
            return


def _read(sources: list[Any], call: Call) -> Iterable[Tune]:
    for outcome in _native.read(sources, call.request, call):
        if isinstance(outcome, Error):
            if outcome.tune is None or call.selects(outcome.tune):
                if outcome.file is None:
                    _hint_at_paths(outcome, sources)
                is_good(outcome, call)
        elif not call.titles or call.selects(outcome.title):
            for warning in outcome.warnings:
                warn(warning)
            yield Tune._of(outcome)


def _take(tunes: list[Any], call: Call) -> list[Tune]:
    if call.titles:
        tunes = [tune for tune in tunes if call.selects(tune.title)]
    if not call.request.changes_chords:
        return tunes
    outcomes = _native.hear_again([tune._tune for tune in tunes], call.request, call)
    return [
        Tune._of(outcome) if isinstance(outcome, _native.Tune) else tune
        for tune, outcome in zip(tunes, outcomes, strict=True)
        if is_good(outcome, call)
    ]


def tunes_of(inputs: list[Input], call: Call) -> list[Tune]:
    tunes: list[Tune] = []
    for are_read, run in itertools.groupby(inputs, lambda source: isinstance(source, Tune)):
        tunes += (_take if are_read else _read)(list(run), call)
    return tunes
