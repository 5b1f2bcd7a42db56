import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, test } from "node:test";
import { goTo, heading, openFile, playThrough, press, reach, unfoldAuditors, winners } from "./actions.js";
import { election, expectedRuns, testFile } from "./files.js";
import { startSite } from "./site.js";

const site = await startSite();
after(site.stop);

const PARK = election({ projects: ["park;60;Park", "pool;50;Pool"], ballots: ["park", "park", "pool"] });

test("a refused file is named with its cause and line, and the open election stays", () =>
  site.visit("#/results", async (page) => {
    await openFile(page, PARK.replace("2;pool", "2;zoo"), "error");
    assert.match(await page.getByRole("alert").innerText(), /vote\.pb.*Line 13: The ballot names project “zoo”/s);
    await press(page, "Close");
    assert.deepEqual(await winners(page), ["D", "A", "C", "G", "H"]);
  }));

test("the page asks what it must not guess", () =>
  site.visit("#/results", async (page) => {
    await openFile(page, PARK.replace("budget;100\n", ""), "error");
    await page.getByLabel("Budget").fill("55");
    await press(page, "Open with this");
    await reach(page, "counted");
    assert.deepEqual(await winners(page), ["pool"]);

    await openFile(page, PARK.replace("budget;100", "budget;1.000"), "error");
    await press(page, "Decimals follow a comma: 1,5");
    await reach(page, "counted");
    assert.deepEqual(await winners(page), ["park", "pool"]);
  }));

test("a notice offers a minimum of votes", () =>
  site.visit("#/results", async (page) => {
    await openFile(page, election({ projects: ["park;60;Park", "pool;40;Pool"], ballots: ["park"] }));
    assert.deepEqual(await winners(page), ["park", "pool"]);
    await press(page, "Apply a minimum of 1");
    assert.deepEqual(await winners(page), ["park"]);
  }));

test("?election= opens the file at an address, or says why it cannot", async () => {
  site.publish("/park.pb", PARK);
  await site.visit("?election=/park.pb#/results", async (page) => assert.deepEqual(await winners(page), ["park"]));
  await site.visit("?election=/none.pb", async (page) => {
    assert.match(await page.getByRole("alert").innerText(), /no file for \/none\.pb.*404/);
  }, { expectedErrors: [/404/] });
});

test("a reload keeps the example that was open", () =>
  site.visit("#/example/committee", async (page) => {
    await page.reload();
    assert.deepEqual(await winners(page), ["A", "B", "D"]);
  }));

test("a file's text stays text on every screen", () =>
  site.visit("#/count", async (page) => {
    const markup = "<img src=x onerror=alert(1)>";
    const meta = `description;${markup}\ncurrency;<b>x</b>\n`;
    await openFile(page, election({ meta, projects: [`<i>;60;${markup}`, "b;50;{ $of }"], ballots: ["<i>", "<i>", "b"] }));
    assert.ok((await playThrough(page))[1].includes(markup));
    assert.deepEqual(await winners(page), ["<i>"]);
    await press(page, "Chart spending against the share");
    await page.locator(".chart svg").getByText("<b>x</b>").first().waitFor();
    for (const screen of ["Results", "Election", "Count"]) {
      await goTo(page, screen);
      assert.equal(await page.locator("main :is(img, b)").count(), 0);
    }
    const cells = await page.locator("#accounts td").allTextContents();
    assert.ok([markup, "<b>x</b>"].every((text) => cells.some((cell) => cell.includes(text))), cells.join("|"));
  }));

test("the saved transcript is the one that the command line prints", () =>
  site.visit("#/results", async (page) => {
    await unfoldAuditors(page);
    const [download] = await Promise.all([page.waitForEvent("download"), press(page, "Save the transcript")]);
    const [saved, printed] = [await download.path(), testFile("transcripts", "example-1.format-1.json")];
    assert.equal(readFileSync(saved, "utf8"), readFileSync(printed, "utf8").trimEnd());
  }));

test("every hard case opens or is refused, and its last scene and charts are drawn", () =>
  site.visit("#/count", async (page) => {
    const extremes = [
      election({ budget: "999999999999999999", projects: ["a;999999999999999999;", "b;0.000000001;"], ballots: ["a,b"] }),
      election({ budget: "0.000000001", projects: ["a;0.000000001;", "b;1;"], ballots: ["a", "a,b", "a"] }),
      election({ projects: ["a;500;"], ballots: [""] }),
    ];
    const runs = new Map(expectedRuns("cases").filter((run) => !run.error || !run.args.length).map((run) => [run.file, run]));
    const cases = [...runs.values()].map((run) => [testFile("cases", run.file), Boolean(run.error)]);
    for (const [file, isRefused] of [...cases, ...extremes.map((text) => [text, false])]) {
      await goTo(page, "Count");
      await openFile(page, file, isRefused ? "error" : "counted");
      if (isRefused) continue;
      await page.getByLabel("Timeline").press("End");
      assert.match(await heading(page), /^Result/, file);
      await goTo(page, "Results");
      await page.getByRole("button", { name: /^Chart/ }).click();
      await page.locator(".chart svg").nth(1).waitFor();
    }
  }));
