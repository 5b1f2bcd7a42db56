// What a visitor must fetch before a count, and when.

import assert from "node:assert/strict";
import { basename } from "node:path";
import { after, test } from "node:test";
import { gzipSync } from "node:zlib";
import { goTo, goToHash, holdBack, openFile, press, reach, setCell, stored, unfoldAuditors } from "./actions.js";
import { city, election, needsCities, riverton, testFile } from "./files.js";
import { startSite } from "./site.js";

const site = await startSite();
after(site.stop);

const STORING = { serviceWorkers: "allow" };
const SMALL = election({ projects: ["a;60;Ash"], ballots: ["a"] });

/** Like `site.visit`, but `steps` also gets the growing list of what the page, its workers and its service worker ask for. */
function watching(address, steps, options = {}) {
  const asked = [];
  const prepare = async (context) => {
    context.on("request", (request) => asked.push(request.url()));
    await options.prepare?.(context);
  };
  return site.visit(address, (page) => steps(page, asked), { ...options, prepare });
}

const modulesOfTheWorker = (asked) => [...new Set(asked.filter((url) => /engine\/.*\.wasm$/.test(url)).map((url) => basename(url)))];
const isRegistered = (page) => page.evaluate(async () => Boolean(await navigator.serviceWorker.getRegistration()));

test("a first visit and a count of Wieliczka's file take at most 1,200 KB, and the counter 400 of them", needsCities, () =>
  watching("", async (page, asked) => {
    await page.locator(".example .row").first().waitFor();
    await openFile(page, city("Poland_Wieliczka_2023_Green_Budget.pb"));
    await page.getByText("6,586 voters").first().waitFor();
    const size = async (url) => gzipSync(await (await page.request.get(url)).body()).length;
    const total = async (urls) => (await Promise.all([...new Set(urls)].map(size))).reduce((sum, bytes) => sum + bytes);
    const [all, counter] = [await total(asked), await total(asked.filter((url) => /engine\/|worker\.js/.test(url)))];
    assert.ok(all <= 1_200_000 && counter > 100_000 && counter <= 400_000, `${all} ${counter}`);
  }));

test("typed ballots and .pb files need only the counter, and a table fetches the importer", () =>
  watching("#/example/example-1", async (page, asked) => {
    await goTo(page, "Election");
    await setCell(page, "Budget", "400");
    await reach(page, "counted");
    await openFile(page, SMALL);
    await openFile(page, riverton);
    assert.deepEqual(modulesOfTheWorker(asked), ["worker_bg.wasm"]);
    await openFile(page, testFile("imports", "ticks.xlsx"), "empty");
    await page.getByText(/It has 27 voters/).waitFor();
    assert.deepEqual(modulesOfTheWorker(asked).filter((name) => name.startsWith("split_")), ["split_importer.wasm"]);
  }));

test("Results comes in fewer than 30 files, and can be tried again if one fails", () =>
  watching("#/count", async (page, asked) => {
    await page.context().route("**/pack_rest.wasm", (route) => route.abort(), { times: 1 });
    const before = asked.length;
    await goToHash(page, "#/results");
    await press(page, "Try again");
    await page.locator("#winners").waitFor();
    const files = asked.slice(before).filter((url) => url.includes("/app/")).length;
    assert.ok(files > 0 && files < 30, `${files}`);
  }, { expectedErrors: [/ERR_FAILED|Failed to fetch/] }));

for (const name of ["Open a file", "Type an election"]) {
  test(`the counter is fetched as soon as the pointer reaches “${name}”`, () =>
    watching("", async (page, asked) => {
      await page.locator(".example .row").first().waitFor();
      assert.deepEqual(modulesOfTheWorker(asked), []);
      await Promise.all([page.context().waitForEvent("request", (request) => request.url().endsWith("worker_bg.wasm")), page.locator("header").getByText(name).first().hover()]);
    }));
}

test("the site is not stored while the visitor waits for a count", () =>
  watching("", async (page) => {
    const letCount = await holdBack(page, "build-*/worker.js");
    await openFile(page, SMALL, "counting");
    while (!(await isRegistered(page))) await page.waitForTimeout(100);
    const filesStored = () => page.evaluate(async () => (await Promise.all((await caches.keys()).map(async (name) => (await caches.open(name)).keys()))).flat().length);
    await page.waitForTimeout(1000);
    assert.equal(await filesStored(), 0);
    letCount();
    await reach(page, "counted");
    await stored(page);
  }, STORING));

test("a part that cannot be fetched is named, leaves the counter working, and can be tried again", async () => {
  for (const part of ["split_importer.wasm", "workbooks.js"]) {
    await site.visit("#/count", async (page) => {
      await openFile(page, SMALL);
      await page.context().route(`**/${part}`, (route) => route.abort(), { times: 1 });
      await openFile(page, testFile("imports", "ticks.xlsx"), "error");
      assert.match(await page.getByRole("alert").innerText(), /could not be fetched/);
      const [worker] = page.workers();
      await press(page, "Try again");
      await page.getByText(/It has 27 voters/).waitFor();
      assert.deepEqual(page.workers(), [worker]);
    }, { expectedErrors: [/ERR_FAILED|Failed to fetch/] });
  }
});

test("a check that could not be fetched takes its error away when it is tried again", () =>
  site.visit("#/results", async (page) => {
    await page.context().route("**/split_verifier.wasm", (route) => route.abort(), { times: 1 });
    await unfoldAuditors(page);
    await press(page, "Check this count");
    await page.getByRole("alert").getByText(/could not be fetched/).waitFor();
    await press(page, "Check this count");
    await page.getByText("The count is right").waitFor();
    assert.equal(await page.getByRole("alert").count(), 0);
  }, { expectedErrors: [/ERR_FAILED|Failed to fetch/] }));

test("the front door shows that a file is being opened, and a cancelled download neither holds up a count nor begins again", () =>
  watching("", async (page, asked) => {
    const letRead = await holdBack(page, "split_importer.wasm");
    const importers = () => asked.filter((url) => url.endsWith("split_importer.wasm")).length;
    await openFile(page, testFile("imports", "ticks.xlsx"), "counting");
    while (importers() === 0) await page.waitForTimeout(50);
    await page.locator(".file-progress").getByRole("button", { name: "Cancel" }).click();
    await page.waitForTimeout(300);
    await openFile(page, SMALL);
    await openFile(page, testFile("imports", "ticks.xlsx"), "counting");
    await page.waitForTimeout(300);
    assert.equal(importers(), 1);
    letRead();
    await page.getByText(/It has 27 voters/).waitFor();
  }));

test("whoever has asked to save data gets the whole site only for running a vote", () =>
  watching("", async (page) => {
    await page.clock.runFor(60_000);
    assert.equal(await isRegistered(page), false);
    await goToHash(page, "#/run");
    await page.clock.runFor(5000);
    await stored(page);
  }, {
    ...STORING,
    async prepare(context) {
      await context.addInitScript(() => Object.defineProperty(navigator.connection, "saveData", { value: true }));
      await context.clock.install();
    },
  }));
