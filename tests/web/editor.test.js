import assert from "node:assert/strict";
import { after, test } from "node:test";
import { accounts, cell, goTo, openFile, paste, playThrough, press, reach, winners } from "./actions.js";
import { city, needsCities } from "./files.js";
import { PHONE, startSite } from "./site.js";

const site = await startSite();
after(site.stop);

async function addProjects(page, noun, projects) {
  for (const [at, [name, cost]] of projects.entries()) {
    await press(page, `Add a ${noun}`);
    await page.keyboard.type(name);
    if (cost) await cell(page, `Cost of project ${"ABC"[at]}`).fill(cost);
  }
}

/** A ballot is its voters, and a tick (`true`) or a number for each project that it names. */
async function addBallots(page, ballots) {
  for (const [at, [voters, choices]] of ballots.entries()) {
    await press(page, "Add a ballot");
    await page.keyboard.type(voters);
    for (const [name, value] of Object.entries(choices)) {
      const choice = page.getByLabel(`Row ${at + 1}, ${name}`);
      await (value === true ? choice.check() : choice.fill(value));
    }
  }
  await reach(page, "counted");
}

test("an election typed into an empty editor is counted and played", () =>
  site.visit("#/election", async (page) => {
    await reach(page, "empty");
    await cell(page, "Budget").pressSequentially("90.0");
    await addProjects(page, "project", [["Park", "40"], ["Pool", "40"], ["Books", "30"]]);
    await addBallots(page, [["6", { Park: true, Pool: true }], ["3", { Books: true }]]);
    await page.getByText("2 projects are funded, for 70 of the 90 budget.").waitFor();
    await page.getByRole("link", { name: "Watch the count" }).click();
    assert.match((await playThrough(page)).join("\n"), /Park is funded.*6\.67 each.*Books is funded/s);
    assert.deepEqual(await accounts(page), [[6, "10/3"], [3, "0"]]);
    assert.deepEqual(await winners(page), ["A", "C"]);
  }));

test("a ranked committee can be typed in, and no screen speaks of money", () =>
  site.visit("#/election", async (page) => {
    await page.getByLabel("The vote is on").selectOption("seats");
    await page.getByLabel("Voters give").selectOption("ranked");
    await cell(page, "Seats").fill("2");
    await addProjects(page, "candidate", [["Ash"], ["Birch"], ["Cedar"]]);
    await addBallots(page, [["2", { Ash: "1", Birch: "2" }], ["2", { Cedar: "1", Birch: "1" }]]);
    assert.deepEqual(await winners(page), ["B", "A"]);
    for (const screen of ["Results", "Count"]) {
      await goTo(page, screen);
      assert.doesNotMatch(await page.locator("main").innerText(), /money|cost|price|budget|project(?!or)|fund/i);
    }
  }));

test("every edit recounts, and Undo takes it back", () =>
  site.visit("#/example/example-1", async (page) => {
    await goTo(page, "Election");
    await cell(page, "Cost of project H").fill("2000");
    await page.getByText("Went out: H").waitFor();
    await press(page, "Undo");
    await page.getByText("Came in: H").waitFor();
    assert.equal(await cell(page, "Cost of project H").inputValue(), "200");
  }));

test("a bad cell is named, keeps what was typed, and changes nothing", () =>
  site.visit("#/example/example-1", async (page) => {
    await goTo(page, "Election");
    await cell(page, "Cost of project D").fill("lots");
    await reach(page, "error");
    await cell(page, "Title").focus();
    assert.match(await page.getByRole("alert").innerText(), /Cost of project D: “lots” is not a number/);
    assert.equal(await cell(page, "Cost of project D").inputValue(), "lots");
    assert.deepEqual(await winners(page), ["D", "A", "C", "G", "H"]);
  }));

const focused = (page) => page.locator(":focus").getAttribute("aria-label");
const keys = async (page, ...pressed) => {
  for (const key of pressed) await page.keyboard.press(key);
};

test("blocks from a spreadsheet fill an empty editor, and one undo takes a block back", () =>
  site.visit("#/election", async (page) => {
    await cell(page, "Budget").fill("$1,200");
    await press(page, "Add a project");
    await paste(page, "Park\t1 000,50\r\nPool\t900\r\n");
    await press(page, "Add a ballot");
    await paste(page, "2\tx\t\n5\t\tx\n");
    await page.getByText("1 project is funded, for 900 of the 1,200 budget.").waitFor();
    await keys(page, "Control+z");
    await page.getByText("1 voter in 1 row").waitFor();
    await keys(page, "Control+y");
    await page.getByText("7 voters in 2 rows").waitFor();
    await cell(page, "Cost of project A").focus();
    await paste(page, "5\nlots");
    assert.match(await page.getByRole("alert").innerText(), /Nothing was pasted. Cost of project B: “lots”/);
    assert.equal(await cell(page, "Cost of project A").inputValue(), "1000.5");
  }));

test("the keyboard moves between cells, ticks, and moves, copies and deletes lines", () =>
  site.visit("#/example/committee", async (page) => {
    await goTo(page, "Election");
    await cell(page, "Voters in row 1").focus();
    await keys(page, "ArrowDown", "ArrowRight", "x");
    assert.equal(await focused(page), "Row 2, A");
    assert.ok(await page.getByLabel("Row 2, A").isChecked());
    await keys(page, "ArrowLeft", "Alt+ArrowUp");
    assert.deepEqual([await focused(page), await page.locator(":focus").inputValue()], ["Voters in row 1", "2"]);
    await keys(page, "Control+d");
    await page.getByText("8 voters in 3 rows").waitFor();
    await keys(page, "Control+End", "Control+Shift+Delete");
    await page.getByText("4 voters in 2 rows").waitFor();
    assert.deepEqual((await winners(page)).slice(0, 2), ["A", "D"]);
  }));

test("a project is moved and deleted with buttons, and its votes go with it", () =>
  site.visit("#/example/example-1", async (page) => {
    await goTo(page, "Election");
    await cell(page, "Name of project D").focus();
    const line = page.getByRole("group", { name: "The chosen line" });
    await line.getByRole("button", { name: "Move up" }).click();
    await page.getByLabel("Categories and descriptions").check();
    await cell(page, "Category of D").fill("Sport");
    assert.deepEqual((await page.locator(".projects .name input").evaluateAll((names) => names.map((name) => name.value))).slice(1, 4), ["B", "D", "C"]);
    await page.getByText("Went out").waitFor({ state: "hidden" });
    await line.getByRole("button", { name: "Delete" }).click();
    await page.getByText("Went out: D").waitFor();
  }));

test("a ballot is ranked by touch", () =>
  site.visit("#/example/ranked", async (page) => {
    await goTo(page, "Election");
    await page.getByRole("button", { name: "Add a ballot" }).tap();
    const chips = page.locator(".unranked button");
    const [first, second] = await chips.allInnerTexts();
    await chips.first().tap();
    await chips.first().tap();
    await page.getByRole("button", { name: `Rank ${second} higher` }).tap();
    const ranks = [first, second].map((name) => page.locator(".grid .here").getByLabel(name).inputValue());
    assert.deepEqual(await Promise.all(ranks), ["2", "1"]);
  }, { viewport: PHONE, hasTouch: true }));

test("ballots that break a limit are marked, can be listed, and still count", () =>
  site.visit("#/example/committee", async (page) => {
    await goTo(page, "Election");
    await page.getByText("Limits on a ballot").click();
    await cell(page, "Most choices").fill("2");
    await page.getByLabel("1 row breaks a limit").check();
    await page.getByText("4 voters in 1 row").waitFor();
    await page.getByRole("img", { name: "Too many choices: 3, and the limit is 2." }).waitFor();
    assert.deepEqual(await winners(page), ["A", "B", "D"]);
  }));

test("a city's ballots scroll to their end and are searched, with few cells on the page", needsCities, () =>
  site.visit("#/election", async (page) => {
    await openFile(page, city("Poland_Wieliczka_2023_Green_Budget.pb"));
    const [, rows] = (await page.getByText(/^6,586 voters in/).innerText()).match(/in ([\d,]+) rows/);
    await page.locator(".grid").evaluate((grid) => grid.scrollTo(0, grid.scrollHeight));
    await cell(page, `Voters in row ${rows}`).focus();
    await keys(page, "Control+Home");
    await page.locator('[aria-label="Voters in row 1"]:focus').waitFor();
    assert.ok((await page.locator(".grid input").count()) < 400);
    await page.getByRole("searchbox").fill("Zielony zakątek");
    const { 1: voters } = (await page.getByText(/ voters in /).innerText()).match(/^([\d,]+) voters/);
    await goTo(page, "Results");
    assert.equal(await page.locator("tr", { hasText: "Zielony zakątek" }).locator("td").first().innerText(), voters);
  }));
