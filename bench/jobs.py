"""The slowest jobs of the command line, in processor time, as multiples of one count of Łódź 2022."""

import json
import os
import statistics
import subprocess
import sys
from pathlib import Path

from measure import MIB, ROOT
from tables import row, shown, table

Words = list[str | Path]
RUNS = 3


def measured(words: Words, output: Path, runs: int = RUNS) -> tuple[float, int]:
    """Gives the median processor time, and the peak memory in bytes."""
    seconds, command = [], [ROOT / "target/release/commonpurse", *words]
    for _ in range(runs):
        with output.open("w") as file, subprocess.Popen(command, stdout=file, stderr=subprocess.DEVNULL) as child:
            _, status, usage = os.wait4(child.pid, 0)
        # A partial check has an exit code of its own.
        if os.waitstatus_to_exitcode(status) not in (0, 3):
            sys.exit(f"This failed: {' '.join(map(str, command))}")
        seconds.append(usage.ru_utime + usage.ru_stime)
    return statistics.median(seconds), usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024)


def whole_warszawa(shared: Path) -> list[Path]:
    return sorted((shared / "cities").glob("Poland_Warszawa_2026*.pb"))


def run_jobs(shared: Path, scratch: Path) -> None:
    def generated(*words: str) -> Path:
        file = scratch / f"{words[0]}.pb"
        file.write_bytes(subprocess.check_output([sys.executable, shared / "generate", *words]))
        return file

    def transcript(name: str, *words: str | Path) -> Path:
        measured(["count", *words, "--json"], scratch / name, 1)
        return scratch / name

    pots, elections = whole_warszawa(shared), shared / "elections"
    merged = transcript("merged.json", *pots, "--pots", "merged")
    counted = json.loads(merged.read_text())
    losers = sorted(set(counted["totals"]) - set(counted["winners"]), key=lambda id: (int(counted["totals"][id]), id))
    score, decimal = generated("score", "500", "60", "10"), generated("decimal", "300", "60", "20")
    approval, default = generated("approval", "70000", "1500", "20"), generated("default", "70000", "500", "3")
    would_win: Words = ["explain", *pots, "--pots", "merged", "--project", losers[len(losers) // 2], "--would-win"]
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
