// Trunk's post_build hook. It turns Trunk's staging folder into the site.

import { copyFileSync, cpSync, readFileSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join, sep } from "node:path";
import { bindSimdEngine, bindgenFolder, optimise, split } from "./modules.js";
import { packSmallChunks } from "./packs.js";
import { publish } from "./publish.js";
import { fail } from "./report.js";

const site = process.env.TRUNK_STAGING_DIR ?? fail("Trunk runs this hook. Use scripts/build.");
const build = join(site, "build");
const isRelease = process.env.TRUNK_PROFILE === "release";
const STYLE_OF_STATIC_PAGES = ["colours", "base", "frame", "outcome", "district"];

/** @param {string[]} path */
const read = (...path) => readFileSync(join(...path), "utf8");

/**
 * Drops the comments, and the app's link, which Trunk leaves in when it injects no script.
 * @param {string} page
 */
const tidied = (page) => page.replace(/<!--.*?-->|<link\s[^>]*data-trunk[^>]*>/gs, "").replace(/\n\s*\n/g, "\n");

/**
 * Joins the style files, in the page's order. The static pages get only the few that they need.
 * @param {string} page
 */
function withOneStylesheet(page) {
  const link = /<link rel="stylesheet" href="\.\/([^"]+)"\s*\/?>/g;
  const names = [...page.matchAll(link)].map(([, name]) => name);
  const unlisted = readdirSync("style").find((name) => name.endsWith(".css") && !names.includes(name));
  if (unlisted) fail(`Add style/${unlisted} to the list of style files in index.html.`);
  writeFileSync(join(build, "style.css"), names.map((name) => read(site, name)).join(""));
  writeFileSync(join(build, "pages.css"), STYLE_OF_STATIC_PAGES.map((name) => read(site, `${name}.css`)).join(""));
  names.forEach((name) => rmSync(join(site, name)));
  return page.replace(link, (_, name) => (name === names[0] ? '<link rel="stylesheet" href="build/style.css" />' : ""));
}

/**
 * `trunk serve` adds an inline script that reloads the page. The page's policy runs it only from a file,
 * where Trunk's server does not fill in its own address.
 * @param {string} page
 */
function withReloaderInFile(page) {
  return page.replace(/<script>(.*?__TRUNK_ADDRESS__.*?)<\/script>/s, (_, script) => {
    const filled = script.replace("'{{__TRUNK_ADDRESS__}}'", "location.host").replace("'{{__TRUNK_WS_BASE__}}'", "new URL('.', location.href).pathname");
    writeFileSync(join(site, "reload.js"), filled);
    return '<script src="reload.js"></script>';
  });
}

/** Makes one catalogue of each language's folder. The words of "Run a vote" stay apart, and are fetched with it. */
function joinCatalogues() {
  const locales = join(build, "locales");
  for (const entry of readdirSync(locales, { withFileTypes: true })) {
    const folder = join(locales, entry.name);
    if (entry.isDirectory()) {
      const files = readdirSync(folder).filter((name) => name.endsWith(".ftl") && name !== "run.ftl").sort();
      writeFileSync(`${folder}-run.txt`, read(folder, "run.ftl"));
      writeFileSync(`${folder}.txt`, files.map((name) => read(folder, name)).join(""));
    }
    rmSync(folder, { recursive: true });
  }
}

/** Completes the folder that other programs use. Only its copy of the workbooks has the types. */
function publishEngine() {
  const [workbooks, engine] = [join(build, "workbooks"), join(site, "engine")];
  cpSync(workbooks, engine, { recursive: true });
  rmSync(join(workbooks, "workbooks.d.ts"));
  for (const name of ["commonpurse_bg.wasm.d.ts", "workbooks_bg.wasm.d.ts"]) copyFileSync(join(bindgenFolder(isRelease), name), join(engine, name));
  // Lets Node read the engine as an ES module wherever the folder is copied.
  writeFileSync(join(engine, "package.json"), '{ "type": "module" }\n');
}

/** Lists what a copy of the app needs, for use offline and for a town's own site. */
function listAppFiles() {
  const beside = readdirSync(site).filter((name) => /^icon|webmanifest$/.test(name));
  const files = readdirSync(build, { recursive: true, encoding: "utf8" }).filter((name) => statSync(join(build, name)).isFile());
  const built = [...files.map((name) => name.replaceAll(sep, "/")).sort(), "files.json"].map((name) => `build/${name}`);
  writeFileSync(join(build, "files.json"), JSON.stringify([...beside, ...built]));
}

// Trunk's worker is kept for browsers without SIMD.
cpSync(join(build, "engine"), join(build, "plain-engine"), { recursive: true });
if (isRelease) {
  bindSimdEngine(join(site, "engine"));
  split("worker", "engine", join(build, "engine"));
  split("app", "app", join(build, "app"));
  optimise(site);
  // A first count saves its election.
  packSmallChunks(join(build, "app"), "storage");
}
publishEngine();
joinCatalogues();

const page = read(site, "index.html");
const isServed = page.includes("__TRUNK_ADDRESS__");
writeFileSync(join(build, "page-template.txt"), tidied(withOneStylesheet(withReloaderInFile(page))).replaceAll('="./build/', '="build/'));
listAppFiles();
publish(site);
if (isServed) copyFileSync("assets/web/no-service-worker.js", join(site, "service-worker.js"));
