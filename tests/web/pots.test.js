import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { after, test } from "node:test";
import { button, chooseRules, download, follow, freeToLeave, goTo, goToHash, heading, openFile, openShare, press, printedPages, reach, saved, setCell, textOf, unfoldAuditors } from "./actions.js";
import { commonpurse, election, needsCities, riverton, wholeCity } from "./files.js";
import { overflow } from "./screens.js";
import { PHONE, rebuilt, scratchFolder, startSite } from "./site.js";

const site = await startSite();
after(site.stop);

const ids = (page, list) => page.locator(`#${list} [data-project]`).evaluateAll((rows) => rows.map((row) => row.dataset.project).sort());
const rows = (page, table) => page.locator(`${table} tbody tr`).evaluateAll((all) => all.map((row) => [...row.cells].map((each) => each.textContent)));
const countOf = (...words) => JSON.parse(commonpurse("count", "--json", ...words));
const changed = (from, to) => riverton.map((file, at) => ({ name: basename(file), mimeType: "text/plain", buffer: Buffer.from(readFileSync(file, "utf8").replace(at === 1 ? from : /$^/, to)) }));

async function savedAs(page, label) {
  const { name, buffer } = await download(page, label);
  const file = join(scratchFolder(), name);
  writeFileSync(file, buffer);
  return file;
}

test("pots open as one vote, which is stored, shared, exported and verified", () =>
  site.visit("#/count", async (page) => {
    await openFile(page, riverton);
    await page.locator("main[data-outcome=official] #official").waitFor();
    const winners = countOf(...riverton).winners.sort();
    assert.deepEqual([await ids(page, "official"), await ids(page, "winners")], [["1:1", "2:1", "3:1", "4:1"], winners]);
    await unfoldAuditors(page);
    await press(page, "Check this count");
    await page.getByText("Pots checked: 4").waitFor();
    const transcript = await savedAs(page, "Save the transcript");
    await page.reload();
    await page.locator("#official").waitFor();

    await openShare(page);
    const link = await page.getByRole("textbox", { name: "Link" }).inputValue();
    for (const label of ["Common Purse file", "Pabulib file"]) {
      assert.match(commonpurse("verify", await savedAs(page, new RegExp(label)), transcript), /Pots checked: 4/);
    }
    await site.visit(new URL(link).hash, async (friend) => {
      await friend.getByText("4 of 12 people (33.3%) got nothing").waitFor();
      assert.deepEqual(await ids(friend, "winners"), winners);
    });
  }));

test("a long list shows ten rows, and programs still find every winner in the order of funding", () =>
  site.visit("#/count", async (page) => {
    const id = (at) => `<i>&amp'"${at}`;
    const projects = Array.from({ length: 45 }, (_, at) => `${id(at)};${100 - at};Project ${at}`);
    const ballots = Array.from({ length: 45 }, (_, voter) => Array.from({ length: 5 + (voter % 7) }, (_, at) => id((voter * 4 + at) % 45)).join(","));
    const files = ["North", "South"].map((district) => join(scratchFolder(), `${district}.pb`));
    files.forEach((file, at) => {
      const own = projects.map((project) => `${project} of pot ${at + 1}`);
      writeFileSync(file, election({ budget: 2500, meta: `district;${basename(file, ".pb")}\n`, projects: own, ballots }).replace(/^(?=\d+;)/gm, "v"));
    });
    const { winners } = countOf(...files);
    assert.ok(winners.length > 50);
    await openFile(page, files);
    const [listed, shown] = [() => page.locator("#winners [data-project]").evaluateAll((all) => all.map((row) => row.dataset.project)), page.locator("#winners tbody tr:visible")];
    await shown.first().waitFor();
    assert.deepEqual([await listed(), await shown.count()], [winners, 10]);

    const last = winners.at(-1).split('"')[1];
    await page.getByRole("searchbox").fill(`Project ${last} of pot 2`);
    assert.equal(await page.locator(".found .name").first().innerText(), `Project ${last} of pot 2`);
    assert.deepEqual(await listed(), winners);
    await page.getByRole("searchbox").fill("");
    await press(page, `Show all ${winners.length}`);
    await shown.nth(winners.length - 1).waitFor();
    assert.deepEqual(await listed(), winners);

    await page.getByText("The 2 pots, one by one").click();
    await shown.last().scrollIntoViewIfNeeded();
    const place = await page.evaluate(() => scrollY);
    await shown.last().getByRole("link").click();
    await page.waitForURL(/project/);
    await page.goBack();
    await page.waitForFunction((place) => Math.abs(scrollY - place) < 2, place);
    assert.deepEqual([await shown.count(), await page.locator(".table.pots").isVisible()], [winners.length, true]);
  }));

test("links stay with the merged count, and its check outlives a look at the pots", () =>
  site.visit("#/count", async (page) => {
    await openFile(page, riverton);
    await goToHash(page, "#/merged/results");
    await unfoldAuditors(page);
    await press(page, "Check this count");
    const verdict = await textOf(page, ".checked .card");
    for (const [tab, hash] of [["Count", "count"], ["My vote", "my-vote"], ["Results", "results"]]) {
      await goTo(page, tab);
      await page.waitForURL(new RegExp(`#/merged/${hash}`));
    }
    await goToHash(page, "#/results");
    await page.getByText("The 4 pots, one by one").waitFor();
    await unfoldAuditors(page);
    await button(page, "Check this count").waitFor();
    await page.goBack();
    await unfoldAuditors(page);
    assert.equal(await textOf(page, ".checked .card"), verdict);
  }));

test("a city's notes are folded and outlive a reload, and a slow answer is worked out once", needsCities, () =>
  site.visit("#/count", async (page) => {
    page.setDefaultTimeout(180_000);
    await openFile(page, wholeCity("Warszawa"));
    const notes = page.locator(".notices li");
    await page.locator(".notices").getByRole("button", { name: /^Show all/ }).click();
    await notes.nth(20).waitFor();
    const before = await notes.allTextContents();
    await freeToLeave(page);
    await page.reload();
    await notes.first().waitFor();
    assert.deepEqual(await notes.allTextContents(), before);

    await goToHash(page, "#/merged/project/1%3A846");
    const rescues = await textOf(page, ".rescues");
    await page.locator(".rescues").getByRole("button").first().click();
    await page.waitForURL(/what-if/);
    // From here on no worker can answer.
    await page.evaluate(() => void (Worker.prototype.postMessage = () => {}));
    await page.goBack();
    assert.equal(await textOf(page, ".rescues"), rescues);
  }));

test("a receipt starts with the district, covers each pot, and outlives a look at a project and at merged pots", () =>
  site.visit("#/count", async (page) => {
    await openFile(page, riverton);
    await goTo(page, "My vote");
    assert.equal(await page.getByRole("checkbox").count(), 0);
    await page.getByLabel("Which district did you vote in?").selectOption("North");
    await page.getByText("A voter could choose at most 2.").waitFor();
    for (const name of [/Stadium/, /Benches/]) await page.getByRole("checkbox", { name }).check();
    assert.match(await textOf(page, ".receipt .official"), /1 of your 2 choices was funded.*€120\.00.*€100\.00/);
    await page.locator(".receipt").getByRole("link", { name: "Benches" }).first().click();
    await page.waitForURL(/#\/pot\/2\/project\/2\?/);
    await page.getByText("It was not funded.").waitFor();
    await page.goBack();
    await follow(page, "And with all pots merged?");
    await page.locator(".receipt .simulated", { hasText: "Equal shares, merged" }).first().waitFor();
    assert.equal(await page.getByRole("checkbox", { checked: true }).count(), 2);
    for (const name of [/Cycle path/, /Night bus/]) await page.getByRole("checkbox", { name }).check();
    await page.getByText("Too many choices: 3").waitFor();
  }));

test("each part of a vote has its address, and an edit of one pot makes the whole a changed copy", () =>
  site.visit("#/count", async (page) => {
    await openFile(page, riverton);
    await page.getByLabel("Showing").selectOption("All pots merged");
    await page.getByText("Simulation: Equal shares, merged").first().waitFor();
    assert.deepEqual(await ids(page, "winners"), countOf(...riverton, "--pots", "merged").winners.sort());
    await goTo(page, "Count");
    await page.getByLabel("Showing").selectOption("All pots merged, by district");
    await page.waitForURL(/#\/merged-by-district\/count\?/);
    await page.reload();
    await page.locator("main[data-outcome=simulated] .row").first().waitFor();
    await goTo(page, "Election");
    await page.getByLabel("Showing").selectOption("Pot: East");
    await page.waitForURL(/#\/pot\/4\/election\?/);
    await setCell(page, "Budget", "250");
    await saved(page);
    await goTo(page, "Results");
    await page.locator("main[data-outcome=simulated] h1", { hasText: "of the €1,350 budget" }).waitFor();
    assert.equal(await page.locator("#official").count(), 0);
  }));

test("files of two votes are refused, and doubtful ids are asked about", () =>
  site.visit("#/count", async (page) => {
    await openFile(page, changed("instance;2026", "instance;2025"), "error");
    assert.match(await textOf(page, "[role=alert]"), /4 files.*1-city\.pb and 2-north\.pb are not pots of one vote/);
    await openFile(page, changed("v1;1;21", "v1;1;71"), "error");
    await press(page, "Every ballot is a different person");
    await page.getByText("of 21 people").first().waitFor();
  }));

test("a published vote is one entry, and a site with nothing else opens on it", async () => {
  const town = await startSite(rebuilt({ elections: riverton }));
  after(town.stop);
  await town.visit("", async (page) => {
    await page.waitForURL(/#\/city\/nowhere-riverton-2026\.zip\/results$/);
    assert.match(await heading(page), /^4 projects were funded/);
    await goToHash(page, "#/cities");
    await page.getByRole("searchbox").fill("riverton");
    await page.locator(".gallery li").first().waitFor();
    assert.deepEqual(await page.locator(".gallery h3").allInnerTexts(), ["Riverton 2026"]);
    await goToHash(page, "#/city/2-north");
    assert.match(await heading(page), /^1 project was funded/);
  });
});

test("Częstochowa's 21 files give the table of measures, its CSV, and a brief of at most four pages", needsCities, () =>
  site.visit("#/count", async (page) => {
    await openFile(page, wholeCity("Czestochowa"));
    await follow(page, "Compare the ways to count");
    await page.getByRole("heading", { name: "“Equal shares” would have left 4,866 people with nothing. Most votes would have left 6,074." }).waitFor();
    await page.getByText("By district, and with the pots merged").click();
    await page.locator(".measures").waitFor();
    const table = (await rows(page, ".measures")).map(([name, nothing, , gap]) => [name.replace("Simulation: ", ""), nothing, gap]);
    assert.deepEqual(table.filter(([name]) => !name.includes("by points")), [
      ["Most votes win, pot by pot", "6,074", "0.2772"],
      ["Most votes win, merged", "4,922", "0.3904"],
      ["Equal shares (by cost), pot by pot", "4,628", "0.206"],
      ["Equal shares (by cost), merged", "3,301", "0.2269"],
    ]);
    const [file] = await Promise.all([page.waitForEvent("download"), button(page, "Save as CSV").first().click()]);
    assert.match(readFileSync(await file.path(), "utf8"), /"Simulation: Most votes win, pot by pot",6074,0\.347\d+,0\.2772,/);
    await follow(page, "Brief to print");
    await page.locator(".brief .chart svg").first().waitFor();
    await page.getByText("Pots checked: 21").first().waitFor();
    assert.ok((await printedPages(page)) <= 4);
  }));

test("Warsaw's 75 files open on a phone with progress, and a receipt covers a resident's three pots", needsCities, () =>
  site.visit("#/count", async (page) => {
    await page.locator("input#open-file").setInputFiles(wholeCity("Warszawa"));
    await page.waitForFunction(() => /Pot \d+ of 75/.test(document.querySelector(".progress")?.textContent));
    await reach(page, "counted");
    await page.getByText("of 72,524 people").first().waitFor();
    assert.deepEqual(await overflow(page), []);
    await goTo(page, "My vote");
    await page.getByLabel("Which district did you vote in?").selectOption("Bielany");
    await page.locator(".pot-ballot >> nth=4").waitFor();
    for (const at of [0, 1, -1]) await page.locator(".pot-ballot").nth(at).getByRole("checkbox").first().check();
    await page.locator(".receipt .accounts details >> nth=2").waitFor();
    assert.match(await textOf(page, ".receipt .official"), /(of your 3|All 3 of your) choices/);
    assert.equal(await page.locator(".receipt .accounts details").count(), 3);
    await press(page, "See my receipt");
    const isInView = (card) => card.getBoundingClientRect().top >= 0 && card.getBoundingClientRect().bottom <= innerHeight;
    for (const kind of ["official", "simulated"]) assert.ok(await page.locator(`.receipt .told.${kind}`).first().evaluate(isInView), kind);
    assert.deepEqual(await overflow(page), []);
  }, { viewport: PHONE }));

test("a receipt says what it leaves out, and what is wrong with its ballot", () =>
  site.visit("#/count", async (page) => {
    await openFile(page, riverton.slice(1));
    assert.match(await textOf(page, ".told.official"), /A pot of this vote seems to be missing/);
    await goTo(page, "My vote");
    const district = page.getByLabel("Which district did you vote in?");
    await district.selectOption("North");
    await page.getByRole("checkbox", { name: /Benches/ }).check();
    assert.match(await textOf(page, ".receipt"), /A pot of this vote seems to be missing/);
    await district.selectOption("South");
    await press(page, "Remove them");
    await page.locator(".receipt").waitFor({ state: "detached" });

    await openFile(page, riverton);
    await goToHash(page, "#/my-vote/1,2,3");
    await page.getByText("for the choices in the link").waitFor();
    assert.match(await textOf(page, ".receipt"), /Too many choices: 3/);
    await goToHash(page, "#/what-if");
    await page.getByText("This is one of 4 pots").waitFor();
  }));

test("a ballot left in another district comes first, and a receipt is within reach of the last tick", () =>
  site.visit("#/count", async (page) => {
    await openFile(page, riverton);
    await goTo(page, "My vote");
    const district = page.getByLabel("Which district did you vote in?");
    await district.selectOption("North");
    for (const name of [/Square/, /Benches/]) await page.getByRole("checkbox", { name }).check();
    await page.locator(".receipt").getByText("just the choices entered here").waitFor();
    assert.equal(await page.locator(".caution").count(), 0);
    await press(page, "See my receipt");
    await district.selectOption("South");
    await page.locator(".pot-ballot").first().getByText("your choices in it still count").waitFor();
  }));

test("a project's official result stays when its explanation is cancelled", () =>
  site.visit("#/count", async (page) => {
    await openFile(page, riverton);
    await goToHash(page, "#/pot/2/results");
    await reach(page, "counted");
    // From here on no worker can answer.
    await page.evaluate(() => void (Worker.prototype.postMessage = () => {}));
    await page.evaluate(() => (location.hash = "#/pot/2/project/1"));
    await button(page, "Cancel").first().click();
    await page.getByText("You stopped this").waitFor();
    assert.match(await textOf(page, ".told.official"), /It was funded/);
  }));

test("the comparison says so where it cannot use the chosen rule", () =>
  site.visit("#/count", async (page) => {
    await openFile(page, riverton);
    await goToHash(page, "#/compare");
    await page.getByText("By district, and with the pots merged").click();
    assert.doesNotMatch(await textOf(page, ".comparison"), /The chosen rule/);
    await chooseRules(page, (dialog) => dialog.getByRole("radio", { name: /^Most votes win/ }).first().check());
    await page.getByText("The chosen rule, “Most votes win”, gives voters no accounts.").waitFor();
  }));
