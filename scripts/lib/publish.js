// The last step of a build, which is `commonpurse publish`. docs/building.md says which program runs, and why.

import { existsSync, mkdirSync, readFileSync, readdirSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { run, target } from "./modules.js";

const { env } = process;
const isRelease = env.TRUNK_PROFILE === "release";
/** Optimising the program takes minutes, which pays only if there are elections to count. */
const profile = isRelease && (env.COMMON_PURSE_ELECTIONS || env.COMMON_PURSE_PABULIB) ? "release" : "web-dev";

const FLAGS = {
  "--elections": env.COMMON_PURSE_ELECTIONS,
  "--pabulib": env.COMMON_PURSE_PABULIB,
  "--pabulib-date": env.COMMON_PURSE_PABULIB && env.COMMON_PURSE_PABULIB_DATE,
  "--url": env.COMMON_PURSE_URL,
  "--time-limit": env.COMMON_PURSE_SECONDS_FOR_A_VOTE,
};

/** Changes when Trunk is started again, and when the code that writes a site is edited. */
function occasion() {
  // A container gives Trunk the same id every time, so on Linux the moment of its start counts too.
  const status = `/proc/${process.ppid}/stat`;
  const start = existsSync(status) ? readFileSync(status, "utf8").split(" ")[21] : "";
  const paths = ["crates/publish", "src/cli"].flatMap((folder) => readdirSync(folder, { recursive: true, encoding: "utf8" }).map((name) => join(folder, name)));
  const edits = paths.filter((path) => path.endsWith(".rs")).map((path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0);
  return [process.ppid, start, Math.max(...edits)].join(" ");
}

/** In development, an edit to the app must not wait for the program, so the one from the last occasion serves. */
export function compileProgram() {
  if (env.COMMON_PURSE_PROGRAM) return;
  const [note, now] = [join(target, "program-compiled-for.txt"), occasion()];
  if (!isRelease && existsSync(note) && readFileSync(note, "utf8") === now) return;
  run("cargo", "build", "--locked", `--profile=${profile}`, "--package=commonpurse", "--bin=commonpurse");
  mkdirSync(target, { recursive: true });
  writeFileSync(note, now);
}

/** @param {string} site */
export function publish(site) {
  const flags = Object.entries(FLAGS).flatMap(([flag, value]) => (value ? [`${flag}=${value}`] : []));
  // Only in a release is the program sure to be as new as the app, as the first visit's answers must be.
  run(env.COMMON_PURSE_PROGRAM || join(target, profile, "commonpurse"), "publish", site, ...flags, ...(isRelease ? ["--first-visit"] : []));
}
