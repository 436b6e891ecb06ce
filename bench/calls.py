"""What a call from Python costs beyond the same call in C++. Usage: calls.py JAZZCCG_BENCH"""

import json
import subprocess
import sys
import time
import timeit

import jazzccg

CHART = "Cmaj7 | Em7 A7 | Dm7 Db7 | C6"
ROUNDS = 30
CALLS = [
    ("jazzccg.parse(tune)", "parse_tune"),
    ("jazzccg.parse(chart)", "parse_text"),
    ("jazzccg.analyze(tune)", "analyze_tune"),
    ("jazzccg.analyze(chart)", "analyze_text"),
    ("jazzccg.analyze(chart, method='cadences', parser='loglinear')", "analyze_text"),
    ("jazzccg.analyze(chart).chords[4].numeral", "analyze_text"),
]


def in_cpp(program: str, name: str) -> float:
    flags = [f"--benchmark_filter=short_call/{name}", "--benchmark_min_time=0.01", "--benchmark_format=json"]
    output = subprocess.run([program, *flags], check=True, capture_output=True).stdout
    return float(json.loads(output)["benchmarks"][0]["cpu_time"]) / 1000


def in_python(statement: str) -> float:
    names = {"jazzccg": jazzccg, "chart": CHART, "tune": jazzccg.read(CHART)[0]}
    return timeit.timeit(statement, "import gc; gc.enable()", time.process_time, 200, names) / 200 * 1e6


def main(program: str) -> None:
    print(f"{f'CPU time in µs, the best of {ROUNDS} turns each':<64}{'C++':>8}{'Python':>8}{'more':>8}")
    for statement, name in CALLS:
        turns = [(in_cpp(program, name), in_python(statement)) for _ in range(ROUNDS)]
        cpp, python = map(min, zip(*turns, strict=True))
        print(f"{statement:<64}{cpp:8.1f}{python:8.1f}{python - cpp:8.1f}")


if __name__ == "__main__":
    main(sys.argv[1])
