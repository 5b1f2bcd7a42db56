import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { after, test } from "node:test";
import { follow, goTo, goToHash, heading, openFile, press, reach, textOf } from "./actions.js";
import { city, needsCities, realElections, riverton, testFile } from "./files.js";
import { DESKTOP, PHONE, rebuilt, startSite } from "./site.js";

const site = await startSite();
after(site.stop);

const ids = (page, list) => page.locator(`#${list} [data-project]`).evaluateAll((rows) => rows.map((row) => row.dataset.project));
const STATES_A_WIN = /(?<!would (have |be |have been )?|not |been )\b(won|wins|funded)\b/i;

/** Whether the word "Simulation" can be read without scrolling. */
const isMarked = (page) =>
  page.getByText(/Simulation/).evaluateAll((all) => all.some((it) => it.checkVisibility() && it.getBoundingClientRect().bottom < innerHeight));

const decidedOtherwise = needsCities.skip ? [] : realElections().filter((file) => /^rule;(?!equalshares)/m.test(readFileSync(file, "utf8")));
// `narration::tests::outcomes` reads every sentence of every such file. Here one file of each place is looked at.
for (const file of new Map(decidedOtherwise.map((each) => [basename(each).split("_")[1], each])).values()) {
  test(`on a phone, no screen passes the simulation of ${basename(file)} for what happened`, () =>
    site.visit("#/results", async (page) => {
      await openFile(page, file);
      await page.locator("#winners").waitFor({ state: "attached" });
      const [official, simulated] = [await ids(page, "official"), await ids(page, "winners")];
      const leading = official.length ? "official" : "simulated";
      const project = simulated.find((id) => !official.includes(id));
      const screens = { results: leading, report: leading, count: "simulated", "what-if": "simulated" };
      if (project) {
        assert.doesNotMatch(await textOf(page, `#winners [data-project="${project}"]`), STATES_A_WIN);
        screens[`project/${encodeURIComponent(project)}`] = leading;
      }
      for (const [screen, outcome] of Object.entries(screens)) {
        await page.evaluate((hash) => (location.hash = hash), `#/${screen}`);
        await page.locator(screen.startsWith("project") ? ".project-page .told" : { results: ".results", report: ".record", count: ".row", "what-if": ".what-if" }[screen]).first().waitFor();
        assert.equal(await page.locator("main").getAttribute("data-outcome"), outcome, screen);
        assert.ok(outcome === "official" || (await isMarked(page)), `${screen} is not marked`);
      }
      if (project) assert.doesNotMatch((await page.locator(".project-page .told").allInnerTexts()).join(" "), STATES_A_WIN);
    }, { viewport: PHONE }));
}

test("a Warsaw ballot whose three choices were funded says so first", needsCities, () =>
  site.visit("#/results", async (page) => {
    await openFile(page, city("Poland_Warszawa_2026.pb"));
    assert.match(await heading(page), /^17 projects were funded/);
    await goTo(page, "My vote");
    for (const id of ["1348", "322", "711"]) {
      await page.getByRole("searchbox").fill(id);
      await page.getByRole("checkbox").first().check();
    }
    assert.match(await textOf(page, ".receipt .told"), /^Official result All 3 of your choices were funded/i);
    assert.match(await textOf(page, ".receipt .simulated"), /None of your 3 choices would have won/);
  }));

test("undoing a what-if puts back the budget that is shown, and a copy does not outlive Back", () =>
  site.visit("#/what-if", async (page) => {
    const budget = page.getByRole("textbox", { name: "Budget" });
    const real = await budget.inputValue();
    await budget.fill("800");
    await press(page, "Undo all changes");
    assert.equal(await budget.inputValue(), real);
    await budget.fill("800");
    await press(page, "Open it as a new election");
    await page.locator(".subject", { hasText: "$800" }).waitFor();
    await page.goBack();
    await page.locator(".subject", { hasText: "$1,000" }).waitFor();
  }));

test("a friend's receipt opens in sight, and never replaces the reader's own ballot", async () => {
  const town = await startSite(rebuilt({ elections: [riverton[0], testFile("examples", "points.pb")] }));
  after(town.stop);
  await town.visit("#/city/1-city/my-vote/1", async (page) => {
    assert.ok((await page.locator(".receipt .told").first().boundingBox()).y < PHONE.height / 2);
    await page.getByRole("checkbox", { name: /Night bus/ }).check();
    await page.getByRole("checkbox", { name: /Stadium/ }).uncheck();
    await follow(page, "Night bus");
    await page.locator(".project-page").waitFor();
    await page.goBack();
    await page.getByRole("checkbox", { name: /Night bus/, checked: true }).waitFor();
    assert.equal(await page.getByRole("checkbox", { checked: true }).count(), 1);
  }, { viewport: PHONE });
});

test("Back returns to the place in a long list, and a search of the results finds a project by its number", needsCities, () =>
  site.visit("#/results", async (page) => {
    await openFile(page, city("Poland_Warszawa_2026.pb"));
    const link = page.locator("#winners a").last();
    await link.scrollIntoViewIfNeeded();
    const place = await page.evaluate(() => scrollY);
    await link.click();
    await page.locator(".project-page").waitFor();
    await page.goBack();
    await page.waitForFunction((y) => Math.abs(scrollY - y) < 50, place);
    assert.ok(place > DESKTOP.height);
    await page.getByRole("searchbox").fill("322");
    assert.equal(await page.locator(".found [data-project]").first().getAttribute("data-project"), "322");
  }));

test("a title, a saved chart and the report name the election, and missing data is told", () =>
  site.visit("#/results", async (page) => {
    await openFile(page, riverton[0]);
    assert.match(await page.title(), /Riverton 2026/);
    await goToHash(page, "#/fairness");
    await page.locator(".chart svg").first().waitFor();
    await page.getByText("The file does not give the voters’ sex.").first().waitFor();
    const [chart] = await Promise.all([page.waitForEvent("download"), page.locator("figure .actions button").nth(1).click()]);
    assert.match(readFileSync(await chart.path(), "utf8"), /Riverton 2026[^]*Only “Official result” really happened[^]*1-city\.pb/);
    await goToHash(page, "#/report");
    await reach(page, "counted");
    assert.match(await textOf(page, ".record .aside"), new RegExp(String(new Date().getFullYear())));
  }));
