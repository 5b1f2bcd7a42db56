"""The slowest jobs of the command line, in processor time, beside their targets."""

import json
import os
import signal
import statistics
import subprocess
import sys
from pathlib import Path
from typing import Any

import generate
from measure import MIB, ROOT
from tables import row, shown, table

Words = list[str | Path]
RUNS = 3
RULES = ["equal-shares", "exact-shares", "bounded-overspending", "spent-score", "phragmen", "greedy", "greedy-no-skip"]


def measured(words: Words, output: Path, runs: int = RUNS, limit: int = 600) -> tuple[float, int]:
    """Gives the median processor time, and the peak memory in bytes. A run is ended after `limit` seconds."""
    seconds: list[float] = []
    command = [ROOT / "target/release/commonpurse", *words]
    limited: Words = ["sh", "-c", f'ulimit -S -t {limit}; ulimit -c 0; exec "$@"', "sh", *command]
    for _ in range(runs):
        with output.open("w") as file, subprocess.Popen(limited, stdout=file, stderr=subprocess.DEVNULL) as child:
            _, status, usage = os.wait4(child.pid, 0)
        is_ended = os.waitstatus_to_exitcode(status) == -signal.SIGXCPU
        seconds.append(limit if is_ended else usage.ru_utime + usage.ru_stime)
        # A partial check has an exit code of its own.
        if os.waitstatus_to_exitcode(status) not in (0, 3) and not is_ended:
            sys.exit(f"This failed: {' '.join(map(str, command))}")
    return statistics.median(seconds), usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024)


def generated(shared: Path, scratch: Path, words: str) -> Path:
    file = scratch / f"{words.replace(' ', '-')}.pb"
    with file.open("w") as output:
        subprocess.run([sys.executable, shared / "generate", *words.split()], stdout=output, check=True)
    return file


def median_loser(transcript: dict[str, Any]) -> str:
    totals: dict[str, str] = transcript["totals"]
    losers = sorted(set(totals) - set(transcript["winners"]), key=lambda id: (float(totals[id]), id))
    return losers[len(losers) // 2]


def whole_warszawa(shared: Path) -> list[Path]:
    return sorted((shared / "cities").glob("Poland_Warszawa_2026*.pb"))


def run_jobs(shared: Path, scratch: Path) -> None:
    def transcript(name: str, *words: str | Path) -> Path:
        measured(["count", *words, "--json"], scratch / name, 1)
        return scratch / name

    pots, elections = whole_warszawa(shared), shared / "elections"
    merged = transcript("merged.json", *pots, "--pots", "merged")
    loser = median_loser(json.loads(merged.read_text()))
    sizes = ["score 500 60 10", "decimal 300 60 20", "approval 70000 1500 20", "default 70000 500 3"]
    score, decimal, approval, default = (generated(shared, scratch, words) for words in sizes)
    would_win: Words = ["explain", *pots, "--pots", "merged", "--project", loser, "--would-win"]
    fine: Words = ["count", elections / "Poland_Warszawa_2026.pb", "--step", "0.000000001"]
    jobs: list[tuple[str, int, Words]] = [
        ("Count Warszawa 2026, merged", 15, ["count", *pots, "--pots", "merged", "--json"]),
        ("`verify --quick` that", 100, ["verify", "--quick", *pots, merged]),
        ("`explain --would-win` for its median loser", 150, would_win),
        ("`verify --quick` `score 500 60 10`", 20, ["verify", "--quick", score, transcript("score.json", score)]),
        ("`verify --quick` `decimal 300 60 20`", 50, ["verify", "--quick", decimal, transcript("cents.json", decimal)]),
        ("`receipt --raise none`, `approval 70000 1500 20`", 30, ["receipt", approval, "--raise=none", "--voter=1"]),
        ("`count --raise none --fill phragmen` on that", 50, ["count", approval, "--raise=none", "--fill=phragmen"]),
        ("Warszawa 2026, `--step 0.000000001`", 50, fine),
        ("`default 70000 500 3`", 150, ["count", default]),
    ]
    table("Job", "Time", "Memory", "In counts of Łódź", "Target")
    for name, target, words in jobs:
        # Beside each job, since the machine's speed drifts.
        unit, _ = measured(["count", elections / "Poland_Lodz_2022.pb"], scratch / "output", 7)
        seconds, peak = measured(words, scratch / "output")
        row(name, shown(seconds), f"{peak / MIB:.0f} MiB", f"{seconds / unit:.0f}", str(target))


def run_corners(shared: Path, scratch: Path) -> None:
    """Jobs whose targets are multiples of the default count of the same vote."""
    pots, elections, output = whole_warszawa(shared), shared / "elections", scratch / "output"
    merged: Words = [*pots, "--pots", "merged"]
    budapest, warszawa = elections / "Hungary_Budapest_2024.pb", elections / "Poland_Warszawa_2026.pb"
    wide, long = (generated(shared, scratch, words) for words in ["approval 5000 3000 5", "approval 600000 300 5"])
    would_win: Words = ["explain", warszawa, "--project=1822", "--would-win", "--rule=exact-shares"]
    table("Job", "Time", "Memory", "In default counts", "Target")

    def time(name: str, target: int, unit: float, words: Words) -> None:
        seconds, peak = measured(words, output, 1)
        row(name, shown(seconds), f"{peak / MIB:.0f} MiB", f"{seconds / unit:.1f}", str(target))

    def default(*vote: str | Path) -> float:
        return measured(["count", *vote], output)[0]

    time("Budapest 2024, `exact-shares`", 10, default(budapest), ["count", budapest, "--rule=exact-shares"])
    time("Warszawa 2026, `--would-win`, `exact-shares`", 50, default(warszawa), would_win)
    time("`approval 5000 3000 5`, `spent-score`", 10, default(wide), ["count", wide, "--rule=spent-score"])
    time("`approval 600000 300 5`, `convert --to xlsx`", 20, default(long), ["convert", long, "--to=xlsx"])
    unit = default(*merged)
    for rule in ["exact-shares", "spent-score"]:
        time(f"Merged, `{rule}`", 5, unit, ["count", *merged, "--rule", rule])
    for rule in RULES:
        measured(["count", *merged, "--rule", rule, "--json"], scratch / "transcript.json", 1)
        time(f"Merged, `verify`, `{rule}`", 15, unit, ["verify", *pots, scratch / "transcript.json"])
    few, many = (default(generate.equal_costs(scratch / "equal.pb", projects)) for projects in [600, 3000])
    print(f"\nWith 7 voters, 600 projects of equal cost take {shown(few)}, and 3,000 take {shown(many)}.", end=" ")
    print(f"That is {many / few:.0f} times as long, and the square would be 25.")
