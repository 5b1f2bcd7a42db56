// What scripts/package makes, used from outside the checkout.

import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { copyFileSync, readFileSync, readdirSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import * as engine from "../../dist/engine/commonpurse.js";
import { openFile, winners } from "./actions.js";
import { root, testFile } from "./files.js";
import { scratchFolder, startSite } from "./site.js";

const run = (cwd, program, ...words) => execFileSync(program, words, { cwd, encoding: "utf8", stdio: "pipe" });
run(root, "scripts/package", "--built");
const packages = join(root, "target/packages");
const packed = (ending) => join(packages, readdirSync(packages).find((name) => name.endsWith(ending)));

test("the unzipped site counts under a sub-path", async () => {
  const folder = scratchFolder();
  run(folder, "unzip", "-q", packed(".zip"));
  const site = await startSite(folder);
  after(site.stop);
  await site.visit("", async (page) => {
    await openFile(page, testFile("examples", "committee.pb"));
    assert.deepEqual(await winners(page), ["A", "B", "D"]);
  });
});

test("no module names the builder's folders", () => {
  const modules = readdirSync(join(root, "dist"), { recursive: true }).filter((name) => name.endsWith(".wasm"));
  const cargoHome = process.env.CARGO_HOME || join(homedir(), ".cargo");
  assert.ok(modules.length > 0);
  assert.deepEqual(modules.filter((name) => readFileSync(join(root, "dist", name)).includes(cargoHome)), []);
});

test("the npm tarball counts in a Node script, and its types hold", () => {
  const folder = scratchFolder();
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  run(folder, "npm", "install", "--offline", "--no-audit", "--no-fund", packed(".tgz"));
  writeFileSync(join(folder, "main.js"), `
    import { readFileSync } from "node:fs";
    import init, { count } from "commonpurse";
    await init({ module_or_path: readFileSync(new URL(import.meta.resolve("commonpurse/commonpurse_bg.wasm"))) });
    console.log(count(readFileSync(process.argv[2]), { raise: "none" }).winners.join(""));`);
  assert.equal(run(folder, process.execPath, "main.js", testFile("examples", "example-1.pb")), "DACGH\n");

  const check = (line) => {
    writeFileSync(join(folder, "typed.ts"), `import { count } from "commonpurse";\n${line}`);
    return run(folder, join(root, "node_modules/.bin/tsc"), "--noEmit", "--strict", "--module", "nodenext", "typed.ts");
  };
  check('export const winners: string[] = count("", { raise: "none" }).winners;');
  assert.throws(() => check('count("", { raise: "never" });'));
});

test("real answers have exactly the keys and values that their types allow", async () => {
  await engine.default({ module_or_path: readFileSync(join(root, "dist/engine/commonpurse_bg.wasm")) });
  const file = readFileSync(testFile("examples", "example-1.pb"));
  const pots = ["1-city", "2-north", "3-south", "4-east"].map((name) => readFileSync(join(root, `tests/data/pots/${name}.pb`)));
  const regulated = { compare: true, exclusive: "A,D", minChoices: 1, measures: true, ties: "votes,lot:7" };
  const answers = [
    ["Transcript[]", [{}, regulated, { rule: "phragmen" }, { rule: "spent-score" }].map((options) => engine.count(file, options))],
    ["SeparateTranscript", engine.count(pots, { measures: true })],
    ["MergedTranscript", engine.count(pots, { pots: "merged", measures: true })],
    ["Receipt[]", [engine.receipt(file, 1, regulated), engine.receipt(pots, "v1")]],
    ["Explanation[]", [...engine.wouldWin(file, ["A", "D", "E"], regulated), engine.explain(pots, engine.count(pots).winners[0])]],
    ["Audit[]", [engine.audit(file, { minVotes: 50 }), engine.audit(pots, { pots: "merged" })]],
    ["Measures", engine.measures(pots, { pots: "merged" })],
  ];
  const folder = scratchFolder();
  copyFileSync(join(root, "dist/engine/commonpurse.d.ts"), join(folder, "engine.d.ts"));
  const lines = answers.map(([type, answer], at) => `export const answer${at}: import("./engine").${type} = ${JSON.stringify(answer)};`);
  writeFileSync(join(folder, "typed.ts"), lines.join("\n"));
  assert.equal(spawnSync(join(root, "node_modules/.bin/tsc"), ["--noEmit", "--strict", "typed.ts"], { cwd: folder, encoding: "utf8" }).stdout, "");
});
