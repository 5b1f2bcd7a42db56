// Times both pages in Chromium, from choosing a file until its count shows: chosen.js FOLDER_OF_THE_TOOL RUNS NAME FILE...

import { chromium } from "playwright-core";
import { startServer } from "../tests/web/site.js";

const [tool, runs, ...named] = process.argv.slice(2);
const OUR_RUNS = 5;
/** A person takes longer than this to find a file. */
const MILLISECONDS_TO_CHOOSE = 2000;

const median = (numbers) => numbers.toSorted((one, other) => one - other)[numbers.length >> 1];
const shown = (time) => (time < 1000 ? `${time.toFixed(0)} ms` : `${(time / 1000).toFixed(1)} s`);

/** Runs in the page. It notes the time from the choice of a file until a new element that matches has been drawn. */
function watch(selector) {
  const before = new Set(document.querySelectorAll(selector));
  window.time = new Promise((resolve) => addEventListener("change", ({ timeStamp }) => {
    new MutationObserver((_, observer) => {
      if ([...document.querySelectorAll(selector)].every((element) => before.has(element))) return;
      observer.disconnect();
      requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - timeStamp)));
    }).observe(document.body, { subtree: true, childList: true, attributes: true });
  }, { capture: true }));
}

const browser = await chromium.launch({ executablePath: process.env.CHROMIUM });
const [ours, theirs] = [await startServer(), await startServer(tool)];

async function visit({ server, hash = "", input, button, selector }, file) {
  const context = await browser.newContext({ serviceWorkers: "block" });
  // The tool takes its tooltips from another host.
  await context.route((url) => url.origin !== server.origin, (route) => route.fulfill({ body: "function tippy() {}" }));
  const page = await context.newPage();
  await page.goto(server.address + hash);
  await page.locator(button).first().hover();
  await page.waitForTimeout(MILLISECONDS_TO_CHOOSE);
  await page.evaluate(watch, selector);
  await page.locator(input).setInputFiles(file);
  const time = await page.evaluate(() => window.time);
  await context.close();
  return time;
}

async function timed(page, file, count) {
  const times = [];
  while (times.length < count) times.push(await visit(page, file));
  return median(times);
}

const OURS = { server: ours, input: "#open-file", button: "header .open-file" };
const RESULTS = { ...OURS, hash: "#/results", selector: "main[data-state=counted] #winners [data-project]" };
const STAGE = { ...OURS, selector: "main[data-state=counted] .stage:not(.inset) .board" };
const TOOL = { server: theirs, input: "#hiddenFileInput", button: "#uploadBtn", selector: "#results-section table" };

console.log("\n| Election | equalshares.net | Our list of winners | Ratio | Our stage | Ratio |\n|---|---|---|---|---|---|");
for (let at = 0; at < named.length; at += 2) {
  const [name, file] = named.slice(at);
  const [peer, ...own] = [await timed(TOOL, file, Number(runs)), await timed(RESULTS, file, OUR_RUNS), await timed(STAGE, file, OUR_RUNS)];
  console.log(`| ${[name, shown(peer), ...own.flatMap((time) => [shown(time), `${(peer / time).toFixed(1)}×`])].join(" | ")} |`);
}
await browser.close();
[ours, theirs].forEach((server) => server.stop());
