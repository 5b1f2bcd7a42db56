// The further rules, a town's regulation, and counts set side by side.

import assert from "node:assert/strict";
import { after, test } from "node:test";
import { chooseRules, details, download, goTo, goToHash, openFile, openShare, playThrough, press, reach, textOf, unfoldAuditors, winners } from "./actions.js";
import { city, election, needsCities } from "./files.js";
import { overflow, violations } from "./screens.js";
import { PHONE, startSite } from "./site.js";

const site = await startSite();
after(site.stop);

const rulesName = (page) => page.locator(".rules-button").textContent();
const rows = (page, table) => page.locator(table).first().locator("tbody tr").evaluateAll((all) => all.map((row) => [...row.cells].map((cell) => cell.textContent).join("|")));

const TOWN = `META\nkey;value\nbudget;100\nvote_type;approval\ncurrency;EUR\nrule;greedy\ncategories;parks,roads\nbudget_per_category;50,100
PROJECTS\nproject_id;cost;name;category;selected\noak;40;Oaks;parks;1\npond;30;Pond;parks;0\nlane;30;Lane;roads;1\nkerb;30;Kerb;roads;1
VOTES\nvoter_id;vote\n1;oak,pond,lane\n2;oak,pond,lane\n3;oak,pond,kerb\n4;oak\n`;

test("each further rule has an example that shows its point", async () => {
  for (const [example, point] of [
    ["a-little-short/bounded-overspending", /common purse pays the missing \$150/],
    ["example-1/exact-shares", /9 have less than that, and pay nothing/],
    ["committee/phragmen-alone", /Every account starts empty/],
    ["a-little-short/greedy-no-skip", /stops at Benches/],
  ]) {
    await site.visit(`#/example/${example}`, async (page) => {
      await page.locator(".row").first().waitFor();
      const name = await rulesName(page);
      assert.match((await playThrough(page, details)).join("\n"), point);
      await page.reload();
      await reach(page, "counted");
      assert.equal(await rulesName(page), name);
      await goTo(page, "Results");
      await unfoldAuditors(page);
      await press(page, "Check this count");
      await page.getByText("The count is right").waitFor();
    });
  }
});

test("a regulation is edited in words, shown on the stage, and kept in links and files", () =>
  site.visit("#/count", async (page) => {
    await openFile(page, TOWN);
    await chooseRules(page, async (dialog) => {
      await dialog.getByText("A town’s regulation").click();
      await dialog.getByLabel("Member 1 of a new group").selectOption("oak");
      await dialog.getByLabel("Member 2 of a new group").selectOption("pond");
      await dialog.getByRole("button", { name: "Add this group" }).dblclick();
      await dialog.getByLabel("Category").selectOption("roads");
      await dialog.getByLabel("An amount, or a part").fill("30%");
      await press(page, "Set the limit");
      await dialog.getByLabel("Fewest choices").fill("4");
      await page.keyboard.press("Enter");
      await dialog.locator(".effect").getByText("none is left to count").waitFor();
      await dialog.getByLabel("Fewest choices").fill("2");
      await page.keyboard.press("Enter");
      assert.deepEqual(await dialog.locator(".clauses span").allInnerTexts(), ["Only one of “Oaks” and “Pond” may win.", "“roads” may get at most 30% of the budget."]);
      assert.deepEqual([...(await violations(page)), ...(await overflow(page))], []);
    });
    assert.match(await rulesName(page), /with a regulation/);
    await press(page, "Next");
    assert.match(await details(page), /Oaks is shut out/);
    assert.deepEqual(await winners(page), ["pond", "lane"]);
    assert.match(await textOf(page, ".notices"), /1 ballot has too few or too many choices/);

    await openShare(page);
    const link = await page.getByRole("textbox", { name: "Link" }).inputValue();
    const file = await download(page, /Common Purse file/);
    await site.visit(new URL(link).hash, async (friend) => {
      assert.deepEqual(await winners(friend), ["pond", "lane"]);
      await openFile(friend, file);
      await goToHash(friend, "#/project/kerb");
      await friend.getByText(/Shut out after round 2, by the limit for “roads”.*had €30 of its €30, and this needs €30/).waitFor();
    });
  }, { viewport: PHONE }));

test("a file's own limit is offered where the count breaks it, and the city's rules give its winners", () =>
  site.visit("#/count", async (page) => {
    await openFile(page, TOWN);
    await goTo(page, "Results");
    assert.match(await textOf(page, ".notices"), /It gives 70 to “parks”, whose limit is 50/);
    await press(page, "Apply the file’s rules");
    await page.getByText("It gives 70").waitFor({ state: "detached" });
    await chooseRules(page, async (dialog) => {
      await dialog.getByText("They give exactly the official winners.").waitFor();
      await dialog.getByRole("radio", { name: /The city’s own rules/ }).check();
    });
    assert.deepEqual(await winners(page), ["oak", "lane", "kerb"]);
    await page.getByText("would have been funded").first().waitFor();
  }));

test("Done adds a limit that was only typed, and another preset keeps the city's limits", () =>
  site.visit("#/count", async (page) => {
    await openFile(page, TOWN);
    await chooseRules(page, async (dialog) => {
      await dialog.getByRole("radio", { name: /The city’s own rules/ }).check();
      await dialog.getByRole("radio", { name: /the bare method/ }).check();
      await dialog.getByText("A town’s regulation").click();
      await dialog.getByLabel("Category").selectOption("roads");
      await dialog.getByLabel("An amount, or a part").fill("20");
    });
    await page.getByRole("button", { name: /^Rules/ }).click();
    await page.locator(".clauses span").first().waitFor();
    assert.deepEqual(await page.locator(".clauses span").allInnerTexts(), ["“parks” may get at most €50.", "“roads” may get at most €20."]);
  }));

test("a changed option takes the preset's name away until the preset is chosen again", () =>
  site.visit("#/example/one-big-or-many-small", async (page) => {
    await chooseRules(page, (dialog) => dialog.getByLabel("What a win is worth").selectOption("points"));
    assert.match(await rulesName(page), /Equal shares, other options/);
    await page.getByRole("button", { name: /^Rules/ }).click();
    await page.getByLabel("What a win is worth").waitFor({ state: "visible" });
    await page.getByRole("radio", { name: /as recommended/ }).check();
    await press(page, "Done");
    assert.match(await rulesName(page), /as recommended/);
    assert.deepEqual(await winners(page), ["pool"]);
  }));

test("a long list of changed winners can be opened", () =>
  site.visit("#/count", async (page) => {
    const small = Array.from({ length: 9 }, (_, at) => `s${at}`);
    await openFile(page, election({ budget: 90, projects: ["big;90;Big", ...small.map((id) => `${id};10;Small ${id}`)], ballots: [`big,${small}`, "big"] }));
    const effect = await chooseRules(page, async (dialog) => {
      await dialog.getByLabel("What a win is worth").selectOption("points");
      await dialog.getByText("and 4 more").waitFor();
      await press(page, "Name them all");
    });
    assert.match(effect, /Small s7 and Small s8/);
  }));

test("rules stand side by side at an address, and two stages play in step", () =>
  site.visit("#/example/a-little-short", async (page) => {
    await page.locator(".row").first().waitFor();
    await goToHash(page, "#/side-by-side");
    await page.getByRole("checkbox", { name: "Most votes, no skipping" }).check();
    await page.getByLabel("Second rule").selectOption("greedy-no-skip");
    await page.waitForURL(/#\/side-by-side\/equal-shares,greedy-no-skip,bounded-overspending,greedy\?/);
    await page.reload();
    await page.locator(".in-step .row").first().waitFor();
    assert.deepEqual(await rows(page, ".by-rule"), ["Pool · $950 · 8 votes|–|✓|✓|✓", "Benches · $100 · 2 votes|✓|–|–|–", "Mural · $50 · 1 vote|✓|✓|✓|–"]);
    const headings = () => page.locator(".in-step .words h2").allInnerTexts();
    await press(page, "Next");
    await page.getByText("Round 1 of 1").waitFor();
    assert.deepEqual(await headings(), ["Round 1 of 2: Benches is funded", "Round 1 of 1: Pool is funded"]);
    await press(page, "Next");
    await page.getByText("Round 2 of 2").waitFor();
    assert.match((await headings())[1], /^Result/);
  }));

test("Results says where the count does badly, and offers a rule that does better", () =>
  site.visit("#/example/a-little-short", async (page) => {
    assert.deepEqual(await winners(page), ["benches", "mural"]);
    assert.match(await textOf(page, ".advice"), /leaves \$850 of \$1,000 unused/);
    await press(page, "Count by “Bounded overspending”");
    await page.locator("#winners [data-project=pool]").waitFor();
    assert.equal(await page.locator(".advice").count(), 0);
    await press(page, "Back to the rule before");
    await page.locator("#winners [data-project=benches]").waitFor();
  }));

test("how close it was comes from seeded recounts", () =>
  site.visit("#/example/red-and-blue/greedy", async (page) => {
    await goTo(page, "Results");
    const drawn = async () => {
      await unfoldAuditors(page);
      await press(page, "Find out how close");
      await page.getByText("Draw number 1.").waitFor();
      return rows(page, ".closeness .table");
    };
    const first = await drawn();
    assert.match(first.find((row) => row.startsWith("Red 1|")), /^Red 1\|wins\|100%\|[6-9]\d%$/);
    await page.reload();
    assert.deepEqual(await drawn(), first);
  }));

test("a city's recounts show progress and can be cancelled", needsCities, () =>
  site.visit("#/results", async (page) => {
    await openFile(page, city("Poland_Lodz_2022.pb"));
    await unfoldAuditors(page);
    await press(page, "Find out how close");
    await page.locator(".closeness progress[value]").waitFor();
    await page.locator(".closeness").getByRole("button", { name: "Cancel" }).click();
    await page.locator(".closeness progress").waitFor({ state: "detached" });
    assert.equal(await page.locator(".closeness .table").count(), 0);
  }));
