import os
import sys
import warnings
from types import FrameType


class Error(ValueError):
    """Bad input, or an option out of range. What is not known of its place is None."""

    cause: str
    """What is wrong, without the place."""
    file: str | None
    line: int | None
    """Counts from 1, as `column` does."""
    column: int | None
    tune: str | None
    """The title of the tune."""

    def __init__(
        self, message: str, cause: str = "", file: str = "", line: int = 0, column: int = 0, tune: str = ""
    ) -> None:
        super().__init__(message)
        self.cause = cause or message
        self.file, self.line, self.column, self.tune = file or None, line or None, column or None, tune or None


class InputWarning(UserWarning):
    """A guess that a reader had to make, a tune that was left out, or a doubt about a result."""


def warn(message: str) -> None:
    """Points at the user's own line."""
    frame: FrameType | None = sys._getframe()
    level = 1
    while frame and os.path.dirname(frame.f_code.co_filename) == os.path.dirname(__file__):
        frame, level = frame.f_back, level + 1
    warnings.warn(message, InputWarning, stacklevel=level)
