// Serves the built site from a sub-path, and opens it in Chromium.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { once } from "node:events";
import { appendFileSync, cpSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { chromium } from "playwright-core";
import sirv from "sirv";
import { program, root } from "./files.js";

export const DESKTOP = { width: 1280, height: 720 };
export const PHONE = { width: 360, height: 740 };

/** Only the tests of offline use let the site store itself. */
const BLOCKED = /Service Worker registration blocked by Playwright/;
const SUB_PATH = "/some/sub-path";

/** A folder that goes when the tests end. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "common-purse-"));
  process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** A folder with copies of these files. One given as `[name, text]` is made. */
export function folderOf(files) {
  const folder = scratchFolder();
  files.forEach((file) => (Array.isArray(file) ? writeFileSync(join(folder, file[0]), file[1]) : cpSync(file, join(folder, basename(file)))));
  return folder;
}

/** Another build of the site, with these election files, and with more style to tell it apart. */
export function rebuilt({ elections = [], pabulib = [], style = "", snapshot, url, onReport, publisher = program }) {
  const site = scratchFolder();
  cpSync(join(root, "dist"), site, { recursive: true });
  appendFileSync(join(site, readdirSync(site).find((name) => name.startsWith("build-")), "style.css"), style);
  const flags = { elections: elections.length && folderOf(elections), pabulib: pabulib.length && folderOf(pabulib), "pabulib-date": snapshot, url };
  const given = Object.entries(flags).flatMap(([name, value]) => (value ? [`--${name}`, value] : []));
  const { status, stderr } = spawnSync(publisher, ["publish", site, ...given], { encoding: "utf8" });
  if (status !== 0) throw new Error(stderr);
  onReport?.(stderr);
  return site;
}

export async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** With `gzip`, a file's `.gz` twin is sent in its place. */
export async function startServer(folder = join(root, "dist"), { gzip = false } = {}) {
  let files = sirv(folder, { dev: true, gzip });
  const [extras, neighbours] = [new Map(), new Map()];
  const server = createServer((request, response) => {
    if (!files) return request.socket.destroy();
    if (extras.has(request.url)) return response.end(extras.get(request.url));
    for (const [path, other] of neighbours) {
      if (request.url.startsWith(`${path}/`)) return other(Object.assign(request, { url: request.url.slice(path.length) }), response);
    }
    if (!request.url.startsWith(`${SUB_PATH}/`)) return response.writeHead(404).end();
    request.url = request.url.slice(SUB_PATH.length);
    files(request, response);
  });
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  const origin = `http://127.0.0.1:${server.address().port}`;
  return {
    origin,
    address: `${origin}${SUB_PATH}/`,
    /** Serves one more file, outside the site's folder. */
    publish: (path, text) => extras.set(path, text),
    /** Serves another site beside this one. */
    mount: (path, other) => neighbours.set(path, sirv(other, { dev: true })),
    /** Serves another folder from now on. With none, it answers nothing. */
    serve: (other) => (files = other && sirv(other, { dev: true })),
    stop: () => server.close().closeAllConnections(),
  };
}

export async function startSite(folder, serving) {
  const server = await startServer(folder, serving);
  const browser = await chromium.launch({ executablePath: process.env.CHROMIUM });

  return {
    ...server,

    /** Runs `steps` on a page of a new profile. A console error or a request to another origin fails the visit. */
    async visit(address, steps, { expectedErrors = [], prepare, startsUp = true, ...options } = {}) {
      const context = await browser.newContext({ viewport: DESKTOP, reducedMotion: "reduce", serviceWorkers: "block", ...options });
      const [errors, foreign] = [[], []];
      context.on("console", (message) => ["error", "warning"].includes(message.type()) && errors.push(message.text()));
      context.on("weberror", (error) => errors.push(String(error.error())));
      context.on("request", (request) => new URL(request.url()).origin !== server.origin && foreign.push(request.url()));
      try {
        await prepare?.(context);
        context.setDefaultTimeout(Number(process.env.PATIENCE_MS ?? 60_000));
        const page = await context.newPage();
        await page.goto(server.address + address);
        if (startsUp) await page.locator("main:not([data-state=counting])").waitFor();
        await steps(page);
      } finally {
        await context.close();
        assert.deepEqual(errors.filter((error) => ![BLOCKED, ...expectedErrors].some((expected) => expected.test(error))), []);
      }
      assert.deepEqual(foreign, []);
    },

    async stop() {
      await browser.close();
      server.stop();
    },
  };
}
