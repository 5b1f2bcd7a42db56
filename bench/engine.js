// Times the WebAssembly engine from a file's bytes to its transcript: engine.js FILE OPTIONS_AS_JSON

import { readFileSync } from "node:fs";
import init, { count } from "../dist/engine/commonpurse.js";

const [LEAST_RUNS, LEAST_SECONDS] = [5, 2];

const [file, options] = [readFileSync(process.argv[2]), JSON.parse(process.argv[3])];
const { memory } = await init({ module_or_path: readFileSync(new URL("../dist/engine/commonpurse_bg.wasm", import.meta.url)) });

const seconds = [];
let transcript;
for (let spent = 0; seconds.length < LEAST_RUNS || spent < LEAST_SECONDS; spent += seconds.at(-1)) {
  const start = performance.now();
  transcript = count(file, options);
  seconds.push((performance.now() - start) / 1000);
}
console.log(JSON.stringify({ seconds, transcript, wasm_bytes: memory.buffer.byteLength }));
