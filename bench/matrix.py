"""Every rule and command on every kind and size of vote, in processor time. It prints the ten worst cells."""

import json
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

from jobs import RULES, Words, generated, measured, median_loser, whole_warszawa
from measure import MIB, ROOT
from tables import row, shown, table

REAL = {
    "Wieliczka 2023": "Poland_Wieliczka_2023_Green_Budget",
    "Warszawa 2026": "Poland_Warszawa_2026",
    "Częstochowa 2020": "Poland_Czestochowa_2020",
    "Kraków 2024": "Poland_Krakow_2024",
}
# Voters and projects: a town, with ten times the voters, and with ten times the projects.
SIZES = [(5_000, 60), (50_000, 60), (5_000, 600)]
KINDS = ["approval", "score", "ordinal"]
MOST_BYTES = 1024 * MIB


@dataclass
class Cell:
    vote: str
    job: str
    seconds: float
    peak_bytes: int
    default_seconds: float


def first_voter(file: Path) -> str:
    return file.read_text().split("\nVOTES\n")[1].splitlines()[1].split(";")[0]


def cells_of(name: str, files: list[Path], folder: Path, limit: int) -> list[Cell]:
    folder.mkdir()
    vote: Words = [*files, "--pots", "merged"] if len(files) > 1 else [*files]
    default, _ = measured(["count", *vote], folder / "output")
    cells = []

    def time(job: str, words: Words, output: str = "output") -> None:
        cells.append(Cell(name, job, *measured(words, folder / output, 1, limit), default))

    for rule in RULES:
        counted: Words = [*vote, "--rule", rule]
        time(f"`count`, `{rule}`", ["count", *counted, "--json"], "transcript.json")
        if cells[-1].seconds >= limit:
            continue
        transcript = json.loads((folder / "transcript.json").read_text())
        loser = ["--project", median_loser(transcript)]
        time(f"`verify`, `{rule}`", ["verify", *files, folder / "transcript.json"])
        time(f"`receipt`, `{rule}`", ["receipt", *counted, "--voter", first_voter(files[0])])
        time(f"`explain`, `{rule}`", ["explain", *counted, *loser])
        time(f"`explain --would-win`, `{rule}`", ["explain", *counted, *loser, "--would-win"])
        if transcript["ballots"] == "approval":
            time(f"`audit`, `{rule}`", ["audit", *counted])
    for to in ["pb", "json", "xlsx"] if len(files) == 1 else []:
        time(f"`convert --to {to}`", ["convert", *files, "--to", to])
    return cells


def run_matrix(shared: Path, scratch: Path, limit: int = 120, worst: int = 10) -> None:
    votes = {"Warszawa 2026, merged": whole_warszawa(shared)}
    votes |= {name: [shared / "elections" / f"{file}.pb"] for name, file in REAL.items()}
    for words in (f"{kind} {voters} {projects} 5" for kind in KINDS for voters, projects in SIZES):
        votes[f"`{words}`"] = [generated(shared, scratch, words)]
    with ThreadPoolExecutor(2) as pool:
        found = pool.map(
            lambda at, name: cells_of(name, votes[name], scratch / str(at), limit), range(len(votes)), votes
        )
        cells = sorted((cell for cells in found for cell in cells), key=lambda cell: -cell.seconds)
    table(f"The worst of {len(cells)} cells", "Job", "Time", "Memory", "In default counts")
    for cell in cells[:worst]:
        seconds = f"over {limit} s" if cell.seconds >= limit else shown(cell.seconds)
        memory, ratio = f"{cell.peak_bytes / MIB:.0f} MiB", f"{cell.seconds / cell.default_seconds:.0f}"
        row(cell.vote, cell.job, seconds, memory, ratio)
    largest = max(cells, key=lambda cell: cell.peak_bytes)
    print(f"\nThe most memory is {largest.peak_bytes / MIB:.0f} MiB, for {largest.job} on {largest.vote}.")
    if largest.peak_bytes > MOST_BYTES:
        sys.exit("That is over 1 GiB.")


def run_matrix_in_page(shared: Path) -> None:
    files = [shared / "elections" / f"{file}.pb" for file in REAL.values()]
    subprocess.run(["node", ROOT / "bench/rules.js", *files, "--", *whole_warszawa(shared)], check=True)
