import itertools
import os
import signal
import threading
from concurrent.futures import ThreadPoolExecutor

import pytest
from conftest import CHART, TREEBANK

import jazzccg
from jazzccg._options import USUAL, Call


@pytest.fixture(scope="module")
def long_tune():
    return jazzccg.Tune(["Dm7", "G7", "Cmaj7", "A7"] * 500)


def test_threads_change_no_result():
    tunes = jazzccg.read(TREEBANK) * 10
    with ThreadPoolExecutor(4) as pool:
        assert jazzccg.analyze(tunes) == jazzccg.analyze(tunes, jobs=1) == list(pool.map(jazzccg.analyze, tunes))


@pytest.mark.parametrize("work", ["batch", "folds"])
def test_ctrl_c_from_another_thread_stops_minutes_of_work(work, long_tune):
    """That thread runs only if the GIL is free."""
    # A shell starts its background jobs with this signal ignored.
    signal.signal(signal.SIGINT, signal.default_int_handler)
    messages = []
    started = threading.Event()

    def progress(message):
        messages.append(message)
        started.set()

    threading.Thread(target=lambda: started.wait() and os.kill(os.getpid(), signal.SIGINT), daemon=True).start()
    with pytest.raises(KeyboardInterrupt):
        if work == "batch":
            jazzccg.parse([long_tune] * 10_000, parser="pccg", progress=progress)
        else:
            jazzccg.cross_validate(jazzccg.read(TREEBANK) * 10, folds=100, repeats=100, progress=progress)
    assert messages[0] == "working" or " of 10000" in messages[0]
    assert jazzccg.analyze([CHART.encode()] * 2)[1].home_key == "C major"


def test_a_fault_in_the_users_progress_function_stops_the_work(long_tune):
    with pytest.raises(ZeroDivisionError):
        jazzccg.parse([long_tune] * 10_000, parser="pccg", progress=lambda message: 1 / 0)


@pytest.mark.parametrize(("progress", "shown"), [(True, True), (False, False), (None, False)])
def test_progress_appears_after_a_while_and_is_wiped(progress, shown, capsys, monkeypatch):
    clock = itertools.count(1)
    monkeypatch.setattr("jazzccg._options.monotonic", lambda: next(clock))
    call = Call({"progress": progress}, USUAL)
    for message in "1 of 3 tunes", "2 of 3 tunes", None:
        call(message)
    line = "jazzccg: 2 of 3 tunes, 2 s"
    assert capsys.readouterr().err.endswith(f"\r{line}\r{' ' * len(line)}\r") == shown
