import assert from "node:assert/strict";
import { after, test } from "node:test";
import { accounts, goTo, openFile, playThrough, press, reach, winners } from "./actions.js";
import { testFile } from "./files.js";
import { startSite } from "./site.js";

const site = await startSite();
after(site.stop);

const cell = (page, name) => page.getByRole("textbox", { name, exact: true });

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
      assert.doesNotMatch(await page.locator("main").innerText(), /money|cost|price|budget|project|fund/i);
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

test("an election that was typed in survives opening another", () =>
  site.visit("#/election", async (page) => {
    await cell(page, "Title").fill("Class 7b");
    await openFile(page, testFile("examples", "points.pb"));
    await press(page, "Bring mine back");
    assert.equal(await cell(page, "Title").inputValue(), "Class 7b");
  }));
