// A value is committed when it is finished, and whatever destroys data can be undone, after a reload too.

import assert from "node:assert/strict";
import { after, test } from "node:test";
import { button, cell, chooseRules, download, goTo, openFile, openShare, paste, press, reach, saved, textOf, winners } from "./actions.js";
import { election } from "./files.js";
import { PHONE, startSite } from "./site.js";

const site = await startSite();
after(site.stop);

const POINTS = `META\nkey;value\ndescription;Class 7b\nbudget;1000\nvote_type;scoring\nPROJECTS\nproject_id;cost;name\nA;600;Pool\nB;500;Park\nC;300;Books
VOTES\nvoter_id;vote;points\n1;A,B,C;2,7,50\n2;A;4\n3;B,C;1,3\n`;
const FIVE = election({ budget: 30, projects: ["A", "B", "C", "D", "E"].map((id) => `${id};10;${id}`), ballots: ["A"] });

const editing = (file, act, options) =>
  site.visit("#/election", async (page) => {
    await openFile(page, file);
    await act(page);
  }, options);
const values = (page, names) => Promise.all(names.map((name) => cell(page, name).inputValue()));
const firstRow = (page) => values(page, ["Pool", "Park", "Books"].map((name) => `Row 1, ${name}`));
const amounts = (page) => values(page, ["Budget", "Cost of project A", "Cost of project B"]);

async function reload(page) {
  await saved(page);
  await page.reload();
  await cell(page, "Title").waitFor();
  await reach(page, "counted");
}

test("points come back from rankings and from ticks, after a reload too", () =>
  editing(POINTS, async (page) => {
    const kind = page.getByLabel("Voters give");
    await kind.selectOption("ranked");
    await page.getByText("The points are set aside.").waitFor();
    assert.deepEqual(await firstRow(page), ["3", "2", "1"]);
    await kind.selectOption("approval");
    await reload(page);
    await kind.selectOption("score");
    assert.deepEqual(await firstRow(page), ["2", "7", "50"]);
  }));

test("the keys on the way to a slip are not kept", () =>
  editing(POINTS, async (page) => {
    const cost = cell(page, "Cost of project A");
    await cost.focus();
    for (const key of ["End", "Backspace", "Backspace", "Backspace", "Tab"]) await page.keyboard.press(key);
    await press(page, "Put it back");
    await cost.selectText();
    await page.keyboard.type("6o0");
    await press(page, "Put it back");
    await cell(page, "Budget").selectText();
    await page.keyboard.type("1.200");
    await page.getByRole("alert").getByText("could mean 1.2 or 1200").waitFor();
    await cell(page, "Cost of project B").selectText();
    await page.keyboard.type("45");
    await page.keyboard.press("Escape");
    await reload(page);
    assert.deepEqual(await amounts(page), ["1000", "600", "500"]);
    await cost.fill("650");
    await page.keyboard.press("Enter");
    await reload(page);
    assert.deepEqual(await amounts(page), ["1000", "650", "500"]);
  }));

test("costs come back from seats after a reload", () =>
  editing(POINTS, async (page) => {
    await page.getByLabel("The vote is on").selectOption("seats");
    await reload(page);
    await page.getByLabel("The vote is on").selectOption("money");
    assert.deepEqual(await amounts(page), ["1000", "600", "500"]);
  }));

test("pasted ballots without numbers of voters keep their columns, and empty rows add nobody", () =>
  editing(FIVE, async (page) => {
    await press(page, "Add a ballot");
    await paste(page, `${"1\t0\t0\t0\t1\r\n0\t1\t0\t0\t1\r\n".repeat(6)}\t\t\t\t\r\n\r\n`);
    await page.getByText("13 voters in 13 rows").waitFor();
    await reach(page, "counted");
    assert.deepEqual(await page.locator(".projects td.number").allInnerTexts(), ["7", "6", "0", "0", "12"]);
  }));

test("a refused paste says so on screen, and a column pasted into the budget is no number", () =>
  editing(FIVE, async (page) => {
    await press(page, "Add a ballot");
    await page.getByText("Several people voted like this").click();
    await page.locator(".one-ballot details input").focus();
    await paste(page, "1\t0\t1\n0\t1\t1");
    const { y, height } = await page.getByRole("alert").getByText("Nothing was pasted").boundingBox();
    assert.ok(y >= 0 && y + height <= PHONE.height, `${y}`);
    await press(page, "Close");
    await cell(page, "Budget").focus();
    await paste(page, "600\n500\n");
    await page.getByRole("alert").getByText("“600; 500” is not a number").waitFor();
  }, { viewport: PHONE }));

test("a column of costs pasted into the preview fills the projects below", () =>
  site.visit("#/count", async (page) => {
    await openFile(page, "Voter,A,B,C\n1,x,,x\n2,,x,x\n", "empty");
    await cell(page, "Cost of B").fill("9");
    await cell(page, "Cost of A").focus();
    await paste(page, "600\r\n500\r\n300\r\n");
    await page.getByText("Next, type the budget.").waitFor();
    assert.deepEqual(await values(page, ["Cost of A", "Cost of B", "Cost of C"]), ["600", "500", "300"]);
  }));

test("a double click deletes one ballot, and Undo outlives a reload and leaves the rules", () =>
  editing(POINTS, async (page) => {
    await cell(page, "Voters in row 1").focus();
    await page.getByRole("group", { name: "The chosen ballot" }).getByRole("button", { name: "Delete" }).dblclick();
    await page.getByText("2 voters in 2 rows").waitFor();
    await chooseRules(page, (dialog) => dialog.getByRole("radio", { name: /^Most votes win/ }).check());
    await reload(page);
    await press(page, "Undo");
    await page.getByText("3 voters in 3 rows").waitFor();
    assert.match(await textOf(page, ".rules-button"), /Most votes win/);
    assert.equal(await button(page, "Undo").getAttribute("aria-disabled"), "true");
  }));

test("a reload keeps the preview and what was typed in it, and stores no name", () =>
  site.visit("#/import", async (page) => {
    await page.getByRole("textbox").fill("Name\tA\tB\nZed Quill\tx\t\nYan Pike\tx\tx\n");
    await page.reload();
    await press(page, "Read this");
    await cell(page, "Title").fill("Ours");
    await cell(page, "Cost of A").fill("60");
    await cell(page, "Budget").fill("100");
    await page.reload();
    await page.getByText("“B” has no cost").waitFor();
    assert.deepEqual(await values(page, ["Title", "Cost of A", "Budget"]), ["Ours", "60", "100"]);
    assert.deepEqual(await page.evaluate(() => Object.keys(sessionStorage).filter((key) => /preview|typed/.test(key))), []);
    await press(page, "Cancel");
    await page.reload();
    await page.getByRole("heading", { name: "Bring your vote" }).waitFor();
  }));

test("the workbook opens whole, and the results are known when they come back", () =>
  editing(POINTS, async (page) => {
    await openShare(page);
    const [book, results, whole] = [await download(page, "Excel workbook"), await download(page, /^Results/), await download(page, "Common Purse file")];
    await site.visit("#/election", async (friend) => {
      await openFile(friend, results, "error");
      assert.match(await friend.getByRole("alert").innerText(), /These are results that Common Purse wrote/);
      await openFile(friend, book);
      await openShare(friend);
      assert.equal((await download(friend, "Common Purse file")).buffer.toString(), whole.buffer.toString());
    });
  }));

test("a .pb file keeps its title beside a town and a year, and opens with a NUL in a name", () =>
  editing(POINTS, async (page) => {
    await page.getByText("Place and dates").click();
    await cell(page, "Town or school").fill("Riverton");
    await cell(page, "Year").fill("2026");
    await cell(page, "Name of project A").evaluate((input) => {
      input.value = "Po\0ol";
      input.dispatchEvent(new Event("input", { bubbles: true }));
    });
    await openShare(page);
    const file = await download(page, "Pabulib file");
    await site.visit("#/election", async (friend) => {
      await openFile(friend, file);
      assert.deepEqual(await values(friend, ["Title", "Name of project A"]), ["Class 7b", "Po ol"]);
    });
  }));

test("a new project is not counted until it has a cost", () =>
  editing(POINTS, async (page) => {
    await press(page, "Add a project");
    await page.getByText("“D” has no cost.").waitFor();
    await cell(page, "Cost of project D").fill("2000");
    assert.ok(!(await winners(page)).includes("D"));
  }));

test("a voter can give two choices one rank", () =>
  site.visit("#/example/ranked", async (page) => {
    await goTo(page, "My vote");
    for (const at of [0, 1]) await page.locator(".ballot input").nth(at).check();
    await page.getByRole("button", { name: /the same as the one above/ }).click();
    await page.locator(".ballot .rank", { hasText: "2" }).waitFor({ state: "detached" });
    assert.deepEqual(await page.locator(".ballot .rank").allInnerTexts(), ["1", "1"]);
  }));
