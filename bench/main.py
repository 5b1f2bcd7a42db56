"""The benchmark of docs/speed.md. It prints Markdown."""

import argparse
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

import generate
from jobs import run_corners, run_jobs, whole_warszawa
from matrix import run_matrix, run_matrix_in_page
from measure import MIB, ROOT, Result, native, peer, wasm
from tables import row, shown, table

FILES = {
    "Świecie 2023": "Poland_Swiecie_2023",
    "Wieliczka 2023": "Poland_Wieliczka_2023_Green_Budget",
    "Łódź 2022": "Poland_Lodz_2022",
    "Warszawa 2026": "Poland_Warszawa_2026",
    "Częstochowa 2020": "Poland_Czestochowa_2020",
    "Kraków 2024": "Poland_Krakow_2024",
    "Budapest 2022 VIII": "Hungary_Budapest_2022_VIII_Jozsefvaros",
    "Budapest 2024": "Hungary_Budapest_2024",
    "Toulouse 2022": "France_Toulouse_2022",
}
SMALL = ["Świecie 2023", "Wieliczka 2023"]
LARGE = ["Łódź 2022", "Warszawa 2026"]
FURTHER_RULES = ["bounded-overspending", "exact-shares", "phragmen", "greedy-no-skip"]
PARTS = ["phone", "chosen", "peers", "jobs", "corners", "matrix", "variants", "rules", "scale", "page", "paper"]


def cell(result: Result) -> str:
    return f"{shown(result.median)}, {result.peak_bytes / MIB:.0f} MiB"


def against_peers(files: dict[str, Path], runs: int) -> None:
    table("Election", "First five calls", "Warm", "Native", "muoblpbindings", "Ratio", "pabutools", "Ratio")
    ratios = []
    for name in SMALL + LARGE:
        ours, ours_native = wasm(files[name]), native(files[name])
        peers = [peer(other, files[name], runs) for other in ["muoblpbindings", "pabutools"][: 1 + (name in SMALL)]]
        if ours.transcript != ours_native.transcript or any(other.winners != ours.winners for other in peers):
            sys.exit(f"The counts of {name} disagree.")
        ratios.append(peers[0].median / ours.first_five)
        cells = [text for other in peers for text in (cell(other), f"{other.median / ours.first_five:.0f}×")]
        row(name, shown(ours.first_five), cell(ours), cell(ours_native), *(cells + ["", ""])[:4])
    row("Geometric mean", "", "", "", "", f"{statistics.geometric_mean(ratios):.0f}×", "", "")


def compared(what: str, seconds: float, other: str, others_seconds: float) -> None:
    row(what, shown(seconds), other, shown(others_seconds), f"{seconds / others_seconds:.2g}")


def variants(files: dict[str, Path], scratch: Path) -> None:
    table("Count", "Time", "Beside", "Time", "Ratio")
    for name, kind in [("Częstochowa 2020", "points"), ("Kraków 2024", "ranked")]:
        own, as_ticks = wasm(files[name]), {"ballots": "approval"}
        step = float(wasm(files[name], as_ticks).raised_by / own.shares)
        ticks = wasm(files[name], as_ticks | {"step": f"{step:.4f}"})
        compared(f"{name}, {kind}, {own.shares} shares", own.median, f"As ticks, {ticks.shares} shares", ticks.median)

    district, city = wasm(files["Budapest 2022 VIII"]), wasm(files["Budapest 2024"])
    warszawa = wasm(files["Warszawa 2026"])
    compared(f"Budapest 2022 VIII, {district.shares:,} shares", district.median, "Warszawa 2026", warszawa.median)
    # At this step each share has other winners than the last, so none is skipped.
    coarse, unraised = wasm(files["Budapest 2024"], {"step": "500"}), wasm(files["Budapest 2024"], {"raise": "none"})
    each = (coarse.median - unraised.median) / coarse.shares * city.shares
    compared(f"Budapest 2024, {city.shares:,} shares", city.median, "Trying each share (estimated)", each)
    highest, overspend = (wasm(files["Wieliczka 2023"], {"raise": how}) for how in ["highest", "overspend"])
    compared("Wieliczka 2023, `highest`", highest.median, "`overspend`", overspend.median)

    table("Count", "Time")
    village = wasm(generate.rich_village(scratch / "village.pb"))
    row(f"Ten voters and a budget of 10¹², {village.shares:,} shares", shown(village.median))
    for name in ["Toulouse 2022", "Łódź 2022"]:
        for options in [
            {"rule": "spent-score"},
            {"raise": "none", "fill": "spent-score"},
            {"raise": "none", "fill": "phragmen"},
        ]:
            flags = " ".join(f"--{option} {value}" for option, value in options.items())
            row(f"{name}, `{flags}`", shown(wasm(files[name], options, base={}).median))


def further_rules(files: dict[str, Path]) -> None:
    table("Warszawa 2026", "Time", "Beside", "Time", "Ratio")
    default = wasm(files["Warszawa 2026"], base={})
    for rule in FURTHER_RULES:
        own = wasm(files["Warszawa 2026"], {"rule": rule}, base={})
        compared(f"`{rule}`", own.median, "The default count", default.median)

    table("Phragmén", "Time", "Beside", "Time", "Ratio")
    for name in ["Wieliczka 2023", "Warszawa 2026"]:
        ours = wasm(files[name], {"rule": "phragmen", "fill": "none"}, base={})
        theirs = peer("pabutools-phragmen", files[name], 1)
        # It stops at the first project that does not fit, where we pass over that one.
        if theirs.winners != set(ours.transcript["winners"][: len(theirs.winners)]):
            sys.exit(f"The counts of {name} disagree.")
        compared(name, ours.median, "pabutools", theirs.median)


def scale(million: Path, scratch: Path) -> None:
    table("Generated voters", "Shares", "Time", "WebAssembly memory", "Beside a tenth of the voters")
    seconds = {}
    for voters in [10_000, 30_000, 100_000, 300_000, 1_000_000]:
        result = wasm(million if voters == 1_000_000 else generate.city(scratch / "city.pb", voters))
        seconds[voters] = result.median
        ratio = f"{result.median / seconds[voters // 10]:.1f}" if voters // 10 in seconds else ""
        row(f"{voters:,}", str(result.shares), shown(result.median), f"{result.wasm_bytes / MIB:.0f} MiB", ratio)


def main() -> None:
    parser = argparse.ArgumentParser(prog="scripts/bench", description=__doc__)
    parser.add_argument("--elections", type=Path, required=True, help="the folder of Pabulib files")
    parser.add_argument("--only", choices=PARTS, action="append", help="run one part")
    parser.add_argument("--peer-runs", type=int, default=3, help="runs of each peer on each file")
    parser.add_argument("--equalshares", type=Path, help="a checkout of equalshares/equalshares-compute-tool")
    arguments = parser.parse_args()
    parts = arguments.only or PARTS
    files = {name: arguments.elections / f"{file}.pb" for name, file in FILES.items()}
    if missing := [file for file in files.values() if not file.is_file()]:
        sys.exit(f"{missing[0]} is missing. Pabulib has the files; name their folder with --elections.")

    with tempfile.TemporaryDirectory() as folder:
        scratch = Path(folder)
        million = scratch / "million.pb"
        if "chosen" in parts and arguments.equalshares:
            named = [word for name in SMALL + LARGE for word in (name, str(files[name]))]
            tool = [arguments.equalshares, str(arguments.peer_runs)]
            subprocess.run(["node", ROOT / "bench/chosen.js", *tool, *named], check=True)
        elif "chosen" in parts:
            print("Choosing a file is not timed: name the peer's folder with --equalshares.", file=sys.stderr)
        if "peers" in parts:
            against_peers(files, arguments.peer_runs)
        if "jobs" in parts:
            run_jobs(arguments.elections.parent, scratch)
        if "corners" in parts:
            run_corners(arguments.elections.parent, scratch)
        if "matrix" in parts:
            run_matrix(arguments.elections.parent, scratch)
            run_matrix_in_page(arguments.elections.parent)
        if "variants" in parts:
            variants(files, scratch)
        if "rules" in parts:
            further_rules(files)
        if "scale" in parts or "page" in parts:
            generate.city(million, 1_000_000)
        if "scale" in parts:
            scale(million, scratch)
        if "page" in parts:
            pots = whole_warszawa(arguments.elections.parent)
            subprocess.run(["node", ROOT / "bench/page.js", files["Łódź 2022"], million, *pots], check=True)
        if "paper" in parts:
            subprocess.run(["node", ROOT / "bench/paper.js"], check=True)
        if "phone" in parts:
            votes = [files["Wieliczka 2023"], *whole_warszawa(arguments.elections.parent)]
            subprocess.run(["node", ROOT / "bench/phone.js", ROOT / "target/release/commonpurse", *votes], check=True)


if __name__ == "__main__":
    main()
