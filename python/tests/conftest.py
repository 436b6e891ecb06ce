import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
EXAMPLES = ROOT / "examples"
TREEBANK = EXAMPLES / "treebank.jsonl"
HYMN = EXAMPLES / "scores/evening-hymn.musicxml"
MIDI = EXAMPLES / "midi/four-chords.mid"
CHART = "Cmaj7 | Em7 A7 | Dm7 Db7 | C6"
COMMAND = Path(sys.executable).with_name("jazzccg")


def program(*arguments):
    """What the program prints: the one that $JAZZCCG names, or else the package's."""
    command = [os.environ.get("JAZZCCG", COMMAND), *map(str, arguments), "--quiet"]
    return subprocess.run(command, capture_output=True, encoding="utf-8").stdout


def program_lines(*arguments):
    return [json.loads(line) for line in program(*arguments, "--format", "jsonl").splitlines()]


@pytest.fixture(scope="session")
def data():
    folder = ROOT.parent / "shared/data"
    if not folder.is_dir():
        pytest.skip("the public data is not in ../shared/data")
    return folder
