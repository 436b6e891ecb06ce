"""Typed views of the library's JSON. A class declares its fields as annotations, and each is made when first used."""

import functools
import importlib
import sys
import typing
from collections.abc import Iterator, Mapping, Sequence
from types import NoneType, UnionType
from typing import Any, ClassVar, NoReturn

Json = dict[str, Any]


def optional_module(name: str) -> Any:
    try:
        return importlib.import_module(name)
    except ImportError as missing:
        raise ImportError(f"this needs {name}; install it with: pip install {name}", name=name) from missing


@functools.cache
def _shape(hint: Any) -> tuple[Any, bool]:
    """The type without None, and whether None was allowed."""
    if typing.get_origin(hint) not in (UnionType, typing.Union):
        return hint, False
    return next(kind for kind in typing.get_args(hint) if kind is not NoneType), True


def _converted(value: Any, hint: Any) -> Any:
    """The JSON leaves out what is false or empty."""
    kind, may_be_none = _shape(hint)
    if value is None:
        return None if may_be_none else kind()
    if typing.get_origin(kind) is list:
        item = typing.get_args(kind)[0]
        return [_converted(each, item) for each in value]
    return kind(value)


class _Field:
    def __init__(self, name: str, hint: Any) -> None:
        self._name, self._hint = name, hint

    def __get__(self, record: "Record | None", owner: type | None = None) -> Any:
        if record is None:
            return self
        # A keyword such as `from` has an underscore after it.
        value = record.__dict__[self._name] = _converted(record._data.get(self._name.rstrip("_")), self._hint)
        return value


class Record:
    """An object of the program's JSON, with its fields as attributes. It cannot be changed."""

    _hints: ClassVar[dict[str, Any]] = {}
    _in_repr: ClassVar[tuple[str, ...]] = ()
    _data: Json

    def __init__(self, data: Json) -> None:
        self.__dict__["_data"] = data

    def __init_subclass__(cls) -> None:
        own = {name: hint for name, hint in typing.get_type_hints(cls).items() if not name.startswith("_")}
        cls._hints = own
        for name, hint in own.items():
            if not hasattr(cls, name) or name in cls.__annotations__:
                setattr(cls, name, _Field(name, hint))

    if not typing.TYPE_CHECKING:

        def __setattr__(self, name: str, value: object) -> NoReturn:
            raise AttributeError(f"{name} cannot be changed: a {type(self).__name__} is read-only")

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Record) and type(other) is type(self) and other._data == self._data

    def __repr__(self) -> str:
        values = ((name, getattr(self, name)) for name in self._in_repr or self._hints)
        shown = (f"{name}={value!r}" for name, value in values if value not in (None, []))
        return f"{type(self).__name__}({', '.join(shown)})"


def columns_of(rows: Sequence[Mapping[str, Any]], kind: type[Record]) -> Iterator[tuple[str, list[Any], str]]:
    """The name, values and pandas type of each field. A record within a record gives a column for each of its own."""
    for name, hint in kind._hints.items():
        field, may_be_none = _shape(hint)
        values = [row.get(name) for row in rows]
        if isinstance(field, type) and issubclass(field, Record):
            for inner, column, dtype in columns_of([value or {} for value in values], field):
                yield f"{name}_{inner}", column, dtype
        elif field is int:
            yield name, values, "Int64" if may_be_none else "int64"
        else:
            yield name, values, {bool: "bool", float: "float64"}.get(field, "")


def frame_of(rows: Sequence[Mapping[str, Any]], kind: type[Record]) -> Any:
    pandas = optional_module("pandas")
    return pandas.DataFrame(
        {name: pandas.Series(values, dtype=dtype or None) for name, values, dtype in columns_of(rows, kind)}
    )


def is_music21_stream(source: object) -> bool:
    """Without importing music21, which whoever has a stream has done."""
    streams = sys.modules.get("music21.stream")
    return streams is not None and isinstance(source, streams.Stream)
