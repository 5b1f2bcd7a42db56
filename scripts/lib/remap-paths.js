// Trunk's pre_build hook. Panic messages name source files, and those of libraries lie in a folder that holds the
// builder's name. Cargo's configuration cannot refer to that folder, so it includes the file that is written here.

import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join, resolve } from "node:path";

const cargoHome = resolve(process.env.CARGO_HOME || join(homedir(), ".cargo"));
const flags = JSON.stringify([`--remap-path-prefix=${cargoHome}=cargo`]);
const [file, text] = [".cargo/remap-paths.toml", `target.wasm32-unknown-unknown.rustflags = ${flags}\n`];
mkdirSync(".cargo", { recursive: true });
// Another build may be reading the file.
if (!existsSync(file) || readFileSync(file, "utf8") !== text) writeFileSync(file, text);
