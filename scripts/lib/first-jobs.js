// Has the engine in the given folder do a first visit's jobs, and prints them in base 64 for the page.

import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";

const folder = process.argv[2];
/** @type {typeof import("../../dist/engine/commonpurse.js")} */
const engine = await import(pathToFileURL(resolve(folder, "commonpurse.js")).href);
await engine.default({ module_or_path: readFileSync(resolve(folder, "commonpurse_bg.wasm")) });
console.log(Buffer.from(engine._firstJobs()).toString("base64"));
