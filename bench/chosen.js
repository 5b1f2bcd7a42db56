// Times both pages in Chromium, from choosing a file until its winners show: chosen.js FOLDER_OF_THE_TOOL RUNS NAME FILE...

import { chromium } from "playwright-core";
import { startServer } from "../tests/web/site.js";

const [tool, runs, ...named] = process.argv.slice(2);
const OUR_RUNS = 5;
/** A person takes longer than this to find a file. */
const MILLISECONDS_TO_CHOOSE = 2000;

const median = (numbers) => numbers.toSorted((one, other) => one - other)[numbers.length >> 1];
const shown = (time) => (time < 1000 ? `${time.toFixed(0)} ms` : `${(time / 1000).toFixed(1)} s`);

/** Runs in the page. It notes when each selector first matches, and follows each of the links on the way. */
function watch(selectors) {
  window.times = new Promise((resolve) => addEventListener("change", async ({ timeStamp }) => {
    const times = [];
    for (const selector of selectors) {
      await new Promise((found) => new MutationObserver((_, observer) => {
        if (document.querySelector(selector)) found(observer.disconnect());
      }).observe(document.body, { subtree: true, childList: true, attributes: true }));
      // The frame that shows it has been drawn by the next task.
      await new Promise((drawn) => requestAnimationFrame(() => setTimeout(drawn)));
      times.push(performance.now() - timeStamp);
      if (times.length < selectors.length) setTimeout(() => document.querySelector(".tabs a[href*='/results']").click());
    }
    resolve(times);
  }, { capture: true }));
}

const browser = await chromium.launch({ executablePath: process.env.CHROMIUM });

async function visit({ address, origin }, file, { input, button, selectors }) {
  const context = await browser.newContext({ serviceWorkers: "block" });
  // The tool takes its tooltips from another host.
  await context.route((url) => url.origin !== origin, (route) => route.fulfill({ body: "function tippy() {}" }));
  const page = await context.newPage();
  await page.goto(address);
  await page.locator(button).first().hover();
  await page.waitForTimeout(MILLISECONDS_TO_CHOOSE);
  await page.evaluate(watch, selectors);
  await page.locator(input).setInputFiles(file);
  const times = await page.evaluate(() => window.times);
  await context.close();
  return times;
}

const OURS = { input: "#open-file", button: "header .open-file", selectors: ["main[data-state=counted] .stage:not(.inset) .board", "#winners [data-project]"] };
const THEIRS = { input: "#hiddenFileInput", button: "#uploadBtn", selectors: ["#results-section table"] };
const [ours, theirs] = [await startServer(), await startServer(tool)];

console.log("\n| Election | equalshares.net | Our stage | Ratio | Our list of winners | Ratio |\n|---|---|---|---|---|---|");
for (let at = 0; at < named.length; at += 2) {
  const medians = async (server, page, count) => {
    const visits = [];
    while (visits.length < count) visits.push(await visit(server, named[at + 1], page));
    return page.selectors.map((_, step) => median(visits.map((times) => times[step])));
  };
  const [[peer], own] = [await medians(theirs, THEIRS, Number(runs)), await medians(ours, OURS, OUR_RUNS)];
  console.log(`| ${[named[at], shown(peer), ...own.flatMap((time) => [shown(time), `${(peer / time).toFixed(1)}×`])].join(" | ")} |`);
}
await browser.close();
[ours, theirs].forEach((server) => server.stop());
