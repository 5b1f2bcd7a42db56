"""Writes seeded elections of any size."""

import itertools
import random
from pathlib import Path


def write(path: Path, budget: int, costs: list[int], ballots: list[set[int]]) -> Path:
    lines = ["META", "key;value", f"budget;{budget}", "vote_type;approval", "PROJECTS", "project_id;cost"]
    lines += [f"{project};{cost}" for project, cost in enumerate(costs)]
    lines += ["VOTES", "voter_id;vote"]
    lines += [f"{voter};{','.join(map(str, sorted(ballot)))}" for voter, ballot in enumerate(ballots)]
    path.write_text("\n".join(lines) + "\n")
    return path


def city(path: Path, voters: int) -> Path:
    """300 projects, 100 a voter to spend, and 1 to 9 ticks a ballot. The size changes nothing else."""
    chance, projects = random.Random(2026), range(300)
    costs = [chance.randint(20, 400) * voters // 100 for _ in projects]
    appeal = list(itertools.accumulate(chance.lognormvariate(0, 0.8) for _ in projects))
    ballots = [set(chance.choices(projects, cum_weights=appeal, k=chance.randint(1, 9))) for _ in range(voters)]
    return write(path, 100 * voters, costs, ballots)


def rich_village(path: Path) -> Path:
    """Ten voters with a budget of a million million."""
    chance, projects = random.Random(2026), range(15)
    costs = [chance.randint(3 * 10**10, 3 * 10**11) for _ in projects]
    return write(path, 10**12, costs, [set(chance.sample(projects, 4)) for _ in range(10)])


def equal_costs(path: Path, projects: int) -> Path:
    """Seven voters who each tick half of the projects, of which half can be funded. Nearly every round is a tie."""
    chance = random.Random(2026)
    ballots = [set(chance.sample(range(projects), projects // 2)) for _ in range(7)]
    return write(path, 50 * projects, [100] * projects, ballots)
