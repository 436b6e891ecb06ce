"""These hold for the wheel of scripts/wheel."""

import ast
import os
import re
import signal
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest
from conftest import CHART, COMMAND, HYMN, ROOT, TREEBANK, program

import jazzccg

PACKAGE = Path(jazzccg.__file__).parent
RUNTIME = re.compile(r"(ld-linux.*|libc|libm|libdl|libpthread|librt|libstdc\+\+|libgcc_s)\.so")


@pytest.fixture
def compressed(tmp_path):
    path = tmp_path / "hymn.mxl"
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.write(HYMN, "hymn.xml")
    return path


def loaded_by(*command):
    outcome = subprocess.run(command, env=os.environ | {"LD_DEBUG": "libs"}, capture_output=True, text=True, check=True)
    return outcome.stdout, {Path(name).resolve() for name in re.findall(r"calling init: (\S+)", outcome.stderr)}


@pytest.mark.parametrize("client", ["module", "program"])
def test_a_compressed_score_needs_only_the_runtime_of_the_system(client, compressed):
    if client == "module":
        code = f"import jazzccg, pathlib; print(jazzccg.analyze(pathlib.Path({str(compressed)!r})))"
        text, libraries = loaded_by(sys.executable, "-c", code)
        libraries -= loaded_by(sys.executable, "-c", "pass")[1]
    else:
        text, libraries = loaded_by(PACKAGE / "jazzccg", "analyze", compressed)
    assert text == program("analyze", compressed) and "home key" in text
    own = {path for path in libraries if path.is_relative_to(PACKAGE.parent.resolve())}
    assert any(path.name.startswith("libzip") for path in own)
    assert [path for path in libraries - own if not RUNTIME.match(path.name) and "lib-dynload" not in path.parts] == []


def test_the_command_is_the_program():
    def run(*arguments):
        return subprocess.run([COMMAND, *arguments], capture_output=True, text=True)

    assert run("--version").stdout == f"jazzccg {jazzccg.__version__}\n"
    assert run("analyze", "--chords", CHART).stdout == program("analyze", "--chords", CHART)
    assert (run("parse", "--chords", "Q").returncode, run("--no-such-flag").returncode) == (1, 2)
    with subprocess.Popen([COMMAND, "convert", *[TREEBANK] * 50], stdout=subprocess.PIPE) as cut_off:
        cut_off.stdout.close()
    assert cut_off.returncode == -signal.SIGPIPE


def test_importing_loads_no_optional_package():
    code = "import sys, jazzccg; jazzccg.analyze(['C']); sys.exit(bool({'music21', 'pandas'} & set(sys.modules)))"
    subprocess.run([sys.executable, "-c", code], check=True)


def test_the_stub_names_what_the_module_has():
    def public(names):
        return {name for name in names if not name.startswith("_")}

    def compare(stub, thing):
        declared = {
            node.target.id if isinstance(node, ast.AnnAssign) else node.name: node
            for node in stub.body
            if isinstance(node, ast.AnnAssign | ast.FunctionDef | ast.ClassDef)
        }
        assert public(declared) == public(vars(thing))
        for name, node in declared.items():
            if isinstance(node, ast.ClassDef):
                compare(node, getattr(thing, name))

    assert (PACKAGE / "py.typed").exists()
    compare(ast.parse((PACKAGE / "_native.pyi").read_text()), jazzccg._native)


def test_every_released_name_and_keyword_is_still_there():
    kept = ROOT / "tests/compatibility"
    today = subprocess.check_output([sys.executable, kept / "list_python.py"], text=True).splitlines()
    released = (kept / "python.txt").read_text().splitlines()
    assert released and set(released) - set(today) == set()
