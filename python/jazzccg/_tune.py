import functools
import html
import json
import numbers
import operator
from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, Any, Self

from . import _native
from ._errors import Error, warn
from ._view import Json, Record, frame_of, optional_module
from .records import BarMark, Key, LabelledChord

if TYPE_CHECKING:
    import music21
    import pandas

_AS_JSON = _native.Request({"format": "jsonl"})


class Piece(Record):
    """What a tune and every result on it have."""

    composer: str | None
    meter: tuple[int, int]
    key: Key | None
    """What the file states. No model uses it."""
    capo: int
    timed: bool
    bars: int
    """How many are played."""
    bar_marks: list[BarMark]
    warnings: list[str]

    def _write(self, format: str) -> str:
        raise NotImplementedError

    @functools.cached_property
    def _data(self) -> Json:  # type: ignore[override]
        return self.to_dict()

    def to_json(self) -> str:
        """The line that the program writes with `--format jsonl`."""
        return self._write("jsonl")

    def to_dict(self) -> dict[str, Any]:
        """That line, as new dictionaries and lists."""
        data: Json = json.loads(self.to_json())
        return data

    def to_text(self) -> str:
        """What the program writes with `--format text`; `print` shows the same."""
        return self._write("text")

    def __str__(self) -> str:
        return self.to_text().rstrip("\n")


def is_timed_chord(item: object) -> bool:
    return (
        isinstance(item, tuple | list)
        and len(item) == 2
        and isinstance(item[0], str)
        and isinstance(item[1], numbers.Real)
    )


def _chord_json(item: Any, number: int, unit: int) -> str | Json:
    if isinstance(item, str):
        return item
    if not is_timed_chord(item):
        raise TypeError(f"chord {number} must be a symbol or a (symbol, beats) pair, not {item!r}")
    if not 0 < item[1] < 1e300:
        raise Error(f"chord {number}: the beats must be a number above 0, not {item[1]}")
    return {"symbol": item[0], "duration": float(item[1]) * 4 / unit}


def _native_tune(data: Mapping[str, Any]) -> _native.Tune:
    try:
        line = json.dumps(dict(data), ensure_ascii=False, allow_nan=False).encode(errors="replace")
    except (ValueError, RecursionError) as fault:
        raise Error(f"the tune is not plain data: {fault}") from None
    tune = _native.read([line], _AS_JSON, lambda message: None)[0]
    if isinstance(tune, Error):
        # The user has no line to look at.
        hint = "; a list of strings is one tune, and read(*charts) makes a batch" if "|" in tune.cause else ""
        raise Error(tune.cause + hint, tune=tune.tune or "")
    for warning in tune.warnings:
        warn(warning)
    return tune


class Tune(Piece):
    """A row of timed chords. `read` gives tunes, and `Tune([("Dm7", 2), ("G7", 2), "C6"])` makes one."""

    _tune: _native.Tune
    chords: list[LabelledChord]
    home_key: Key | None
    """A label to learn from."""

    def __init__(
        self,
        chords: Iterable[str | tuple[str, float]],
        *,
        title: str = "Untitled",
        composer: str = "",
        meter: tuple[int, int] = (4, 4),
        key: str | None = None,
    ) -> None:
        """A symbol alone lasts a bar. Beats are in the unit of the metre: a bar of 6/8 has six."""
        if isinstance(chords, str | bytes | set | frozenset | Mapping):
            raise TypeError("a Tune is made of a list of chords; read takes a chart")
        if not isinstance(meter, tuple | list) or len(meter) != 2:
            raise TypeError(f"meter must be a pair such as (3, 4), not {meter!r}")
        beats, unit = map(operator.index, meter)
        row = [_chord_json(item, number, max(unit, 1)) for number, item in enumerate(chords, 1)]
        data = {"title": title, "composer": composer, "meter": [beats, unit], "key": key, "chords": row}
        self.__dict__["_tune"] = _native_tune(data)

    @classmethod
    def from_dict(cls, data: Mapping[str, Any]) -> Self:
        """Reads what `to_dict` gives, perhaps after changes."""
        return cls._of(_native_tune(data))

    @classmethod
    def _of(cls, native: _native.Tune) -> Self:
        tune = cls.__new__(cls)
        tune.__dict__["_tune"] = native
        return tune

    @property
    def title(self) -> str:
        """The file's name if it states none, and `Untitled` without a file."""
        return self._tune.title

    @property
    def file(self) -> str | None:
        """Where it was read."""
        return self._tune.file or None

    def transpose(self, to: int | str) -> "Tune":
        """The tune moved by some semitones, or from its stated key to one such as `Eb`."""
        if isinstance(to, str):
            return Tune._of(self._tune.moved_to(to))
        return Tune._of(self._tune.moved_by(operator.index(to) % 12))

    def to_musicxml(self) -> str:
        """A score of its chord symbols."""
        return self._write("musicxml")

    def to_ireal(self) -> str:
        """A link that iReal Pro imports."""
        link, warning = self._tune.link()
        if warning:
            warn(warning)
        return link.rstrip("\n")

    def to_pandas(self) -> "pandas.DataFrame":
        """A row for each chord."""
        return frame_of(self._rows(), LabelledChord)

    def to_music21(self) -> "music21.stream.Score":
        """A lead sheet of `ChordSymbol`s."""
        return optional_module("music21").converter.parse(self.to_musicxml(), format="musicxml")

    def _rows(self) -> list[Json]:
        rows: list[Json] = self._data["chords"]
        return rows

    def _write(self, format: str) -> str:
        return self._tune.write(format)

    def __getstate__(self) -> Json:
        return {"_tune": self._tune}

    def __repr__(self) -> str:
        return f"<Tune {self.title!r}: {abridged([chord.symbol for chord in self.chords])}>"

    def _repr_html_(self) -> str:
        return f"<pre>{html.escape(str(self))}</pre>"


def abridged(words: list[str]) -> str:
    most = 12
    return " ".join(words) if len(words) <= most else f"{' '.join(words[:most])} ... ({len(words)} chords)"
