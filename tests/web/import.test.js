import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, test } from "node:test";
import { button, cell, download, goTo, openFile, openShare, paste, press, reach, winners } from "./actions.js";
import { testFile } from "./files.js";
import { overflow, violations } from "./screens.js";
import { PHONE, startSite } from "./site.js";

const site = await startSite();
after(site.stop);

const sample = (name) => testFile("imports", name);
const reported = (name) => testFile("reported", name);
const preview = (page, file) => openFile(page, file, "empty");
const total = (page, name) => page.getByRole("row", { name }).locator("td").first().innerText();

async function count(page, budget) {
  await cell(page, "Budget").fill(budget);
  await page.getByText("Ready.", { exact: true }).waitFor();
  await press(page, "Count the votes");
  await page.getByRole("button", { name: "Play" }).waitFor();
  return winners(page);
}

test("a Google Forms file goes through the preview to its winners, with the costs typed", () =>
  site.visit("#/count", async (page) => {
    await preview(page, sample("google-forms-checkboxes.csv"));
    await page.getByText(/a Google Form with checkboxes. It has 27 voters and 7 projects. The votes are ticks/).waitFor();
    assert.equal(await total(page, /Table tennis/), "24");
    assert.doesNotMatch(await page.content(), /pupil0|10:10/);
    for (const [, name, cost] of readFileSync(sample("projects.csv"), "utf8").matchAll(/^([^"\n]+),(\d+)/gm)) {
      await cell(page, `Cost of ${name}`).fill(cost);
    }
    assert.deepEqual(await count(page, "2 600"), ["Table tennis", "Library books"]);
    await openShare(page);
    await page.getByRole("button", { name: "Copy the link" }).waitFor();
    assert.doesNotMatch((await download(page, "Common Purse file")).buffer.toString(), /pupil|example\.org|2026/);
  }));

test("a Microsoft Forms workbook goes through the preview to its winners, and only then is its reader fetched", () =>
  site.visit("#/import", async (page) => {
    const fetched = [];
    page.context().on("request", (request) => fetched.push(request.url()));
    await preview(page, sample("projects-european.csv"));
    await page.getByText("Where are the ballots?").waitFor();
    assert.ok(!fetched.some((address) => address.includes("workbooks")));
    await page.locator("#import-ballots").setInputFiles(sample("microsoft-forms-ranking.xlsx"));
    await page.getByText(/a Microsoft Form. It has 27 voters and 8 projects. The votes are rankings/).waitFor();
    assert.ok(fetched.some((address) => address.includes("workbooks")));
    assert.deepEqual(await count(page, "2600"), ["Café corner", "Library books", "3D printer", "Mural"]);
  }));

test("two files are dropped together, and ranks or points is asked", () =>
  site.visit("#/count", async (page) => {
    const files = ["projects.csv", "ranks.csv"].map((name) => [name, readFileSync(sample(name), "utf8")]);
    const dataTransfer = await page.evaluateHandle((dropped) => {
      const carried = new DataTransfer();
      dropped.forEach(([name, text]) => carried.items.add(new File([text], name)));
      return carried;
    }, files);
    await page.dispatchEvent("main", "drop", { dataTransfer });
    await press(page, "They are ranks");
    assert.deepEqual(await count(page, "2600"), ["Café corner", "Library books", "3D printer", "Mural"]);
  }));

test("a pasted table's words get points, a column is corrected, and a second ballot replaces the first", () =>
  site.visit("#/count", async (page) => {
    const rows = ["Email,Park,Pool,Lunch?", "a@b.org,Yes,Maybe,Yes", "c@b.org,No,Yes,No", "a@b.org,Maybe,Maybe,Yes", "Cost,60,50,"];
    await paste(page, rows.join("\n").replaceAll(",", "\t"));
    await page.getByText("Correct the columns").click();
    await page.getByLabel("Column D: Lunch?").selectOption("skip");
    await cell(page, "Points for “Yes”").fill("2");
    await cell(page, "Points for “Maybe”").fill("1");
    await page.getByLabel("Count only each person’s last ballot").check();
    await page.getByText("It has 2 voters and 2 projects. The votes are points.").waitFor();
    assert.deepEqual([await total(page, /Park/), await total(page, /Pool/)], ["1", "3"]);
    assert.deepEqual(await count(page, "60"), ["Pool"]);
  }));

test("a fault in the preview is named, and giving up leaves the open election as it was", () =>
  site.visit("#/count", async (page) => {
    await preview(page, "Voter,A,B\n1,x,\n2,,x\n");
    await press(page, "Count the votes");
    assert.match(await page.getByRole("alert").innerText(), /“A” and 1 more project have no cost/);
    await cell(page, "Cost of A").fill("lots");
    assert.match(await page.getByRole("alert").innerText(), /Cost of A: “lots” is not a number/);
    await press(page, "Cancel");
    assert.deepEqual(await winners(page), ["D", "A", "C", "G", "H"]);
  }));

const FORM = `Timestamp,Precinct,Status,Board [Garden],Board [Pool],Board [Mural],Which evenings suit you?
10:01,3,Valid,1,2,3,"Friday, Monday"\n10:02,4,Invalid,3,2,1,Friday\n10:03,3,Valid,1,2,2,"Monday, Friday"\n10:04,4,Valid,2,1,3,Monday\n`;

test("the preview asks which question, which rows and which numbers, and reads a ballot back", () =>
  site.visit("#/count", async (page) => {
    await preview(page, FORM);
    await page.getByText("Which question is the vote?").waitFor();
    await page.getByRole("radio", { name: /Board Garden, Pool, Mural/ }).check();
    await page.getByText("The vote is “Board”.").waitFor();
    await button(page, "Leave those out").dblclick();
    await page.getByText("If those are ranks, row 2 likes “Garden” best.").waitFor();
    assert.deepEqual([...(await violations(page)), ...(await overflow(page))], []);
    await press(page, "They are ranks");
    await page.getByText("Row 2 put Garden first, then Pool, Mural.").waitFor();
    assert.deepEqual([await total(page, /Garden/), await total(page, /Mural/)], ["8", "4"]);
    await page.getByRole("radio", { name: /Which evenings/ }).check();
    await page.getByText("Row 2 ticked Friday, Monday.").waitFor();
  }, { viewport: PHONE }));

test("one press takes out a column that is no project, and a doubt about a row has its buttons", () =>
  site.visit("#/count", async (page) => {
    await preview(page, "Name,Park,Pool,Gym,Lunch\nAda,x,,,x\nTotal,x,x,,x\nCy,,x,x,\nDee,x,,,x\n");
    await page.getByText("Line 3: This row starts with “Total”").waitFor();
    await press(page, "It is a ballot");
    await page.getByText("It has 4 voters and 4 projects.").waitFor();
    await press(page, "Take out Lunch");
    await page.getByText("It has 4 voters and 3 projects.").waitFor();
    assert.deepEqual([await total(page, /Park/), await total(page, /Lunch/)], ["3", ""]);
    assert.deepEqual([...(await violations(page)), ...(await overflow(page))], []);
    await press(page, "Put back Lunch");
    await page.getByText("It has 4 voters and 4 projects.").waitFor();
  }, { viewport: PHONE }));

test("each file that users of other tools report gives its vote in the page", async () => {
  const runs = JSON.parse(readFileSync(reported("expected.json"), "utf8"));
  const flag = (run, name) => (run.args.includes(name) ? run.args[run.args.indexOf(name) + 1] : undefined);
  const answers = /^(They are ranks|Leave those out|Leave it out|Leave out all that is not in the table|“;” stands between ballots)$/;
  await site.visit("#/import", async (page) => {
    for (const run of runs.filter(({ file }, at) => !file.endsWith(".pb") && runs.findIndex((other) => other.file === file) === at)) {
      await page.locator("input#open-file").setInputFiles([run.file, flag(run, "--projects")].filter(Boolean).map(reported));
      await page.getByText(`“${run.file}”`).waitFor();
      if (await page.getByText("Which question is the vote?").isVisible()) await page.getByRole("radio", { name: /board/i }).check();
      if (flag(run, "--seats")) await page.getByLabel("The vote is on").selectOption("seats");
      await cell(page, flag(run, "--seats") ? "Seats" : "Budget").fill(flag(run, "--seats") ?? flag(run, "--budget"));
      if (run.args.includes("--keep-last")) await page.getByLabel("Count only each person’s last ballot").check();
      if (await page.getByRole("button", { name: answers }).isVisible()) await page.getByRole("button", { name: answers }).click();
      await page.getByText(new RegExp(`It has ${run.voters} voters.*The votes are`)).waitFor();
      await page.getByText("Ready.", { exact: true }).waitFor();
      assert.deepEqual((await page.locator(".found td.number").allInnerTexts()).sort(), run.all_totals, run.file);
      await press(page, "Cancel");
    }
  });
});

test("if the worker dies the page says so, and the next try works", () =>
  site.visit("#/election", async (page) => {
    await openFile(page, testFile("examples", "committee.pb"));
    await page.workers()[0].evaluate(() => {
      self.postMessage = () => {
        throw new Error("Out of luck");
      };
    });
    await cell(page, "Seats").fill("1");
    assert.match(await page.getByRole("alert").innerText(), /could not be finished/);
    await press(page, "Count again");
    await reach(page, "counted");
    await goTo(page, "Count");
    assert.deepEqual(await winners(page), ["A"]);
  }, { expectedErrors: [/Out of luck|unreachable/] }));
