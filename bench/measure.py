"""Runs each contestant in a process of its own, and measures it."""

import json
import os
import statistics
import subprocess
import sys
import time
from dataclasses import dataclass, field
from fractions import Fraction
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parent.parent
NATIVE_RUNS = 7
MIB = 1 << 20
OPTIONS = {"raise": "exhaustive", "fill": "none", "compare": "false"}


@dataclass
class Result:
    seconds: list[float]
    winners: set[str]
    peak_bytes: int
    transcript: dict[str, Any] = field(default_factory=dict)
    wasm_bytes: int = 0

    @property
    def median(self) -> float:
        return statistics.median(self.seconds)

    @property
    def first_five(self) -> float:
        return statistics.median(self.seconds[:5])

    @property
    def raised_by(self) -> Fraction:
        base = Fraction(self.transcript["budget"]) / int(self.transcript["voters"])
        return Fraction(self.transcript["share"]) - base

    @property
    def shares(self) -> int:
        """How many shares a count that tried each one would try."""
        return int(self.raised_by / Fraction(self.transcript["raising"]["step"])) + 1


def run(command: list[str | Path]) -> tuple[Any, int]:
    """Gives the JSON that the command prints, and its peak memory in bytes."""
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as child:
        assert child.stdout
        output = child.stdout.read()
        _, status, usage = os.wait4(child.pid, 0)
    if status:
        sys.exit(f"This failed: {' '.join(map(str, command))}")
    return json.loads(output), usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024)


def wasm(file: Path, options: dict[str, str] | None = None, base: dict[str, str] = OPTIONS) -> Result:
    found, peak = run(["node", ROOT / "bench/engine.js", file, json.dumps(base | (options or {}))])
    transcript = found["transcript"]
    return Result(found["seconds"], set(transcript["winners"]), peak, transcript, found["wasm_bytes"])


def native(file: Path) -> Result:
    flags = ["--json", "--raise", "exhaustive", "--fill", "none", "--no-compare"]
    seconds = []
    for _ in range(NATIVE_RUNS):
        start = time.perf_counter()
        transcript, peak = run([ROOT / "target/release/commonpurse", "count", file, *flags])
        seconds.append(time.perf_counter() - start)
    return Result(seconds, set(transcript["winners"]), peak, transcript)


def peer(name: str, file: Path, runs: int) -> Result:
    found, peak = run([sys.executable, ROOT / "bench/peers.py", name, file, str(runs)])
    return Result(found["seconds"], set(found["winners"]), peak)
