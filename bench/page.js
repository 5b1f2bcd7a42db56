// Measures the page in Chromium: page.js LODZ MILLION_VOTERS WARSZAWA_POT...

import { goTo, press, transferred } from "../tests/web/actions.js";
import { startSite } from "../tests/web/site.js";

const [lodz, million, ...pots] = process.argv.slice(2);
const MOVING = { reducedMotion: "no-preference" };
const FRAMES = 300;
const VISITS = 5;

const row = (what, figure) => console.log(`| ${what} | ${figure} |`);
const shown = (time) => `${time.toFixed(2)} s`;
const median = (numbers) => numbers.toSorted((one, other) => one - other)[numbers.length >> 1];

/** A locator would look ever less often, in the end only twice a second. */
const until = (page, selector, text = "") =>
  page.waitForFunction(([selector, text]) => document.querySelector(selector)?.textContent.includes(text), [selector, text], { polling: 20 });
const counted = (page) => until(page, "main[data-state=counted]");

async function openFile(page, files, shows = "main[data-state=counted] .board") {
  await page.locator("input#open-file").setInputFiles(files);
  await until(page, shows);
}

async function seconds(work) {
  const start = performance.now();
  await work();
  return (performance.now() - start) / 1000;
}

/** The browser reports only tasks of 50 ms or more. */
async function longestTask(page, work) {
  await page.evaluate(() => {
    window.longest = 0;
    window.watch?.disconnect();
    window.watch = new PerformanceObserver((tasks) => (window.longest = Math.max(window.longest, ...tasks.getEntries().map((task) => task.duration))));
    window.watch.observe({ type: "longtask" });
  });
  await work();
  await page.waitForTimeout(300);
  return page.evaluate(() => window.longest);
}

/** Scrubs through the whole count, and times each frame from the input to the end of layout. */
const scrub = (page) =>
  page.getByLabel("Timeline").evaluate(async (timeline, frames) => {
    const times = [];
    for (let frame = 1; frame <= frames; frame++) {
      await new Promise(requestAnimationFrame);
      const start = performance.now();
      timeline.value = (timeline.max * frame) / frames;
      timeline.dispatchEvent(new Event("input", { bubbles: true }));
      for (let turn = 0; turn < 50; turn++) await null;
      document.body.getBoundingClientRect();
      times.push(performance.now() - start);
    }
    return times;
  }, FRAMES);

/** Drags the held crowd round the map, and times each frame likewise. */
const circle = (page) =>
  page.locator(".crowd").first().evaluate(async (crowd, frames) => {
    const [times, { x, y, width, height }] = [[], crowd.parentElement.getBoundingClientRect()];
    for (let frame = 1; frame <= frames; frame++) {
      await new Promise(requestAnimationFrame);
      const start = performance.now();
      crowd.dispatchEvent(new PointerEvent("pointermove", { bubbles: true, clientX: x + width * (0.5 + 0.3 * Math.cos(frame / 20)), clientY: y + height * (0.5 + 0.25 * Math.sin(frame / 20)) }));
      for (let turn = 0; turn < 500; turn++) await null;
      document.body.getBoundingClientRect();
      times.push(performance.now() - start);
    }
    return times;
  }, FRAMES);

/** Asking a loaded module to start gives its running instance. */
async function wasmMebibytes(module) {
  const { default: start } = await import(new URL(module, location.href));
  return (await start()).memory.buffer.byteLength / 2 ** 20;
}

const site = await startSite();
console.log("\n| In the page | Figure |\n|---|---|");

await site.visit("", async (page) => {
  await press(page, "Play");
  await page.getByText("Round 1 of 5").waitFor();
  const total = page.workers().length ? NaN : await transferred(page);
  row("First visit, until Example 1 is playing, gzipped", `${(total / 1000).toFixed(0)} KB`);
}, MOVING);

const [tasks, frames, recounts] = [{}, [], []];
for (let visit = 0; visit < VISITS; visit++) {
  await site.visit("", async (page) => {
    const watch = async (doing, work) => (tasks[doing] ??= []).push(await longestTask(page, work));
    await watch("opening and counting", () => openFile(page, lodz));
    await watch("scrubbing", async () => frames.push(...(await scrub(page))));
    await watch("the editor appears", () => goTo(page, "Election"));
    await page.getByRole("textbox", { name: /^Cost of/ }).first().focus();
    const type = async (keys) => {
      for (const key of keys) await page.keyboard.press(key, { delay: 60 });
      await counted(page);
    };
    await watch("typing", () => type(["End", "Backspace", "Backspace", "5", "5"]));
    recounts.push(await seconds(() => type(["Backspace"])));
  }, MOVING);
}
const task = (longest) => (longest ? `${longest.toFixed(0)} ms` : "under 50 ms");
for (const [doing, longest] of Object.entries(tasks)) row(`Łódź: longest task while ${doing}`, `${task(median(longest))} (worst: ${task(Math.max(...longest))})`);
row("Łódź: median frame", `${median(frames).toFixed(1)} ms`);
row("Łódź: from a key press to the new result", shown(median(recounts)));

const [waits, longest] = [[], []];
for (let visit = 0; visit < VISITS; visit++) {
  await site.visit("", async (page) => {
    longest.push(await longestTask(page, async () => {
      waits.push(await seconds(async () => {
        await openFile(page, pots, "#official");
        await page.evaluate(() => (location.hash = "#/merged/count/1"));
        await until(page, "main h1", "Round 1 of");
      }));
    }));
  }, MOVING);
}
row("Warszawa merged: from choosing its files, past the count pot by pot, to its first round", shown(median(waits)));
row("Warszawa merged: longest task until then", `${task(median(longest))} (worst: ${task(Math.max(...longest))})`);

await site.visit("#/sandbox", async (page) => {
  await page.getByRole("slider", { name: /^Voters/ }).fill("200");
  await page.locator(".crowd").first().hover();
  await page.mouse.down();
  const times = (await circle(page)).toSorted((one, other) => one - other);
  row("Sandbox, 200 voters: both recounts and layout in a drag", `${median(times).toFixed(1)} ms (99 in 100: ${times[Math.floor(0.99 * times.length)].toFixed(1)} ms)`);
}, MOVING);

await site.visit("", async (page) => {
  page.setDefaultTimeout(600_000);
  const time = await seconds(() => openFile(page, million));
  const build = await page.locator("body").getAttribute("data-build");
  const inWorker = await page.workers()[0].evaluate(wasmMebibytes, "engine/worker.js");
  const inPage = await page.evaluate(wasmMebibytes, `${build}/app/app.js`);
  row("1,000,000 voters: from choosing the file to the stage", shown(time));
  row("1,000,000 voters: WebAssembly memory of the worker and the page", `${inWorker.toFixed(0)} + ${inPage.toFixed(0)} MiB`);
});

await site.stop();
