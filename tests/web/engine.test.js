import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import init, { count, receipt, useWorkbooks, verify } from "../../dist/engine/commonpurse.js";
import * as workbooks from "../../dist/engine/workbooks.js";
import { election, expectedRuns, root, testFile } from "./files.js";

await init({ module_or_path: readFileSync(join(root, "dist/engine/commonpurse_bg.wasm")) });

await workbooks.default({ module_or_path: readFileSync(join(root, "dist/engine/workbooks_bg.wasm")) });

const example = readFileSync(testFile("examples", "example-1.pb"));

function optionsOf(flags, folder) {
  const options = {};
  for (const [at, flag] of flags.entries()) {
    if (flag.endsWith("compare")) options.compare = flag === "--compare";
    else if (flag === "--projects") options.projects = readFileSync(testFile(folder, flags[at + 1]));
    else if (flag.startsWith("--")) options[flag.slice(2)] = flags[at + 1];
  }
  return options;
}

test("a workbook asks for its module, until it is given", () => {
  const run = () => count(readFileSync(testFile("imports", "ticks.xlsx")), { seats: 1 });
  assert.throws(run, /useWorkbooks/);
  useWorkbooks(workbooks);
  assert.deepEqual(run().winners, ["Table tennis"]);
});

for (const folder of ["examples", "cases", "imports"]) {
  test(`the engine gives each expected result in ${folder}`, () => {
    useWorkbooks(workbooks);
    for (const { file, args, error, ...expected } of expectedRuns(folder)) {
      const run = () => count(readFileSync(testFile(folder, file)), optionsOf(args, folder));
      if (error) {
        assert.throws(run, (thrown) => thrown instanceof Error && error.every((word) => thrown.message.includes(word)));
        continue;
      }
      const transcript = run();
      const caps = transcript.rounds.filter((round) => round.phase === "equal-shares").map((round) => round.cap);
      for (const key of Object.keys(expected)) assert.deepEqual({ ...transcript, caps }[key], expected[key], `${file} ${args}`);
    }
  });
}

test("the transcript is the command line's, whatever form the file takes", () => {
  const printed = JSON.parse(readFileSync(testFile("transcripts", "example-1.format-1.json"), "utf8"));
  const padded = new Uint8Array([0, 0, ...example, 0]);
  for (const file of [example, example.toString(), Uint8Array.from(example).buffer, padded.subarray(2, -1)]) {
    assert.deepEqual(count(file), printed);
  }
});

test("options take numbers, lists and either spelling", () => {
  const { options } = count(example, { step: 0.25, minVotes: 21, ties: ["votes", "lot:7"], fill: undefined });
  assert.deepEqual([options.step, options.min_votes, options.ties], ["1/4", "21", ["votes", "lot:7"]]);
});

test("a wrong call throws an Error that names the cause, and the engine carries on", () => {
  assert.throws(() => count(example, { raise: "more" }), /“raise”: “more” is not one of these/);
  assert.throws(() => count(example, { rase: "none" }), /“rase”: There is no such option/);
  assert.throws(() => count(example, { step: {} }), /“step”: It must be a text/);
  assert.throws(() => count(example, "none"), /must be an object/);
  assert.throws(() => count(7), /Uint8Array/);
  assert.throws(() => count("votes/town.pb"), /“votes\/town.pb” looks like a file’s name/);
  assert.throws(() => receipt(example, { voter: 1 }), /must be an id/);
  assert.throws(() => count(new Uint8Array(101 << 20)), /100 MiB/);
  assert.equal(count(example).spent, "1000");
});

test("any text can be a project's id", () => {
  const { totals } = count(election({ projects: ["__proto__;60;", "constructor;50;"], ballots: ["__proto__"] }));
  assert.deepEqual(Object.entries(totals), [["__proto__", "1"], ["constructor", "0"]]);
});

test("verify accepts a true transcript, and names the fault in a false one", () => {
  const transcript = count(example);
  verify(example, transcript);
  transcript.rounds[1].cap = "3";
  assert.throws(() => verify(example, transcript), /Round 2, project “A”/);
});
