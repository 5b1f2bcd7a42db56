// Where the test elections are.

import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));
const shared = process.env.COMMON_PURSE_SHARED ?? join(root, "../shared");

export const testFile = (folder, name) => join(root, "tests/data", folder, name);
export const expectedRuns = (folder) => JSON.parse(readFileSync(testFile(folder, "expected.json"), "utf8"));

/** Test options for what needs other people's elections, which this repository does not hold. */
export const needsCities = { skip: !existsSync(join(shared, "elections")) && "no folder of real elections" };
export const city = (name) => join(shared, "elections", name);

const filesIn = (folder, part) => readdirSync(folder).filter((name) => name.endsWith(".pb") && name.includes(part)).sort().map((name) => join(folder, name));
export const realElections = () => filesIn(join(shared, "elections"), "");
/** The files of a whole vote. */
export const wholeCity = (name) => filesIn(join(shared, "cities"), name);
/** An invented town of four pots. */
export const riverton = filesIn(join(root, "tests/data/pots"), "");

/** A small `.pb` file. A project is `id;cost;name`, and a ballot is its ids. */
export function election({ budget = 100, meta = "", projects, ballots }) {
  const votes = ballots.map((ballot, voter) => `${voter};${ballot}`);
  const head = `META\nkey;value\nbudget;${budget}\nvote_type;approval\n${meta}`;
  return `${head}PROJECTS\nproject_id;cost;name\n${projects.join("\n")}\nVOTES\nvoter_id;vote\n${votes.join("\n")}\n`;
}

/** The command-line program. `scripts/test` has built it by now. */
export const program = process.env.COMMON_PURSE_PROGRAM ?? join(root, "target/debug/commonpurse");
/** What it prints. */
export const commonpurse = (...words) => execFileSync(program, words, { encoding: "utf8" });
