// Measures a resident's wait on a cheap phone: phone.js PROGRAM WIELICZKA WARSZAWA_POT...

import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { gzipSync } from "node:zlib";
import { rebuilt, startSite } from "../tests/web/site.js";

const [publisher, wieliczka, ...pots] = process.argv.slice(2);
const LINE = { offline: false, latency: 150, downloadThroughput: 1_600_000 / 8, uploadThroughput: 750_000 / 8 };
const PROCESSOR_SLOWER = 4;
const PHONE = { viewport: { width: 360, height: 640 }, locale: "pl-PL", startsUp: false };

// GitHub Pages compresses these kinds of file.
const folder = rebuilt({ pabulib: [wieliczka, ...pots], publisher });
const files = readdirSync(folder, { recursive: true });
for (const name of files.filter((name) => /\.(html|css|js|json|txt|wasm|svg)$/.test(name))) {
  writeFileSync(join(folder, `${name}.gz`), gzipSync(readFileSync(join(folder, name))));
}
const site = await startSite(folder, { gzip: true });

/** The seconds and the kilobytes from asking for an address until a selector is there, with an empty cache. */
async function wait(address, selector, then) {
  let figures;
  await site.visit("icon.svg", async (page) => {
    const session = await page.context().newCDPSession(page);
    await session.send("Network.enable");
    await session.send("Network.clearBrowserCache");
    await session.send("Network.emulateNetworkConditions", LINE);
    await session.send("Emulation.setCPUThrottlingRate", { rate: PROCESSOR_SLOWER });
    const start = performance.now();
    await page.goto(site.address + address);
    await then?.(page);
    await page.waitForFunction((wanted) => document.querySelector(wanted), selector, { polling: 20 });
    await page.evaluate(() => new Promise(requestAnimationFrame));
    const seconds = (performance.now() - start) / 1000;
    // What is still on its way by then counts too.
    await page.waitForLoadState("networkidle");
    const fetched = () => performance.getEntries().map(({ transferSize = 0 }) => transferSize);
    const sizes = (await Promise.all([page, ...page.workers()].map((thread) => thread.evaluate(fetched)))).flat();
    figures = { seconds, kilobytes: sizes.reduce((sum, size) => sum + size) / 1000 };
  }, { ...PHONE, expectedErrors: [/favicon|404/] });
  return figures;
}

function row(what, { seconds, kilobytes }, most = {}) {
  const target = [most.seconds && `${most.seconds} s`, most.kilobytes && `${most.kilobytes} KB`].filter(Boolean).join(", ");
  const isMissed = seconds > most.seconds || kilobytes > most.kilobytes;
  console.log(`| ${what} | ${seconds.toFixed(1)} s | ${kilobytes.toFixed(0)} KB | ${target}${isMissed ? ", missed" : ""} |`);
}

const vote = "poland-warszawa-2026";
const size = (name) => readFileSync(join(folder, `${name}.gz`)).length;
const districts = files.filter((name) => name.startsWith(join("votes", vote, "/")) && /\/[^.]+\.html$/.test(name));
const largest = districts.toSorted((one, other) => size(other) - size(one))[0];
const search = (page) => page.getByRole("searchbox").fill("park przy szkole");

console.log("\n| On a cheap phone | Wait | Fetched | Target |\n|---|---|---|---|");
row(`Warszawa's longest district page, ${basename(largest, ".html")}`, await wait(largest, "[data-official]"), { seconds: 2, kilobytes: 60 });
row("Warszawa's page, and a search of all its districts", await wait(`votes/${vote}.html`, ".found [data-project]", search));
row("Warszawa's results in the app", await wait(`#/city/${vote}.zip/results`, "#official [data-project]"), { kilobytes: 1200 });
row("Wieliczka's stage", await wait(`#/city/${basename(wieliczka, ".pb")}/count`, "main[data-state=counted] .board"), { kilobytes: 1200 });
const choose = async (page) => {
  await page.locator(".example .row").first().waitFor({ state: "attached" });
  await page.locator("input#open-file").setInputFiles(wieliczka);
};
row("A first visit, and a count of Wieliczka's own file", await wait("", "main[data-state=counted] .stage:not(.inset) .board", choose), { kilobytes: 1200 });
await site.stop();
