// What a release does to the WebAssembly modules after Trunk has built them.

import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { basename, dirname, join } from "node:path";
import { fail } from "./report.js";

/** Older versions damage wasm-bindgen's output. */
const OLDEST_WASM_OPT = 117;
const WASM_OPT_FLAGS = ["--strip-debug", "--strip-producers", "--enable-bulk-memory", "--enable-nontrapping-float-to-int"];
/** A browser compiles each function at its first call. Inlining into a caller makes it compile code that never runs. */
const SPEED_FLAGS = ["-O3", "--one-caller-inline-max-function-size=0"];

/** @type {string} */
export const target = JSON.parse(execFileSync("cargo", ["metadata", "--no-deps", "--format-version=1"], { encoding: "utf8" })).target_directory;

/**
 * Where Trunk has wasm-bindgen write.
 * @param {boolean} isRelease
 */
export const bindgenFolder = (isRelease) => join(target, "wasm-bindgen", isRelease ? "release" : "debug");

/**
 * Empty if there is no such program.
 * @param {string} program
 */
const versionOf = (program) => spawnSync(program, ["--version"], { encoding: "utf8" }).stdout?.trim() ?? "";

/**
 * @param {string} program
 * @param {string[]} words
 */
export function run(program, ...words) {
  const { error, status } = spawnSync(program, words, { stdio: "inherit", env: { ...process.env, RUST_LOG: "error" } });
  if (error) fail(`${program} could not be started. scripts/build installs it.`);
  if (status !== 0) fail(`${program} failed.`);
}

/** The one that Trunk has just used: on PATH, or else in Trunk's folder of downloads. */
function wasmBindgen() {
  const version = /name = "wasm-bindgen"\s+version = "(.*)"/.exec(readFileSync("Cargo.lock", "utf8"))?.[1];
  const caches = [
    join(process.env.XDG_CACHE_HOME ?? join(homedir(), ".cache"), "trunk"),
    join(homedir(), "Library/Caches/dev.trunkrs.trunk"),
    join(process.env.LOCALAPPDATA ?? homedir(), "trunkrs/trunk/cache"),
  ];
  const programs = ["wasm-bindgen", ...caches.map((cache) => join(cache, `wasm-bindgen-${version}`, "wasm-bindgen"))];
  return programs.find((program) => versionOf(program).split(" ")[1] === version) ?? fail(`Put wasm-bindgen ${version} on PATH.`);
}

/**
 * The loader of the parts streams them, which fails on a host that does not send them as `application/wasm`.
 * @param {string} loader
 */
function withoutNeedOfMimeType(loader) {
  const [script, streaming] = [readFileSync(loader, "utf8"), "WebAssembly.instantiateStreaming(src, imports)"];
  if (!script.includes(streaming)) fail(`${loader} no longer loads its parts as scripts/lib/modules.js expects.`);
  writeFileSync(loader, script.replaceAll(streaming, "WebAssembly.instantiate(await (await src).arrayBuffer(), imports)"));
}

/**
 * Replaces one of Trunk's programs with its parts. The cut must come before wasm-bindgen, so it starts again from
 * Cargo's module.
 * @param {string} name
 * @param {string} profile
 * @param {string} folder
 */
export function split(name, profile, folder) {
  rmSync(folder, { recursive: true });
  run("wasm-split-cli", "--out-name", name, join(target, "wasm32-unknown-unknown", profile, `${name}.wasm`), folder);
  const main = join(folder, `${name}.wasm`);
  run(wasmBindgen(), "--target=web", "--no-typescript", "--keep-lld-exports", "--no-demangle", `--out-dir=${folder}`, main);
  rmSync(main);
  withoutNeedOfMimeType(join(folder, "__wasm_split.js"));
}

/**
 * Puts the API that simd-engine.js compiled in the place of Trunk's.
 * @param {string} folder
 */
export function bindSimdEngine(folder) {
  run(wasmBindgen(), "--target=web", "--out-name=commonpurse", "--no-typescript", `--out-dir=${folder}`, join(target, "wasm32-unknown-unknown/engine/engine.wasm"));
}

/**
 * Optimises the two modules that count with SIMD for speed, and every other for size.
 * @param {string} site
 */
export function optimise(site) {
  if (!(parseInt(versionOf("wasm-opt").split(" ")[2]) >= OLDEST_WASM_OPT)) {
    return console.error(`No wasm-opt (Binaryen ${OLDEST_WASM_OPT} or later), so the site is a little larger`);
  }
  for (const name of readdirSync(site, { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".wasm"))) {
    const [module, hasSimd] = [join(site, name), basename(dirname(name)) === "engine"];
    const counts = hasSimd && ["commonpurse_bg.wasm", "worker_bg.wasm"].includes(basename(name));
    // Functions with like names have like code, and gzip finds it only when they stand together.
    const flags = [...(counts ? SPEED_FLAGS : ["-Oz"]), "--reorder-functions-by-name", ...(hasSimd ? ["--enable-simd"] : [])];
    run("wasm-opt", ...flags, ...WASM_OPT_FLAGS, module, "-o", module);
  }
}
