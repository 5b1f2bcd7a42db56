// Finishes a site whose programs are built: assemble.js SITE [FOLDER_OF_ELECTIONS]

import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, readdirSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

const [site, elections] = process.argv.slice(2);
/** @param {string} path */
const source = (path) => readFileSync(fileURLToPath(new URL(`../../${path}`, import.meta.url)), "utf8");

/** @type {typeof import("../../dist/engine/commonpurse.js")} */
const engine = await import(pathToFileURL(resolve(site, "engine/commonpurse.js")).href);
await engine.default({ module_or_path: readFileSync(join(site, "engine/commonpurse_bg.wasm")) });

/**
 * @param {string} cause
 * @returns {never}
 */
function fail(cause) {
  console.error(`error: ${cause}`);
  process.exit(1);
}

/** Copies the elections in, and lists them. A file that the app would refuse fails the build. */
function publishElections() {
  const names = elections ? readdirSync(elections).sort() : [];
  /** @param {string} name */
  const isOurJson = (name) => name.endsWith(".json") && readFileSync(join(elections, name), "utf8").slice(0, 200).includes("common-purse");
  const files = names.filter((name) => name.endsWith(".pb") || isOurJson(name));
  if (elections && !files.length) fail(`${elections} has no .pb file, and no JSON file of Common Purse.`);
  if (files.includes("index.json")) fail(`${join(elections, "index.json")} needs another name.`);
  rmSync(join(site, "elections"), { recursive: true, force: true });
  mkdirSync(join(site, "elections"));
  const listings = files.map((name) => {
    const bytes = readFileSync(join(elections, name));
    writeFileSync(join(site, "elections", name), bytes);
    try {
      return engine._listing(name, bytes);
    } catch (error) {
      return fail(`${join(elections, name)}: ${error instanceof Error ? error.message : error}`);
    }
  });
  writeFileSync(join(site, "elections/index.json"), `[${listings.join(",\n")}]\n`);
  return files;
}

/** @param {string} folder */
const filesIn = (folder) =>
  readdirSync(join(site, folder), { recursive: true, encoding: "utf8" })
    .filter((name) => statSync(join(site, folder, name)).isFile())
    .sort();

/** @param {(string | Buffer)[]} contents */
const stampOf = (contents) => contents.reduce((hash, each) => hash.update(each), createHash("sha256")).digest("hex").slice(0, 12);

/**
 * @param {string} template
 * @param {Record<string, string>} values
 */
const filled = (template, values) => template.replace(new RegExp(Object.keys(values).join("|"), "g"), (name) => values[name]);

const published = publishElections();

// The folder is named after its contents, so a page can only ever load the files of its own build.
const unstamped = readdirSync(site).find((name) => name.startsWith("build")) ?? fail(`${site} has no build.`);
const build = `build-${stampOf(filesIn(unstamped).map((name) => readFileSync(join(site, unstamped, name))))}`;
renameSync(join(site, unstamped), join(site, build));

const home = published.length === 1 ? published[0].replace(/\.pb$/, "") : "";
const page = filled(source("index.html"), {
  BUILD_FOLDER: build,
  ELECTION_COUNT: String(published.length),
  HOME_ELECTION: home.replace(/[&"<]/g, (sign) => `&#${sign.charCodeAt(0)};`),
  FIRST_JOBS: Buffer.from(engine._firstJobs()).toString("base64"),
});
writeFileSync(join(site, "index.html"), page);

const fixed = ["./", "elections/index.json", ...readdirSync(site).filter((name) => /^icon|webmanifest$/.test(name))];
const offline = [...fixed, ...filesIn(build).map((name) => `${build}/${name}`), ...(home ? [`elections/${encodeURIComponent(published[0])}`] : [])];
const version = stampOf([page, readFileSync(join(site, "elections/index.json"))]);
writeFileSync(join(site, "service-worker.js"), filled(source("assets/web/service-worker.js"), { SITE_VERSION: version, '"SITE_FILES"': JSON.stringify(offline).slice(1, -1) }));
