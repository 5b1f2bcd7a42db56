// Times every rule in the page, and prints the slowest waits: rules.js FILE... -- POT...

import { basename } from "node:path";
import { goToHash, press, unfold, unfoldAuditors } from "../tests/web/actions.js";
import { startSite } from "../tests/web/site.js";

const RULES = ["equal-shares", "exact-shares", "bounded-overspending", "spent-score", "phragmen", "greedy", "greedy-no-skip"];
const WORST = 5;

const words = process.argv.slice(2);
const [files, pots] = [words.slice(0, words.indexOf("--")), words.slice(words.indexOf("--") + 1)];
const votes = [...files.map((file) => [basename(file, ".pb"), file, "#"]), ["Warszawa 2026, merged", pots, "#/merged"]];
const [site, cells] = [await startSite(), []];

for (const [vote, chosen, part] of votes) {
  await site.visit("#/count", async (page) => {
    page.setDefaultTimeout(600_000);
    const until = (selector) => page.waitForFunction((wanted) => document.querySelector(wanted), selector, { polling: 20 });
    await page.locator("input#open-file").setInputFiles(chosen);
    await until("main[data-state=counted]");
    await goToHash(page, `${part}/results`);
    for (const rule of RULES.toReversed()) {
      const time = async (job, begin, selector) => {
        await begin();
        const start = performance.now();
        await until(selector);
        cells.push({ vote, job: `${job}, \`${rule}\``, seconds: (performance.now() - start) / 1000 });
      };
      await page.locator(".rules-button").click();
      await unfold(page, "dialog[open] details:not(.regulation)");
      await time("Count", () => page.locator(`dialog[open] select:has([value=${RULES[1]}])`).selectOption(rule), "main[data-state=counted]");
      await press(page, "Done");
      await unfoldAuditors(page);
      await time("Check", () => press(page, "Check this count"), ".checked .verdict");
    }
  });
}
await site.stop();

console.log(`\n| The worst of ${cells.length} cells in the page | Job | Wait |\n|---|---|---|`);
for (const { vote, job, seconds } of cells.toSorted((one, other) => other.seconds - one.seconds).slice(0, WORST)) {
  console.log(`| ${vote} | ${job} | ${seconds.toFixed(1)} s |`);
}
