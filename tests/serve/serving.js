// Runs scripts/serve on a copy of the sources, which can then be edited freely.

import { spawn } from "node:child_process";
import { cpSync, readFileSync, readdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { root } from "../web/files.js";
import { freePort } from "../web/site.js";

const SOURCES = ["Cargo.lock", "Cargo.toml", "Trunk.toml", "assets", "crates", "index.html", "package.json", "scripts", "src", "style"];

/** Resolves once the first build is served. A `target/` already in the folder is kept. */
export async function serveCopy(folder, { flags = [], env = {} } = {}) {
  // Cargo finds its configuration in any folder above.
  for (const name of folder.startsWith(root) ? SOURCES : [...SOURCES, ".cargo"]) {
    rmSync(join(folder, name), { recursive: true, force: true });
    cpSync(join(root, name), join(folder, name), { recursive: true });
  }
  rmSync(join(folder, "dist"), { recursive: true, force: true });
  const port = await freePort();
  const trunk = spawn(join(folder, "scripts/serve"), flags, {
    env: { ...process.env, ...env, PORT: String(port), CARGO_TARGET_DIR: join(folder, "target") },
    stdio: ["ignore", "pipe", "pipe"],
  });
  process.on("exit", () => trunk.kill());
  let log = "";
  for (const stream of [trunk.stdout, trunk.stderr]) stream.on("data", (text) => (log += text));

  const address = `http://127.0.0.1:${port}/`;
  let response;
  while (trunk.exitCode === null && !trunk.signalCode && !(response = await fetch(address).catch(() => {}))) await sleep(250);
  if (!response?.ok) {
    trunk.kill();
    throw new Error(`scripts/serve failed:\n${log}`);
  }

  /** Changes the first file under `path` that matches. It saves as many editors do, by renaming a new file. */
  function edit(path, pattern, replacement) {
    const names = path.endsWith("/") ? readdirSync(join(folder, path), { recursive: true }).filter((name) => name.includes(".")) : [""];
    const file = names.map((name) => join(folder, path, name)).find((name) => pattern.test(readFileSync(name, "utf8")));
    if (!file) throw new Error(`Nothing in ${path} matches ${pattern}.`);
    writeFileSync(join(folder, "edited"), readFileSync(file, "utf8").replace(pattern, replacement));
    renameSync(join(folder, "edited"), file);
  }

  return {
    address,
    pid: trunk.pid,
    edit,
    /** Edits one view, and waits until the page has reloaded with the change. */
    async editView(page) {
      const mark = `data-edit-${Date.now()}`.replace(/\d/g, (digit) => "abcdefghij"[digit]);
      edit("src/ui/", /<main(?=\s)/, `<main ${mark}=""`);
      await page.locator(`main[${mark}]`).waitFor();
    },
    stop: () => trunk.kill(),
  };
}
