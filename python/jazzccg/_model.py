import functools
import html
import json
import os
from typing import TYPE_CHECKING, Any, Self

from . import _native
from ._view import Json, Record, frame_of
from .records import Schema

if TYPE_CHECKING:
    import pandas


class Model(Record):
    """A lexicon with every trained weight. Pass it as `model=`; any number of threads may share it."""

    _model: _native.Model
    format_version: int
    schemas: list[Schema]

    def __init__(self, path: str | os.PathLike[str] | None = None) -> None:
        """Loads a model file, or else gives the built-in model."""
        self.__dict__["_model"] = _native.Model.builtin() if path is None else _native.Model.load(os.fspath(path))

    @classmethod
    def builtin(cls) -> Self:
        """The model that every call uses by default."""
        return cls()

    @classmethod
    def load(cls, path: str | os.PathLike[str]) -> Self:
        """Reads a file from `save` or from `jazzccg train`."""
        return cls(os.fspath(path))

    @classmethod
    def _of(cls, native: _native.Model) -> Self:
        model = cls.__new__(cls)
        model.__dict__["_model"] = native
        return model

    def save(self, path: str | os.PathLike[str]) -> None:
        """Replaces the file whole or not at all."""
        self._model.save("./-" if os.fspath(path) == "-" else os.fspath(path))

    @property
    def training(self) -> dict[str, str]:
        """The data and settings that it was trained with."""
        return {pair["name"]: pair["value"] for pair in self._data["training"]}

    @property
    def parameters(self) -> dict[str, int]:
        """How many weights each part has that are not 0."""
        return {pair["name"]: pair["value"] for pair in self._data["parameters"]}

    def to_dict(self) -> dict[str, Any]:
        """What `jazzccg inspect --format json` writes."""
        data: Json = json.loads(self._model.json())
        return data

    def to_pandas(self) -> "pandas.DataFrame":
        """A row for each schema."""
        return frame_of(self._data["schemas"], Schema)

    @functools.cached_property
    def _data(self) -> Json:  # type: ignore[override]
        return self.to_dict()

    def __getstate__(self) -> Json:
        return {"_model": self._model}

    def __str__(self) -> str:
        return self._model.text().rstrip("\n")

    def __repr__(self) -> str:
        return f"<Model with {len(self.schemas)} schemas and {sum(self.parameters.values()):,} weights>"

    def _repr_html_(self) -> str:
        return f"<pre>{html.escape(str(self))}</pre>"
