"""Says what every chord of a chart or a score is doing.

>>> import jazzccg
>>> analysis = jazzccg.analyze("Cmaj7 | Em7 A7 | Dm7 Db7 | C6")
>>> str(analysis.home_key), analysis.chords[4].numeral
('C major', 'subV7')

A `str` is a chart, a `pathlib.Path` is a file, and a list of symbols or of `(symbol, beats)` pairs is a tune.
"""

from . import _native, records
from ._calls import analyze, parse, read, reharmonize
from ._errors import Error, InputWarning
from ._model import Model
from ._research import Report, cross_validate, evaluate, train
from ._results import Analysis, Parse, Results, Variant
from ._tune import Tune
from .records import Key

__version__: str = _native.version
__all__ = [
    "Analysis",
    "Error",
    "InputWarning",
    "Key",
    "Model",
    "Parse",
    "Report",
    "Results",
    "Tune",
    "Variant",
    "analyze",
    "cross_validate",
    "evaluate",
    "parse",
    "read",
    "records",
    "reharmonize",
    "train",
]

# Tracebacks and pickles then hold the public names.
for _name in __all__:
    if isinstance(globals()[_name], type) and _name != "Key":
        globals()[_name].__module__ = __name__
