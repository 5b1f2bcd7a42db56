// When a build compiles the command-line program. A stand-in for Cargo notes what it is asked.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, utimesSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { test } from "node:test";
import { root } from "../web/files.js";
import { scratchFolder } from "../web/site.js";

const folder = scratchFolder();
const CARGO = `#!/bin/sh
if [ "$1" = metadata ]; then echo '{ "target_directory": "target" }'; else echo "$@" >asked; fi
`;
writeFileSync(join(folder, "cargo"), CARGO, { mode: 0o755 });

let clock = 1e9;
function edit(path) {
  mkdirSync(dirname(join(folder, path)), { recursive: true });
  writeFileSync(join(folder, path), "");
  utimesSync(join(folder, path), ++clock, clock);
}

/** Runs the hook with this process in Trunk's place, or under a new one. Gives the profile that it compiled, if any. */
function compiled(settings = {}, { isNewTrunk = false } = {}) {
  writeFileSync(join(folder, "asked"), "");
  const hook = [process.execPath, join(root, "scripts/lib/program.js")];
  const [program, ...words] = isNewTrunk ? ["sh", "-c", '"$@"; exit', "sh", ...hook] : hook;
  execFileSync(program, words, { cwd: folder, env: { PATH: folder + delimiter + process.env.PATH, TRUNK_PROFILE: "debug", ...settings } });
  return /--profile=(\S+)/.exec(readFileSync(join(folder, "asked"), "utf8"))?.[1];
}

edit("crates/publish/src/lib.rs");
edit("src/cli/mod.rs");

test("in development, only a new Trunk or an edit to publishing compiles the program again", () => {
  assert.equal(compiled(), "web-dev");
  edit("crates/explain/src/narration/page/caption.rs");
  assert.equal(compiled(), undefined);
  edit("crates/publish/src/lib.rs");
  assert.equal(compiled(), "web-dev");
  assert.equal(compiled({}, { isNewTrunk: true }), "web-dev");
});

test("a release compiles it every time, optimised if there are elections, unless a program is named", () => {
  const release = { TRUNK_PROFILE: "release" };
  assert.deepEqual([compiled(release), compiled(release)], ["web-dev", "web-dev"]);
  assert.equal(compiled({ ...release, COMMON_PURSE_PABULIB: "folder" }), "release");
  assert.equal(compiled({ ...release, COMMON_PURSE_PROGRAM: "program" }), undefined);
});
