import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { after, test } from "node:test";
import { caption, chooseRules, details, goTo, openFile, playThrough, press, reach, unfoldAuditors, winners } from "./actions.js";
import { expectedRuns, testFile } from "./files.js";
import { startSite } from "./site.js";

const site = await startSite();
after(site.stop);

const expectedRun = (file, flag) => expectedRuns("cases").find((run) => run.file === file && run.args.includes(flag));
const pick = (label, value) => (dialog) => dialog.getByRole("combobox", { name: label }).selectOption(value);
const reds = "R1 R2 R3 R4 R5";

async function assertPlaysAndChecks(page, expected, telling) {
  await goTo(page, "Count");
  const scenes = await playThrough(page, async () => `${await caption(page)} ${await details(page)}`);
  assert.equal(scenes.length, expected.split(" ").length + 2);
  assert.match(scenes.join("\n"), telling);
  assert.equal((await winners(page)).join(" "), expected);
  await unfoldAuditors(page);
  await press(page, "Check this count");
  await page.getByText("The count is right.").waitFor();
}

for (const [example, expected, telling] of [
  ["example-1/greedy", "D A C B E", /Most votes win.*20 voters got nothing/s],
  ["red-and-blue", `${reds} B1 B2 B3 B4 B5`, /raised to \$11.*ties with 9 others, and goes first because it is listed first/s],
  ["red-and-blue/bare", `${reds} B1 B2 B3 B4`, /\$900 of the \$1,000 budget.*The \$100 left is enough for Blue 5, but its supporters hold only \$90/],
  ["red-and-blue/greedy", `${reds} R6 R7 R8 R9 R10`, /49 voters got nothing/],
  ["red-and-blue/phragmen", `${reds} B1 B2 B3 B4 B5`, /All accounts grow at the same pace\. After \$0\.20 each/],
  ["one-big-or-many-small", "pool", /It leads with 10 votes/],
  ["one-big-or-many-small/points", "s1 s2 s3 s4 s5 s6", /lowest price per supporter/],
  ["points", "garden library stage", /\$15\.83 a point, but 1 of its 6 supporters runs short.*at \$20\.00 a point/],
  ["points/spent-score", "garden library stage", /Its supporters offer \$190\.00/],
  ["ranked", "zoo film games", /second choices join in.*ranked it higher pay first.*third choices join in/s],
  ["committee", "A B D", /voting power of 0\.50.*Candidate D is elected/s],
]) {
  test(`${example} plays`, () => site.visit(`#/example/${example}`, (page) => assertPlaysAndChecks(page, expected, telling)));
}

for (const [fill, id, name, telling, how] of [
  ["utilitarian", "R6", "Red 6", /Red 6 is funded with leftover money/, /leftover money/],
  ["spent-score", "B5", "Blue 5", /the missing \$10\.00 comes from the common purse/, /supporters’ offers/],
]) {
  test(`the fill ${fill} plays, and is told apart from what accounts bought`, () =>
    site.visit("#/example/red-and-blue/bare", async (page) => {
      const effect = await chooseRules(page, pick("Use what is left", fill));
      assert.ok(effect.includes(`Came in: ${name}`), effect);
      await assertPlaysAndChecks(page, `${reds} B1 B2 B3 B4 ${id}`, telling);
      assert.match(await page.locator("#winners td.filled").innerText(), how);
    }));
}

test("a preset shows which winners came and went", () =>
  site.visit("#/count", async (page) => {
    const effect = await chooseRules(page, (dialog) => dialog.getByRole("radio", { name: /^Most votes win/ }).check());
    assert.match(effect, /Came in: Stage \(B\) and Mural \(E\)\s+Went out: Garden \(G\) and Swings \(H\)/);
  }));

test("a draw settles ties by its seed", () =>
  site.visit("#/example/committee", async (page) => {
    await chooseRules(page, async (dialog) => {
      await pick("A tie goes to", "lot")(dialog);
      await dialog.getByLabel("Seed of the draw").fill("2027");
      await page.keyboard.press("Enter");
    });
    const draw = (id) => createHash("sha256").update(`2027:${id}`).digest("hex");
    const [first, second] = ["A", "B", "C"].sort((one, other) => (draw(one) < draw(other) ? -1 : 1));
    await assertPlaysAndChecks(page, `${first} ${second} D`, /won the draw with the seed “2027”/);
  }));

test("a minimum of votes bars a project", () =>
  site.visit("#/count", async (page) => {
    const effect = await chooseRules(page, async (dialog) => {
      await dialog.getByLabel("Minimum of votes").fill("21");
      await page.keyboard.press("Enter");
    });
    assert.match(effect, /Went out: Swings \(H\)/);
    await goTo(page, "Results");
    assert.match(await page.locator("#losers [data-project=H]").innerText(), /too few votes/);
  }));

test("the highest share plays, and its chart shows where spending falls", () =>
  site.visit("#/count", async (page) => {
    const run = expectedRun("spending-falls-0.pb", "highest");
    await openFile(page, testFile("cases", "spending-falls-0.pb"));
    await chooseRules(page, async (dialog) => {
      await pick("Use what is left", "none")(dialog);
      await pick("Raise the share", "highest")(dialog);
      await dialog.getByRole("textbox", { name: "Step" }).fill("1");
      await page.keyboard.press("Enter");
    });
    await assertPlaysAndChecks(page, run.winners.join(" "), /raised to 33/);
    await page.getByText("Any higher share would spend too much").waitFor();
    await press(page, "Chart spending against the share");
    await page.locator(".chart svg").getByText(`Used: ${run.share}`).waitFor();
    await page.getByText("A higher share can spend less").waitFor();
  }));

test("the comparison step gives its two numbers, and the count that it set aside can be watched", () =>
  site.visit("#/count", async (page) => {
    const run = expectedRun("greedy-is-adopted.pb", "--compare");
    await openFile(page, testFile("cases", "greedy-is-adopted.pb"));
    await chooseRules(page, (dialog) => dialog.getByRole("checkbox", { name: /^Compare with/ }).check());
    const { for_outcome, for_greedy } = run.comparison;
    const telling = new RegExp(`${for_outcome} voters? gets? more .* and ${for_greedy} gets? more .* is adopted`);
    await assertPlaysAndChecks(page, run.winners.join(" "), telling);
    await goTo(page, "Count");
    await press(page, "Watch that count");
    await page.getByText("It is not the result.").waitFor();
    assert.match((await playThrough(page))[0], /^Every voter gets/);
  }));

for (const [example, finding] of [
  ["example-1", /These 20 voters are owed \$200 and got nothing/],
  ["red-and-blue", /These 49 voters are owed \$490 and got nothing/],
]) {
  test(`the audit passes ${example} and finds greedy's violation`, () =>
    site.visit(`#/example/${example}`, async (page) => {
      await goTo(page, "Results");
      await reach(page, "counted");
      await unfoldAuditors(page);
      assert.match(await page.locator(".audit .passes").innerText(), /^Equal shares/);
      assert.match(await page.locator(".audit .fails").innerText(), finding);
      await page.locator(".chart svg rect").first().waitFor();
    }));
}
