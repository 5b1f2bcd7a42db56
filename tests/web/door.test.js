// The front door, the first screen of each path, and what a copied address shows another person.

import assert from "node:assert/strict";
import { after, test } from "node:test";
import { PNG } from "pngjs";
import { button, chooseRules, download, follow, goToHash, heading, openShare, press, saved, setCell, textOf } from "./actions.js";
import { riverton, testFile } from "./files.js";
import { rebuilt, startSite } from "./site.js";

const site = await startSite(rebuilt({ elections: [...riverton, testFile("examples", "points.pb")] }));
after(site.stop);

const SMALL_PHONE = { width: 360, height: 640 };
const LOCALES = ["en", "pl", "de", "nl", "fr"];

/** The words and the controls that show without scrolling. */
const firstScreen = (page) =>
  page.evaluate(() => {
    const shows = (element, box) => element.checkVisibility({ visibilityProperty: true }) && box.width > 2 && box.top < innerHeight - 4 && box.bottom > 0;
    const [walker, range, words] = [document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT), document.createRange(), []];
    while (walker.nextNode()) {
      const [text, parent] = [walker.currentNode, walker.currentNode.parentElement];
      for (const { 0: word, index } of text.data.matchAll(/\S*\p{L}\S*/gu)) {
        range.setStart(text, index);
        range.setEnd(text, index + word.length);
        if (shows(parent, range.getBoundingClientRect()) && parent.getBoundingClientRect().width > 2) words.push(word);
      }
    }
    const controls = [...document.querySelectorAll("a, button, input, select, summary")].filter((control) => shows(control, control.getBoundingClientRect()));
    return { words, controls: controls.length };
  });

for (const locale of LOCALES) {
  test(`on a small phone, the front door and each path open with at most 60 words and 8 controls, in ${locale}`, () =>
    site.visit("", async (page) => {
      const check = async (name) => {
        const { words, controls } = await firstScreen(page);
        assert.ok(words.length > 15 && words.length <= 60 && controls <= 8, `${name}: ${controls} controls, and ${words.length} words: ${words.join(" ")}`);
      };
      await check("the door");
      for (const [door, shown] of [".cities input", ".predict", ".run .primary"].entries()) {
        const link = page.locator("#door nav a").nth(door);
        const { y, height } = await link.boundingBox();
        assert.ok(y + height <= SMALL_PHONE.height, "the door shows");
        await link.click();
        await page.locator(shown).first().waitFor();
        await check(shown);
        await page.goBack();
      }
      await goToHash(page, "#/example/example-1");
      assert.ok((await page.getByRole("banner").boundingBox()).height <= 44);
      assert.ok(await page.locator(".tabs").evaluate((tabs) => tabs.scrollWidth <= tabs.clientWidth));
    }, { viewport: SMALL_PHONE, locale }));
}

test("with scripts off, the heading and the doors show, and a city can be found", () =>
  site.visit("", async (page) => {
    assert.equal(await page.locator("h1").innerText(), "Should 51% of voters get all the money?");
    assert.deepEqual(await page.locator("nav a").allInnerTexts(), ["Find my city", "Learn and teach", "Run a vote"]);
    await page.getByRole("link", { name: "Find my city" }).click();
    await page.getByRole("link", { name: /Riverton/ }).first().waitFor();
  }, { viewport: SMALL_PHONE, javaScriptEnabled: false, startsUp: false }));

test("before the app arrives, the picture moves in the reader's language, and a door leads on", async () => {
  let arrive;
  const arrived = new Promise((resolve) => (arrive = resolve));
  await site.visit("", async (page) => {
    await page.getByRole("slider").fill("30");
    await page.getByText("Mehrheit gewinnt: 0 rot, 10 blau").waitFor();
    await page.getByText("Gleiche Anteile: 3 rot, 7 blau").waitFor();
    assert.equal(await page.locator(".blocks .red").count(), 3);
    await page.getByRole("link", { name: "Lernen und lehren" }).click();
    await page.getByRole("progressbar").waitFor();
    arrive();
    await page.locator(".predict").waitFor();
  }, { locale: "de", startsUp: false, prepare: (context) => context.route("**/*.wasm", (route) => arrived.then(() => route.continue())) });
});

test("Example 1 plays when it comes into view, and ends on those who would have got nothing", () =>
  site.visit("", async (page) => {
    await page.getByLabel("Speed").selectOption("4");
    await page.locator(".example").evaluate((section) => section.scrollIntoView());
    await button(page, "Pause").waitFor();
    assert.equal(await page.locator(".row .pictured").count(), 9);
    await page.getByText("If most votes won, 20 voters would get nothing").waitFor({ timeout: 60_000 });
  }, { reducedMotion: "no-preference" }));

test("an election is typed from the front door, a ballot at a time on a phone, and is found there again", () =>
  site.visit("", async (page) => {
    await follow(page, "Type an election");
    await setCell(page, "Title", "Our club");
    await setCell(page, "Budget", "100");
    for (const [at, name] of ["Nets", "Balls"].entries()) {
      await press(page, "Add a project");
      await page.locator(".projects .name input").nth(at).fill(name);
      await page.locator(".projects .cost input").nth(at).fill("60");
    }
    for (const [at, name] of ["Nets", "Balls"].entries()) {
      await press(page, "Add a ballot");
      await page.getByText(`Ballot ${at + 1} of ${at + 1}`).waitFor();
      assert.equal(await page.locator(".one-ballot input:is(:checked, [type=text]):visible").count(), 0);
      await page.locator(".one-ballot").getByText(name).click();
    }
    await page.getByText("Several people voted like this").click();
    await setCell(page, "Voters in row 2", "3");
    await press(page, "Back");
    assert.deepEqual(await page.locator(".one-ballot li input").evaluateAll((boxes) => boxes.map((box) => box.checked)), [true, false]);
    await saved(page);
    const later = await page.context().newPage();
    await later.goto(site.address);
    await follow(later, "Go on with “Our club”");
    await press(later, "Next");
    assert.equal(await heading(later), "Round 1 of 1: Balls is funded");
  }, { viewport: SMALL_PHONE }));

const OF_AN_ELECTION = ["count/2", "election", "results", "my-vote/1", "project/ID", "compare", "fairness", "side-by-side/greedy,phragmen", "what-if", "report", "website", "worksheet"];
const OTHERS = ["", "examples", "cities", "all-votes", "import", "learn/points", "sandbox", "lesson-plan", "worksheet/10001", "run"];

async function content(page) {
  await page.locator("main:not([data-state=counting]):not(:has(progress))").waitFor();
  await page.evaluate(() => new Promise((done) => setTimeout(done, 150)));
  await page.locator("main:not(:has(progress))").waitFor();
  // What the last change of the rules did is news only to the one who made it.
  return (await textOf(page, "main")).replace(/ (Came in|Went out|The winners are the same).*?(?= Watch the count)/, "");
}

/** Gives what another person sees at the address that this page is at. */
async function elsewhere(page) {
  let seen;
  await site.visit(new URL(page.url()).hash, async (other) => (seen = await content(other)));
  return seen;
}

for (const [name, start, project] of [["an example", "#/example/red-and-blue", "B1"], ["a published vote", "#/city/points", "garden"]]) {
  test(`every screen's address shows another person the same, for ${name} with other rules`, () =>
    site.visit(start, async (page) => {
      await chooseRules(page, (rules) => rules.getByRole("radio", { name: /the bare method/ }).check());
      for (const screen of [...OF_AN_ELECTION, ...(start.includes("example") ? OTHERS : [])]) {
        await goToHash(page, `#/${screen.replace("ID", project)}`);
        if (screen === "what-if") await setCell(page, "Budget", "500");
        assert.equal(await content(page), await elsewhere(page), page.url());
        assert.ok(page.url().length < 200, page.url());
      }
    }));
}

test("the address of one's own election or vote tells another person that it is not on their device", () =>
  site.visit("#/election?example=points", async (page) => {
    await setCell(page, "Title", "Ours");
    await saved(page);
    for (const screen of OF_AN_ELECTION) {
      await goToHash(page, `#/${screen.replace("ID", "garden")}`);
      assert.match(await elsewhere(page), /^That election is not in this browser\. .* Close$/, screen);
    }
    await goToHash(page, "#/run");
    await press(page, "Start a vote");
    await page.waitForURL(/run\/./);
    assert.match(await elsewhere(page), /not on this device/);
  }));

test("an address that names no election says which one it shows", () =>
  site.visit("#/count/3", (page) => page.getByText("This address names no election, so it shows “Example 1”.").waitFor()));

test("a link from the rules side by side opens on them, and a long link is warned of", () =>
  site.visit("#/election?example=points", async (page) => {
    await setCell(page, "Title", "Ours");
    await goToHash(page, "#/compare");
    await page.getByText("Rules side by side").click();
    await page.getByRole("checkbox", { name: "Phragmén" }).check();
    await openShare(page);
    const link = new URL(await page.getByRole("textbox", { name: "A link" }).inputValue());
    assert.equal(await page.getByText("some messengers cut it").count(), 0);
    await site.visit(link.hash, (other) => other.getByRole("checkbox", { name: "Phragmén", checked: true }).waitFor());
    await press(page, "Done");
    await goToHash(page, "#/election");
    await setCell(page, "Title", Array.from({ length: 900 }, (_, at) => (at ** 3 % 9973).toString(36)).join(""));
    await openShare(page);
    await page.getByText(/This link has 2,\d+ characters, and some messengers cut it at 2,000/).waitFor();
  }));

test("on a small phone a challenge, both maps and the slider share one view, and the maps are saved as a picture", () =>
  site.visit("#/sandbox", async (page) => {
    await page.locator(".challenges a").first().click();
    await page.locator(".challenge").waitFor();
    const boxes = await page.locator(".challenge, .town-map, .town-settings input").evaluateAll((all) => all.map((it) => it.getBoundingClientRect().toJSON()));
    assert.ok(boxes.length === 4 && boxes.every(({ top, bottom }) => top >= 0 && bottom <= SMALL_PHONE.height), JSON.stringify(boxes));
    const { data, width } = PNG.sync.read((await download(page, "Save a picture")).buffer);
    assert.ok(width === 2560 && new Set(new Uint32Array(data.buffer, data.byteOffset, data.length / 4)).has(0xffb27200), "a winner's pin is drawn");
  }, { viewport: SMALL_PHONE }));
