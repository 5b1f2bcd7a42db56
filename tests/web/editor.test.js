import assert from "node:assert/strict";
import { after, test } from "node:test";
import { accounts, cell, chooseRules, freeToLeave, goTo, openFile, paste, playThrough, press, reach, saved, unfold, winners } from "./actions.js";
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
    await page.getByText("Went out: Swings (H)").waitFor();
    await press(page, "Undo");
    await page.getByText("Came in: Swings (H)").waitFor();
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

test("Enter leads from a new project's name to its cost, and a number outlives a page that is closed on it", () =>
  site.visit("#/election", async (page) => {
    await press(page, "Add a project");
    await page.keyboard.type("Park\n40\n\n");
    await cell(page, "Name of project B").waitFor();
    await page.keyboard.type("Pool\n55");
    assert.equal(await focused(page), "Cost of project B");
    await saved(page);
    const [next, address] = [await page.context().newPage(), page.url()];
    await page.close();
    await next.goto(address);
    assert.deepEqual(await Promise.all(["A", "B"].map((id) => cell(next, `Cost of project ${id}`).inputValue())), ["40", "55"]);
  }));

test("pasted ballots may have a header and names, and one press reads their numbers the other way", () =>
  site.visit("#/election", async (page) => {
    await press(page, "Add a ballot");
    await paste(page, "Name\tPark\tPool\nAnn\tx\t\nBob\tx\tx\n");
    await page.getByText("The column with “Name” at its top was left out.").waitFor();
    assert.ok(await page.getByLabel("Row 2, Pool").isChecked());
    await press(page, "Add a ballot");
    await paste(page, "5\tx\t\n6\tx\t\n7\t\tx\n8\t\tx\n");
    await page.getByText("6 voters in 6 rows").waitFor();
    await press(page, "Read it the other way");
    await page.getByText("28 voters in 6 rows").waitFor();
    await press(page, "Undo");
    await page.getByText("3 voters in 3 rows").waitFor();
  }));

const asksBeforeLeaving = (page) => page.evaluate(() => !dispatchEvent(new Event("beforeunload", { cancelable: true })));

test("the preview keeps its budget, currency and seats while the other purpose is shown, after a reload too", () =>
  site.visit("#/count", async (page) => {
    await openFile(page, "Voter,A,B\n1,x,\n2,x,x\n", "empty");
    const purpose = page.getByLabel("The vote is on");
    const typed = { "Budget": "100", "Currency": "CHF", "Cost of A": "60" };
    for (const [name, text] of Object.entries(typed)) await cell(page, name).fill(text);
    assert.ok(await asksBeforeLeaving(page));
    await purpose.selectOption("seats");
    await page.reload();
    await cell(page, "Seats").fill("1");
    await purpose.selectOption("money");
    await page.getByText("“B” has no cost").waitFor();
    assert.deepEqual(await Promise.all(Object.keys(typed).map((name) => cell(page, name).inputValue())), Object.values(typed));
    await purpose.selectOption("seats");
    assert.equal(await cell(page, "Seats").inputValue(), "1");
  }));

async function openRules(page, part) {
  await page.getByRole("button", { name: /^Rules/ }).click();
  await page.getByRole("dialog").getByText("More", { exact: true }).click();
  await page.getByRole("dialog").getByText(part, { exact: true }).click();
}

test("the rules do not close on a mistyped option, and Back tells that it dropped one", () =>
  site.visit("#/example/example-1", async (page) => {
    await goTo(page, "Election");
    await openRules(page, "Single options");
    const minimum = cell(page, "Minimum of votes");
    await minimum.pressSequentially("21o");
    const ways = [() => page.keyboard.press("Escape"), () => press(page, "Done"), () => page.mouse.click(5, 300)];
    for (const close of ways) {
      await close();
      await page.getByRole("alert").getByText("“21o” is not a number").waitFor();
      await page.locator("[aria-invalid]:focus").waitFor();
      // The next way must open it again.
      await unfold(page, "dialog[open] details");
    }
    assert.ok(await asksBeforeLeaving(page));
    await page.goBack();
    await page.getByRole("alert").getByText("“Minimum of votes” was not finished").waitFor();
    await press(page, "Close");
    assert.deepEqual(await winners(page), ["D", "A", "C", "G", "H"]);
  }));

test("the rules take an option as it is typed, and a preset that replaces it offers it back", () =>
  site.visit("#/example/example-1", async (page) => {
    await openRules(page, "Single options");
    await cell(page, "Minimum of votes").pressSequentially("21.0", { delay: 200 });
    await page.getByRole("dialog").getByText("Went out: Swings (H)").waitFor();
    await freeToLeave(page);
    await page.reload();
    await chooseRules(page, async (dialog) => {
      await dialog.getByRole("radio", { name: /^Most votes win/ }).check();
      await dialog.getByRole("radio", { name: /the bare method/ }).check();
      assert.equal(await cell(page, "Minimum of votes").inputValue(), "");
      await press(page, "Put them back");
      assert.equal(await cell(page, "Minimum of votes").inputValue(), "21");
    });
    assert.ok(!(await winners(page)).includes("H"));
  }));

test("a group of one keeps the rules open, and Escape adds a group of two", () =>
  site.visit("#/example/example-1", async (page) => {
    await openRules(page, "A town’s regulation");
    await page.getByLabel("Member 1 of a new group").selectOption("D");
    await press(page, "Done");
    await page.getByRole("alert").getByText("A group needs two members").waitFor();
    await page.getByLabel("Member 2 of a new group").selectOption("A");
    await page.keyboard.press("Escape");
    assert.ok(!(await winners(page)).includes("A"));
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
    assert.deepEqual((await page.locator(".projects .name input").evaluateAll((names) => names.map((name) => name.value))).slice(1, 4), ["Stage (B)", "Pool (D)", "Trees (C)"]);
    await page.getByText("Went out").waitFor({ state: "hidden" });
    await line.getByRole("button", { name: "Delete" }).click();
    await page.getByText("Went out: Pool (D)").waitFor();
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
    await page.setViewportSize({ width: 1280, height: 800 });
    const ranks = [first, second].map((name) => page.locator(".grid .here").getByLabel(name).inputValue());
    assert.deepEqual(await Promise.all(ranks), ["2", "1"]);
  }, { viewport: PHONE, hasTouch: true }));

test("on a phone, Enter goes to the same ballot's next project", () =>
  site.visit("#/election?example=points", async (page) => {
    const ballot = page.locator(".one-ballot");
    await ballot.locator("li input").first().fill("2");
    await page.keyboard.press("Enter");
    await page.keyboard.type("4");
    await ballot.getByText("Ballot 1 of 3").waitFor();
    assert.deepEqual((await ballot.locator("li input").evaluateAll((all) => all.map((input) => input.value))).slice(0, 2), ["2", "4"]);
  }, { viewport: PHONE }));

test("on a phone, the last ballot offers another voter, but not after a blank one", () =>
  site.visit("#/election?example=points", async (page) => {
    for (const name of ["Next", "Next", "+ Voter"]) await press(page, name);
    await page.getByText("Ballot 4 of 4").waitFor();
    const another = page.getByRole("button", { name: "+ Voter" });
    assert.ok(await another.isDisabled());
    await page.locator(".one-ballot li input").first().fill("2");
    await another.click();
    await page.getByText("Ballot 5 of 5").waitFor();
  }, { viewport: PHONE }));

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
