import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, test } from "node:test";
import { accounts, cell, download, goTo, heading, openFile, openShare, press, reach, saved, setCell, winners } from "./actions.js";
import { election, testFile } from "./files.js";
import { startSite } from "./site.js";

const site = await startSite();
after(site.stop);

const LINK = readFileSync(testFile("saved", "format-1.link.txt"), "utf8").trim();

test("a link opens in a new profile with its ballots, rules and round, and no request holds it", () =>
  site.visit("#/example/red-and-blue/bare", async (page) => {
    await goTo(page, "Election");
    await setCell(page, "Name of project R1", "Swings");
    await goTo(page, "Count");
    await reach(page, "counted");
    for (let round = 0; round < 3; round++) await press(page, "Next");
    const expected = [await heading(page), await accounts(page)];
    await openShare(page);
    await press(page, "Copy the link");
    await page.getByText("Copied.").waitFor();
    const { hash } = new URL(await page.evaluate(() => navigator.clipboard.readText()));
    const requests = [];
    const prepare = (context) => context.on("request", (request) => requests.push(request.url() + request.postData()));
    await site.visit(hash, async (other) => {
      assert.deepEqual([await heading(other), await accounts(other)], expected);
      await goTo(other, "Election");
      await saved(other);
      await other.reload();
      assert.equal((await winners(other)).length, 9);
    }, { prepare });
    assert.ok(requests.length > 0 && !requests.some((request) => request.includes(hash.slice(-20))));
  }, { permissions: ["clipboard-read", "clipboard-write"] }));

test("a damaged link and a newer one are refused, and the open election stays", () =>
  site.visit(LINK.slice(0, -9), async (page) => {
    assert.match(await page.getByRole("alert").innerText(), /link is damaged, or was cut short/);
    await page.evaluate((hash) => (location.hash = hash), LINK);
    await page.getByText("Class 7b").waitFor();
    await page.evaluate((hash) => (location.hash = hash), LINK.replace("/1/", "/3/"));
    assert.match(await page.getByRole("alert").innerText(), /newer Common Purse/);
    await press(page, "Close");
    assert.deepEqual(await winners(page), ["park", "pool"]);
  }));

test("each download holds the election or its result, with a user's text as text", () =>
  site.visit("#/results", async (page) => {
    await openFile(page, election({ projects: ["a;60;=1+1", "b;50;<img onerror=x>"], ballots: ["a", "a", "b"] }));
    await openShare(page);
    await page.getByRole("button", { name: "Copy the link" }).waitFor();
    assert.match((await download(page, "Results as CSV")).buffer.toString(), /^a,'=1\+1,,60,2,2,yes,1,$/m);
    assert.match((await download(page, "Rounds as CSV")).buffer.toString(), /^1,a,'=1\+1,equal-shares,60,2,30,/m);
    const [book, pb, json] = [await download(page, "Excel workbook"), await download(page, "Pabulib file"), await download(page, "Common Purse file")];
    assert.deepEqual([book.name, book.buffer.toString("latin1", 0, 2)], ["vote-pb-results.xlsx", "PK"]);
    for (const file of [pb, json]) {
      await site.visit("#/election", async (other) => {
        await openFile(other, file);
        assert.equal(await cell(other, "Name of project b").inputValue(), "<img onerror=x>");
        assert.deepEqual(await winners(other), ["a"]);
      });
    }
  }));

test("only the submission to Pabulib leaves out a blank ballot, and it says so", () =>
  site.visit("#/results", async (page) => {
    const meta = "country;Poland\nunit;Riverton\ninstance;2026\ndate_begin;2026\ndate_end;2026\n";
    await openFile(page, election({ meta, projects: ["a;60;Pool"], ballots: ["a", ""] }));
    await openShare(page);
    assert.match((await download(page, "Pabulib file")).buffer.toString(), /\n0;a\n1;\n$/);
    const { name, buffer } = await download(page, "Submission to Pabulib");
    assert.deepEqual([name, buffer.toString().split("VOTES\n").pop()], ["Riverton-2026-for-pabulib.pb", "voter_id;vote\n0;a\n"]);
    await page.getByText("Blank ballots left out: 1.").waitFor();
  }));

test("the address and the link keep the round and the set-aside count, and Share pauses the play", async () => {
  await site.visit("#/example/example-1", async (page) => {
    for (let round = 0; round < 2; round++) await press(page, "Next");
    await page.waitForURL(/count\/2(\?|$)/);
    await page.reload();
    await page.getByRole("heading", { name: /^Round 2 of 5/ }).waitFor();
    await press(page, "Play");
    await openShare(page);
    await page.locator(".controls button", { hasText: "Play" }).waitFor({ state: "attached" });
  });
  const meta = "rule;equalshares-comparison\n";
  const file = election({ meta, projects: ["big;100;", "small;10;"], ballots: ["big", "big", "small"] });
  await site.visit("#/count", async (page) => {
    await openFile(page, file);
    await page.locator(".set-aside button, .set-aside input").last().click();
    await press(page, "Next");
    const expected = await heading(page);
    assert.match(expected, /small/);
    await openShare(page);
    const { hash } = new URL(await page.locator(".link-line input").first().inputValue());
    await site.visit(hash, (other) => other.getByRole("heading", { name: expected }).waitFor());
  });
});
