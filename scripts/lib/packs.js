// The code that some parts of the app share comes as two hundred modules, most of a few hundred bytes. Asking for each
// would take longer than fetching it, so the small ones travel as the custom sections of two modules.

import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fail } from "./report.js";

const MOST_BYTES_PACKED = 2000;
const EMPTY_MODULE = Buffer.from([0, 97, 115, 109, 1, 0, 0, 0]);
const FETCH_OF_A_CHUNK = /fetch\(new URL\("\.\/(chunk_\d+)\.wasm", import\.meta\.url\)\)/g;

/** Stands in for `fetch` in the loader. A pack that could not be fetched is asked for again. */
const UNPACKING = `
const packs = {};
async function unpack(pack, name) {
  packs[pack] ??= fetch(new URL(pack, import.meta.url)).then((answer) => answer.arrayBuffer()).then(WebAssembly.compile);
  const module = await packs[pack].catch((error) => { delete packs[pack]; throw error; });
  return { arrayBuffer: () => WebAssembly.Module.customSections(module, name)[0] };
}
`;

/**
 * A custom section. Its length is written in two bytes of LEB128.
 * @param {string} name
 * @param {Buffer} bytes
 */
function section(name, bytes) {
  const length = 1 + name.length + bytes.length;
  return Buffer.concat([Buffer.from([0, 128 | (length & 127), length >> 7, name.length]), Buffer.from(name), bytes]);
}

/**
 * @param {string} folder
 * @param {string} firstPart It has a pack of its own, so that it need not wait for the other.
 */
export function packSmallChunks(folder, firstPart) {
  const loader = join(folder, "__wasm_split.js");
  const script = readFileSync(loader, "utf8");
  const needed = new RegExp(`_load_${firstPart} = [^]*?, \\[(.*)\\]`).exec(script)?.[1].match(/chunk_\d+/g) ?? fail(`${loader} has no part ${firstPart}.`);
  /** @type {Record<string, Buffer[]>} */
  const packs = {};
  const rewritten = script.replaceAll(FETCH_OF_A_CHUNK, (call, /** @type {string} */ name) => {
    const [file, pack] = [join(folder, `${name}.wasm`), needed.includes(name) ? "pack_first.wasm" : "pack_rest.wasm"];
    const bytes = readFileSync(file);
    if (bytes.length > MOST_BYTES_PACKED) return call;
    rmSync(file);
    (packs[pack] ??= [EMPTY_MODULE]).push(section(name, bytes));
    return `unpack("${pack}", "${name}")`;
  });
  if (rewritten === script) fail(`${loader} no longer fetches its chunks as scripts/lib/packs.js expects.`);
  writeFileSync(loader, rewritten + UNPACKING);
  for (const [pack, sections] of Object.entries(packs)) writeFileSync(join(folder, pack), Buffer.concat(sections));
}
