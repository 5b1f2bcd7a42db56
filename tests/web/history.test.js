import assert from "node:assert/strict";
import { after, test } from "node:test";
import { cell, goTo, goToHash, openFile, press, reach, saved, textOf, winners } from "./actions.js";
import { election, testFile } from "./files.js";
import { rebuilt, startSite } from "./site.js";

const site = await startSite(rebuilt({ elections: ["points", "committee"].map((name) => testFile("examples", `${name}.pb`)) }));
after(site.stop);

const hash = (page) => new URL(page.url()).hash;
const shows = (page, title) => page.locator(".subject strong", { hasText: title }).waitFor();

async function chooseMostVotes(page) {
  await page.getByRole("button", { name: /^Rules/ }).click();
  await page.locator("dialog[open] input[value=greedy]").check();
  await reach(page, "counted");
  await press(page, "Done");
}

test("Back and Forward show each entry's election, though both are of the stage", () =>
  site.visit("#/example/example-1", async (page) => {
    const first = await textOf(page, ".subject strong");
    await goToHash(page, "#/example/ranked");
    const second = await textOf(page, ".subject strong");
    assert.notEqual(second, first);
    await page.reload();
    await shows(page, second);
    await page.goBack();
    await shows(page, first);
    await page.goForward();
    await shows(page, second);
    assert.equal(hash(page), "#/count?example=ranked");
  }));

test("Back keeps the edits to an example, and a file that took its place", () =>
  site.visit("#/example/example-1", async (page) => {
    await goTo(page, "Election");
    await cell(page, "Budget").fill("400");
    await page.goBack();
    await page.locator(".subject", { hasText: "$400" }).waitFor();
    await openFile(page, election({ budget: 77, projects: ["a;60;Park"], ballots: ["a"] }));
    await page.goForward();
    assert.equal(await cell(page, "Budget").inputValue(), "77");
  }));

test("a reload keeps the rules chosen on an example", () =>
  site.visit("#/example/example-1", async (page) => {
    await chooseMostVotes(page);
    await page.reload();
    assert.deepEqual(await winners(page), ["D", "A", "C", "B", "E"]);
  }));

test("two edited copies of one example are both kept", () =>
  site.visit("#/count", async (page) => {
    for (const title of ["First copy", "Second copy"]) {
      await goToHash(page, "#/example/committee");
      await goTo(page, "Election");
      await cell(page, "Title").fill(title);
      await saved(page);
    }
    await goTo(page, "My elections");
    await page.locator(".shelf h2 a").first().waitFor();
    assert.deepEqual(await page.locator(".shelf h2 a").allInnerTexts(), ["Second copy", "First copy"]);
  }));

test("what if: undoing empties the boxes, and Back from a copy leads to the real election", () =>
  site.visit("#/what-if", async (page) => {
    await cell(page, "Budget").fill("400");
    await press(page, "Undo all changes");
    await page.waitForFunction(() => document.querySelector(".what-if input").value === "1000");
    await cell(page, "Budget").fill("400");
    await press(page, "Open it as a new election");
    await page.locator(".subject", { hasText: "$400" }).waitFor();
    await page.goBack();
    await page.locator(".subject", { hasText: "$1,000" }).waitFor();
    await page.locator(".went-out").waitFor();
    assert.equal(await cell(page, "Budget").inputValue(), "400");
  }));

test("a city's address shows the city's own rules, whatever was tried on it", () =>
  site.visit("#/city/committee", async (page) => {
    await chooseMostVotes(page);
    assert.deepEqual([await winners(page), hash(page)], [["A", "B", "C"], "#/city/committee/results?rule=greedy&raise=exhaustive&fill=utilitarian&compare=false"]);
    await goToHash(page, "#/city/committee");
    assert.deepEqual([await winners(page), hash(page)], [["A", "B", "D"], "#/city/committee/results"]);
  }));

test("my own ballot outlives a friend's receipt, a project's page and Back", () =>
  site.visit("#/city/committee/my-vote/1", async (page) => {
    const ticked = () => page.locator(".ballot input").evaluateAll((boxes) => boxes.map((box) => box.checked).slice(0, 2));
    await page.locator(".ballot input").nth(1).check();
    await page.locator(".ballot input").nth(0).uncheck();
    await page.locator(".receipt a").first().click();
    await page.locator(".project-page").waitFor();
    await page.goBack();
    await page.locator(".receipt").waitFor();
    assert.deepEqual([await ticked(), hash(page)], [[false, true], "#/city/committee/my-vote"]);
  }));
