// Every screen and dialog, reached without reading a word, so that it works in any language.

import axe from "axe-core";
import { goToHash, unfold } from "./actions.js";
import { riverton, testFile } from "./files.js";

const STEPS = "majority accounts pick-the-winner running-out cheap-or-dear points rankings leftover committee guarantee more-money tactics";

/** Calls `look` with a name, wherever the page has come to rest. */
export async function tour(page, look) {
  const click = (selector) => page.locator(selector).first().click();
  async function at(name, selector) {
    await page.locator(selector).first().waitFor();
    await page.locator("main:not([data-state=counting]):not(:has(progress))").waitFor();
    await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
    await look(name);
  }
  async function visit(hash, selector) {
    await goToHash(page, hash);
    await at(hash, selector);
  }

  await visit("#/", ".example .row");
  await visit("#/example/example-1", ".row");
  for (const selector of [".next", ".tools .quiet", ".below-stage .quiet", ".below-stage .check input"]) await click(selector);
  await at("a round, with its maths, table and guess", ".guess button");
  await click(".below-stage .check input");
  await click(".rules-button");
  await click("dialog[open] .more > summary");
  await click("dialog[open] .more details summary");
  await click("dialog[open] .regulation summary");
  await at("rules", "dialog[open] .option");
  await page.keyboard.press("Escape");
  await click(".subject > :last-child");
  await unfold(page, "dialog[open] details");
  await at("sharing", "dialog[open] .link-line");
  await page.keyboard.press("Escape");

  await goToHash(page, "#/results");
  await click("#auditors summary");
  await click(".checked button");
  await page.locator(".checked .card").waitFor();
  await click(".results section > button");
  await at("results", "figure >> nth=1");
  await visit("#/project/E", ".rescues");
  await click(".rescues button");
  await at("what if", ".came-in");
  await visit("#/project/G", ".lines");
  await visit("#/fairness", ".chart svg");
  await visit("#/side-by-side", ".in-step .row");
  await visit("#/report", ".input");
  await visit("#/my-vote/4,5,8", ".receipt");
  await click(".receipt .primary");
  await at("my account", ".watched");
  for (const [hash, selector] of Object.entries({ election: ".grid, .one-ballot", examples: ".card", cities: "h1", "all-votes": "h1", website: ".website textarea", import: ".drop", "lesson-plan": ".plan", "worksheet/1": ".paper" })) {
    await visit(`#/${hash}`, selector);
  }
  await visit("#/example/a-little-short", ".row");
  await visit("#/results", ".advice");
  await click("#auditors summary");
  await click(".closeness button");
  await at("how close it was", ".closeness .table");
  for (const example of ["points", "ranked", "committee"]) {
    await visit(`#/example/${example}`, ".row");
    await visit("#/election", ".grid, .one-ballot");
    await visit("#/my-vote/1", ".receipt");
  }
  for (const step of STEPS.split(" ")) {
    await goToHash(page, `#/learn/${step}`);
    await click(".predict button, .guess button");
    await at(step, ".judged");
  }
  await visit("#/sandbox", ".town-map");
  await click(".challenges a");
  await at("a challenge", ".challenge");

  await page.locator("#open-file").setInputFiles(testFile("imports", "google-forms-grid.csv"));
  await page.locator(".reading").evaluate((details) => (details.open = true));
  await at("preview", ".roles");
  await page.locator("#open-file").setInputFiles(testFile("cases", "unknown-project.pb"));
  await at("a refusal", ".refusal");
  await click(".refusal button");

  await page.locator("#open-file").setInputFiles(riverton);
  await at("a vote with pots", "#official");
  await goToHash(page, "#/compare");
  await click("#by-district summary");
  await at("the comparison", ".comparison figure >> nth=1");
  await goToHash(page, "#/district/North");
  for (const selector of [".lists .fates input", ".simulate", ".project-map summary", ".plan-a-project summary"]) await click(selector);
  await at("a district", ".my-ticks");
  await visit("#/report", ".brief .comparison");
  await visit("#/my-vote/1,5", ".receipt");
  await visit("#/merged-by-district/count", ".row");
  await visit("#/pot/2/results", "#official");

  const vote = (path) => `#/run/${new URL(page.url()).hash.split("/")[2]}/${path}`;
  async function type(selector, text) {
    await page.locator(selector).first().fill(text);
    await page.keyboard.press("Enter");
  }
  await goToHash(page, "#/class");
  await click(".ready-sets button");
  await click(".idea-more button");
  await click(".setup summary");
  await at("class set-up", ".ideas > li >> nth=7");
  await click("form .primary");
  await at("class overview", ".to-reveal");
  await visit("#/class/device", ".ballot");
  await visit("#/class/phones", ".qr");
  await visit(new URL(await page.locator(".phones a").getAttribute("href")).hash, ".booth");
  await click(".booth input");
  await click(".booth .primary");
  await at("a phone's code", ".code");

  await goToHash(page, "#/class/ideas");
  await click(".run > .actions button");
  await click(".setup summary");
  await click(".setup .check input");
  await click("form .primary");
  await visit(vote("rule"), ".rule-steps");
  await goToHash(page, vote("tickets"));
  await type(".new-batch input[inputmode]", "12");
  await at("tickets", ".batches li");
  for (const [path, selector] of Object.entries({ "print/rule": ".printout", "print/slips-1": ".specimen", "print/ballots-1": ".specimen", home: ".batches li", device: ".secret", stations: ".secret" })) await visit(vote(path), selector);
  await type(".secret input", "4821");
  await at("the stations' link", ".link-line");
  const [main, station] = [vote(""), new URL(await page.locator(".link-line input").inputValue()).hash];
  await goToHash(page, vote("paper"));
  for (const typed of ["1 AB", "2 F", "2 G"]) await type(".secret input", typed);
  await at("a question about a paper", ".doubt");
  await click(".doubt .actions button");
  await visit(station, ".secret");
  await visit("#/run", ".gallery");
  await visit(main, ".turnout");
  await click(".to-reveal button");
  await click(".actions.caution button");
  await at("closed", ".to-assembly");
  await click(".to-assembly button");
  await at("the assembly", ".opening-words");
  await click(".onward button");
  await at("a winner", ".one-winner");
  for (let slide = 0; slide < 3; slide++) await page.keyboard.press("ArrowRight");
  await at("all the winners", ".winning");
  await click(".assembly [aria-pressed]");
  await at("by most votes", ".greedy");
  await visit(main, ".winning");
  for (const [path, selector] of Object.entries({ "print/poster": ".poster", "print/letter": ".letter", receipts: ".qr" })) await visit(vote(path), selector);
  await visit(new URL(await page.locator(".revealed a[target]").getAttribute("href")).hash, ".secret");
  await click("main summary");
  await click("main details button");
  await at("a voter's receipt", ".receipt");
  await goToHash(page, "#/example/example-1");
  await visit("#/mine", ".shelf h2");
}

/** What sticks out of the window, so that the reader would have to scroll sideways. */
export const overflow = (page) =>
  page.evaluate(() => [document.documentElement, ...document.querySelectorAll("dialog[open], dialog[open] .body")].filter((box) => box.scrollWidth > box.clientWidth).map((box) => `${box.tagName} is ${box.scrollWidth} px wide`));

const TAGS = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa", "best-practice"];

/** What axe finds against access for all. */
export async function violations(page) {
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(axe.source);
  const found = await page.evaluate(async (runOnly) => (await window.axe.run({ runOnly, resultTypes: ["violations"] })).violations, TAGS);
  return found.map(({ id, nodes }) => `${id} at ${nodes.slice(0, 3).map((node) => node.target).join(" | ")}`);
}
