"""The parts of tunes, results, reports and models. Their fields are those of the program's JSON.

Times are in quarter notes, with repeats played out. Bars count from 1, and indexes of chords from 0. What a method
cannot give is None.
"""

from typing import ClassVar

from ._view import Record


class Key(str):
    """A key such as `Bb major`. It is a `str`, and equals its name."""

    @property
    def tonic(self) -> str:
        """`Bb`, `F#`."""
        return self.partition(" ")[0]

    @property
    def mode(self) -> str | None:
        """`major` or `minor`; None if only the tonic is known."""
        return self.partition(" ")[2] or None


class Chord(Record):
    """A chord as it is played."""

    _in_repr: ClassVar[tuple[str, ...]] = ("symbol", "bar", "onset", "duration")
    symbol: str
    root: int | None
    """A pitch class, with C as 0. None for no-chord."""
    bass: int | None
    """None without a slash."""
    third: str
    fifth: str
    seventh: str
    sixth: bool
    bar: int
    written_bar: int
    measure: int | None
    """The number that a score prints."""
    onset: float
    duration: float


class LabelledChord(Chord):
    """A chord of a tune, with the labels that its file gives it."""

    schema: str | None
    bracket: str | None
    unresolved: bool
    head: int | None
    key: Key | None


class BarMark(Record):
    """A bar that does not simply follow on from the one before."""

    bar: int
    section: str | None
    written_bar: int | None
    meter: tuple[int, int] | None
    duration: float | None


class Scale(Record):
    """What to play over a chord."""

    name: str
    notes: list[str]

    def __str__(self) -> str:
        return self.name


class Pivot(Record):
    """A chord as it is heard in the key that the tune is leaving."""

    key: Key
    numeral: str


class AnalyzedChord(Chord):
    """A chord with its key and numeral."""

    _in_repr = ("symbol", "bar", "key", "numeral", "function")
    key: Key
    numeral: str | None
    """`IIm7`, `V7/II`, `subV7`; for a classical score, `ii6/5`. None for no-chord."""
    function: str | None
    """`T`, `D` or `S`."""
    category: str | None
    confidence: float | None
    """The probability that the tonic of `key` is right."""
    distance: float | None
    resolves_to: int | None
    related_to: int | None
    """The dominant of a related II."""
    substitute: bool
    pivot: Pivot | None
    head: int | None
    head_probability: float | None
    dependence: str | None
    level: int | None
    scale: Scale | None
    explanation: str | None


class LikelyKey(Record):
    """A candidate for the home key."""

    key: Key
    probability: float


class Segment(Record):
    """The chords from `first` to `last`, inclusive, are in one key."""

    key: Key
    mode: str | None
    change: str | None
    first: int
    last: int


class Pattern(Record):
    """A named progression, such as ii-V-I."""

    name: str
    key: Key | None
    first: int
    last: int


class TreeNode(Record):
    """A node of a forest that is listed depth first."""

    label: str
    parent: int | None
    head: int | None
    first: int
    last: int


class Note(Record):
    """A note of a score, with what it is to its chord."""

    pitch: str
    part: int
    bar: int
    measure: int
    onset: float
    duration: float
    chord: int
    tag: str
    confidence: str


class RunnerUp(Record):
    """The second most probable schema of a chord."""

    schema: str
    confidence: float


class ChordReading(Record):
    """What the grammar makes of a chord."""

    schema: str | None
    category: str | None
    bracket: str | None
    unresolved: bool
    point: int | None
    """An index into the path."""
    confidence: float | None
    root_confidence: float | None
    runner_up: RunnerUp | None


class ParsedChord(ChordReading, Chord):
    """A chord with its reading. The last four fields are from the program's table, and not in its JSON."""

    _in_repr = ("symbol", "bar", "schema", "stands_for", "function", "tonic")
    stands_for: str | None
    function: str | None
    tonic: str | None
    """The tonic that its cadence leads to."""
    depth: int | None
    """The steps from it to that tonic."""


class Point(Record):
    """A point of the tonal space: x counts fifths and y major thirds, from C."""

    x: int
    y: int
    function: str
    chord: int
    resolves_to: int | None


class DerivationStep(Record):
    """A node of a derivation. Children come before their parent."""

    rule: str
    category: str
    first: int
    last: int
    left: int | None
    right: int | None


class Alternative(Record):
    """A less probable parse."""

    _in_repr = ("log_probability", "logical_form")
    log_probability: float | None
    logical_form: str | None
    chords: list[ChordReading]
    path: list[Point]
    derivation: list[DerivationStep]


class Change(Record):
    """One move of a reharmonisation."""

    move: str
    schema: str
    bar: int
    onset: float
    duration: float
    before: list[str]
    after: list[str]
    explanation: str


class Accuracy(Record):
    """Percentages."""

    precision: float
    recall: float
    f: float


class Part(Record):
    """The score of one fold, one run or one tune."""

    title: str | None
    tsed: Accuracy


class Confusion(Record):
    """How often one schema was taken for another."""

    gold: str
    predicted: str
    count: int


class CalibrationBin(Record):
    """The chords whose confidence lies from `from_` up to `to`."""

    from_: float
    to: float
    chords: int
    confidence: float
    accuracy: float


class SystemResult(Record):
    """How one system did. It has the fields of its kind of data, and one for each of the report's `measures`."""

    parser: str | None
    system: str | None
    method: str | None
    weights: str | None
    coverage: float | None
    ms_per_tune: float | None
    tsed: Accuracy | None
    f_interval: tuple[float, float] | None
    dependencies: Accuracy | None
    schema_accuracy: float | None
    keys: float | None
    roots: float | None
    numerals: float | None
    chords: float | None
    details: dict[str, dict[str, list[float | None]]]
    """For each measure: its `interval`, and its value in the `folds` and `tunes`."""
    folds: list[Part]
    runs: list[Part]
    worst_tunes: list[Part]
    confusions: list[Confusion]
    calibration: list[CalibrationBin]
    calibration_error: float | None

    def __getattr__(self, measure: str) -> float | None:
        if measure.startswith("_") or measure not in self._data:
            raise AttributeError(f"the result has no measure {measure!r}")
        value: float | None = self._data[measure]
        return value

    def __repr__(self) -> str:
        names = (name for name, value in self._data.items() if name != "details" and not isinstance(value, list))
        return f"SystemResult({', '.join(f'{name}={getattr(self, name)!r}' for name in names)})"


class Comparison(Record):
    """The significance of the difference between two systems."""

    a: str
    b: str

    @property
    def p(self) -> Accuracy | list[float]:
        """Probabilities: of a parser's three figures, or one for each of the report's `measures`."""
        p = self._data["p"]
        return Accuracy(p) if isinstance(p, dict) else list(p)


class FolderResult(Record):
    """The figures of one of several folders of scores."""

    folder: str
    scores: int
    rows: int
    folds: int
    results: list[SystemResult]


class Schema(Record):
    """A schema of a model's lexicon."""

    name: str
    shift: int
    training_chords: int
    categories: list[str]
