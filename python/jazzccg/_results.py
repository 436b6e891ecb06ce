import functools
import html
from typing import TYPE_CHECKING, Any, ClassVar, Generic, Literal, Self, SupportsIndex, TypeVar, overload

from . import _native
from ._errors import Error
from ._to_music21 import numerals_of
from ._tune import Piece, Tune, abridged
from ._view import Json, Record, frame_of, optional_module
from .records import (
    Alternative,
    AnalyzedChord,
    Change,
    Chord,
    DerivationStep,
    Key,
    LabelledChord,
    LikelyKey,
    Note,
    ParsedChord,
    Pattern,
    Point,
    Segment,
    TreeNode,
)

if TYPE_CHECKING:
    import music21
    import pandas

View = Literal["chart", "space", "derivation", "tree"]


class Result(Piece):
    """It owns all that it needs, so it outlives its tune, its model and its batch."""

    _row: ClassVar[type[Record]]
    _subject: Tune
    _result: Any
    _request: _native.Request

    def __init__(self, subject: Tune, result: object, request: _native.Request) -> None:
        fields = self.__dict__
        fields["_subject"], fields["_result"], fields["_request"] = subject, result, request

    @property
    def tune(self) -> Tune:
        """The tune whose chords these are."""
        return self._subject

    @property
    def title(self) -> str:
        """The tune's."""
        return self.tune.title

    def to_html(self) -> str:
        """A whole page, which needs no other file."""
        return self._write("html")

    def to_pandas(self) -> "pandas.DataFrame":
        """A row for each chord, and a column for each of its fields."""
        return frame_of(self._rows(), self._row)

    def _rows(self) -> list[Json]:
        rows: list[Json] = self._data["chords"]
        return rows

    def _write(self, format: str) -> str:
        text: str = self._result.write(self._subject._tune, format)
        return text

    def __getstate__(self) -> Json:
        return {"_subject": self._subject, "_result": self._result}


class _Drawn(Result):
    def _derive(self, tunes: list[_native.Tune], request: _native.Request) -> list[Any]:
        raise NotImplementedError

    @functools.cached_property
    def _derived(self) -> Any:
        """Pictures show the derivation, which is too slow to make for every call."""
        [result] = self._derive([self._subject._tune], self._request.with_derivation())
        if isinstance(result, Error):
            raise result
        return result

    def to_svg(self, view: View = "chart") -> str:
        """An SVG file. Raises Error if the result has nothing to show in this view."""
        svg: str = self._derived.draw(self._subject._tune, view)
        return svg

    def to_latex(self) -> str:
        """A document with the derivations of a parse, or the tree of the method `tree`."""
        return self._write("latex")

    def _write(self, format: str) -> str:
        result = self._derived if format in ("html", "latex") else self._result
        text: str = result.write(self._subject._tune, format)
        return text

    def __getstate__(self) -> Json:
        # With the derivation, a copy needs no model.
        return {**super().__getstate__(), "_derived": self._derived}

    def _repr_html_(self) -> str:
        svg = self.to_svg()
        return f'<div style="overflow:auto">{svg[svg.index("<svg") :]}</div>'


def _unwatched(message: str | None) -> None:
    """One tune has no progress."""


class Parse(_Drawn):
    """What each chord stands for, and where it resolves."""

    _row = ParsedChord
    parser: str
    source: str
    """`grammar`, `backoff`, `mixed` or `none`."""
    log_probability: float | None
    logical_form: str | None
    path: list[Point]
    derivation: list[DerivationStep]
    """Empty without `derivation=True`."""
    alternatives: list[Alternative]
    """With `nbest`: the next best parses."""

    @functools.cached_property
    def chords(self) -> list[ParsedChord]:
        """One for each chord of the tune."""
        return [ParsedChord(row) for row in self._rows()]

    def to_text(self, *, logical_form: bool = False) -> str:
        """The program's table; `print` shows the same."""
        return self._write("text with logical form" if logical_form else "text")

    def _rows(self) -> list[Json]:
        rows = super()._rows()
        return [row | target for row, target in zip(rows, self._result.targets() or [{}] * len(rows), strict=True)]

    def _derive(self, tunes: list[_native.Tune], request: _native.Request) -> list[Any]:
        return _native.parse(tunes, request, _unwatched)

    def __repr__(self) -> str:
        words = [f"{chord.symbol}:{chord.schema or chord.function or '-'}" for chord in self.chords]
        return f"<Parse of {self.title!r}: {abridged(words)}>"


class Analysis(_Drawn):
    """The keys of a tune, and a Roman numeral for each chord."""

    _row = AnalyzedChord
    method: str
    home_mode: str | None
    """`major`, `minor`, `dorian`, `blues` and so on."""
    home_keys: list[LikelyKey]
    distance: float | None
    chords: list[AnalyzedChord]
    segments: list[Segment]
    patterns: list[Pattern]
    tree: list[TreeNode]
    notes: list[Note]
    """Of a classical score."""
    relaxed: list[str]
    """What the method had to give up to reach an answer."""

    @property
    def home_key(self) -> Key:
        """The key of the whole tune."""
        return Key(self._result.home_key)

    def to_svg(self, view: View | None = None) -> str:
        """An SVG file: by default the chart, or the tree of the method `tree`."""
        return super().to_svg(view or ("tree" if self.method == "tree" else "chart"))

    def to_csv(self) -> str:
        """The program's table, with its header."""
        return self._write("csv")

    def to_musicxml(self) -> str:
        """A score's own MusicXML, with the numerals under it."""
        return self._write("musicxml")

    def to_romantext(self) -> str:
        """The analysis of a classical score."""
        return self._write("romantext")

    def to_music21(self) -> "music21.stream.Score":
        """A `RomanNumeral` for each chord, with its notes, bass, key and time, and our numeral as its lyric."""
        return numerals_of(self)

    def _derive(self, tunes: list[_native.Tune], request: _native.Request) -> list[Any]:
        return _native.analyze(tunes, request, _unwatched)

    def __repr__(self) -> str:
        words = [chord.numeral or "-" for chord in self.chords]
        return f"<Analysis of {self.title!r} in {self.home_key}: {abridged(words)}>"


class Variant(Result):
    """A tune with other chords."""

    _row = Chord
    variant: int
    """Its rank, from 1."""
    log_probability: float
    distance: float
    original_distance: float
    chords: list[Chord]
    changes: list[Change]

    @functools.cached_property
    def tune(self) -> Tune:
        """The new tune."""
        return Tune._of(self._result.tune())

    @property
    def original(self) -> Tune:
        """The tune that it was made from."""
        return self._subject

    def to_music21(self) -> "music21.stream.Score":
        """A lead sheet of the new `ChordSymbol`s."""
        return self.tune.to_music21()

    def to_ireal(self) -> str:
        """A link that iReal Pro imports."""
        return self.tune.to_ireal()

    def __repr__(self) -> str:
        return f"<Variant {self.variant} of {self.title!r}: {abridged([chord.symbol for chord in self.chords])}>"

    def _repr_html_(self) -> str:
        return self._write("article")


Item = TypeVar("Item", bound="Tune | Parse | Analysis | Variant | Results[Variant]")


class Results(list[Item], Generic[Item]):
    """A list of tunes or results, in the order of the input."""

    _SHOWN: ClassVar[int] = 5

    def to_pandas(self) -> "pandas.DataFrame":
        """A row for each chord. `tune` is an index into this list, and `chord` one into the tune's chords."""
        pieces: list[tuple[int, Any]] = [
            (index, piece) for index, item in enumerate(self) for piece in (item if isinstance(item, list) else [item])
        ]
        if not pieces:
            return optional_module("pandas").DataFrame(columns=["tune", "title", "chord"])
        places = [(index, piece, chord) for index, piece in pieces for chord in range(len(piece._data["chords"]))]
        first = pieces[0][1]
        frame = frame_of([row for _, piece in pieces for row in piece._rows()], getattr(first, "_row", LabelledChord))
        frame.insert(0, "chord", [chord for _, _, chord in places])
        if isinstance(first, Variant):
            frame.insert(0, "variant", [piece.variant for _, piece, _ in places])
        frame.insert(0, "title", [piece._data["title"] for _, piece, _ in places])
        if not isinstance(self[0], Variant):
            frame.insert(0, "tune", [index for index, _, _ in places])
        return frame

    @overload
    def __getitem__(self, index: SupportsIndex) -> Item: ...
    @overload
    def __getitem__(self, index: slice) -> Self: ...
    def __getitem__(self, index: SupportsIndex | slice) -> Item | Self:
        return type(self)(super().__getitem__(index)) if isinstance(index, slice) else super().__getitem__(index)

    def _rest(self) -> list[str]:
        return [f"... and {len(self) - self._SHOWN} more"] if len(self) > self._SHOWN else []

    def __repr__(self) -> str:
        return "[" + ",\n ".join([*map(repr, self[: self._SHOWN]), *self._rest()]) + "]"

    def _repr_html_(self) -> str:
        pictures = [item._repr_html_() for item in self[: self._SHOWN]]
        return "".join(pictures + [f"<p>{html.escape(line)}</p>" for line in self._rest()]) or "<pre>[]</pre>"
