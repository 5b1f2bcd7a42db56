import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { after, test } from "node:test";
import { PNG } from "pngjs";
import { cell, download, follow, goTo, goToHash, heading, holdBack, openFile, press, printedPages, reach, textOf, unfoldAuditors, winners } from "./actions.js";
import { city, commonpurse, election, needsCities, testFile } from "./files.js";
import { PHONE, rebuilt, scratchFolder, startSite } from "./site.js";

const site = await startSite();
after(site.stop);

const EXAMPLE = testFile("examples", "example-1.pb");
const WIELICZKA = city("Poland_Wieliczka_2023_Green_Budget.pb");

function toCents(fraction) {
  const [above, below = 1] = fraction.split("/");
  return (above / below).toFixed(2);
}

const amounts = async (page, within) => (await page.locator(`${within} .lines`).first().locator(".amount").allInnerTexts()).map((text) => text.replace(/[^\d.]/g, ""));

async function lookUp(page, voter) {
  await goTo(page, "My vote");
  await page.getByText("Or look up a voter").click();
  await cell(page, "Voter id or number").fill(voter);
  await press(page, "Find");
}

test("a receipt and a loser's page show the command line's figures", () =>
  site.visit("#/count", async (page) => {
    await lookUp(page, "1");
    const receipt = JSON.parse(commonpurse("receipt", EXAMPLE, "--voter", "1", "--json"));
    await page.getByText("14 voters cast exactly this ballot.").waitFor();
    assert.deepEqual(await amounts(page, ".receipt"), [receipt.share, ...receipt.payments.map(({ amount }) => amount), receipt.left].map(toCents));
    await goToHash(page, "#/project/E");
    const trail = JSON.parse(commonpurse("explain", EXAMPLE, "--project", "E", "--json"));
    assert.deepEqual((await amounts(page, "main")).slice(0, 3), [trail.supporters_held, ...trail.spent_on.slice(0, 2).map(({ amount }) => toCents(amount))]);
  }));

test("a ballot that nobody cast is hypothetical, is stored nowhere, and can be watched", () =>
  site.visit("#/my-vote", async (page) => {
    const storage = () => page.evaluate(() => JSON.stringify([location.href, { ...localStorage }, { ...sessionStorage }]));
    const before = await storage();
    for (const name of [/^Pool/, /^Swings/]) await page.getByRole("checkbox", { name }).check();
    assert.match(await textOf(page, ".receipt"), /Hypothetical.*2 of your 2 choices won.*−\$3\.03.*−\$6\.97.*asked for \$10\.00, but ran out/);
    assert.equal(await storage(), before);
    const picture = PNG.sync.read((await download(page, "Save as a picture")).buffer);
    assert.ok(picture.width === 1120 && new Set(picture.data).size > 50);
    await press(page, "Watch my account");
    await page.getByText("You paid $3.03, which leaves $6.97.").waitFor();
    await press(page, "Next");
    await page.getByText("You did not choose it, so you keep your $6.97.").waitFor();
  }));

test("points and rankings are entered for a receipt", () =>
  site.visit("#/example/points", async (page) => {
    await goTo(page, "My vote");
    for (const name of [/^Garden/, /^Library/]) await page.getByRole("textbox", { name }).fill("5");
    assert.match(await textOf(page, ".receipt"), /−\$50\.00.*asked for \$100\.00, but ran out.*1 voter cast/);
    await goToHash(page, "#/example/ranked");
    await goTo(page, "My vote");
    for (const name of [/Film/, /Picnic/, /Concert/]) await page.getByRole("checkbox", { name }).check();
    assert.match(await textOf(page, ".receipt"), /You ranked it high, so you paid first.*4 voters cast/);
  }));

test("trying what would have won makes it win, beside a real result that stays", () =>
  site.visit("#/project/E", async (page) => {
    await page.getByText(/It wins with \d+ more voters/).waitFor();
    await press(page, "Try it");
    await page.locator(".came-in").getByText("Mural (E)").waitFor();
    await press(page, "Undo all changes");
    await page.getByLabel("Change a project").selectOption({ label: "Pool (D)" });
    await page.getByLabel("Withdrawn").check();
    await page.locator(".went-out").getByText("Pool (D)").waitFor();
    await cell(page, "Budget").fill("many");
    await page.getByText("“many” is not a number").waitFor();
    await press(page, "Undo all changes");
    await page.getByRole("combobox", { name: "Rules" }).selectOption("greedy");
    assert.match(await textOf(page, ".came-in"), /Stage \(B\).*Mural \(E\)/);
    assert.deepEqual(await winners(page), ["D", "A", "C", "G", "H"]);
  }));

test("under a minimum of choices, the extra voters that would have won cast valid ballots", () =>
  site.visit("#/results", async (page) => {
    const saved = JSON.parse(commonpurse("convert", testFile("examples", "example-1.pb"), "--to", "json"));
    await openFile(page, JSON.stringify({ ...saved, options: { "min-choices": "2" } }, null, 1));
    await goToHash(page, "#/project/E");
    await page.locator(".rescues li", { hasText: "they also back H." }).getByRole("button", { name: "Try it" }).click();
    assert.match(await textOf(page, ".came-in"), /\bE\b.*You changed this one/);
    assert.equal(await page.getByLabel("More voters for it, and for H").inputValue(), "1");
  }));

test("each chart has a table and a file, and a user's text stays text in both", () =>
  site.visit("#/fairness", async (page) => {
    const projects = ["a;60;Park;<b onload=x>;50.1;20.1", "b;50;Pool;sport;50.2;20.2"];
    const file = election({ projects, ballots: Array.from({ length: 15 }, (_, voter) => `${voter < 9 ? "a" : "b"};${voter < 12 ? "F" : "M"}`) });
    await openFile(page, file.replace(";name", ";name;category;latitude;longitude").replace("voter_id;vote", "voter_id;vote;sex"));
    await page.getByText("1 group has fewer than 10 voters").first().waitFor();
    const figures = await page.locator("figure").all();
    assert.equal(figures.length, 8);
    for (const figure of figures) {
      await figure.getByRole("button", { name: "Show as a table" }).click();
      await figure.locator("tbody tr").first().waitFor();
      const [saved] = await Promise.all([page.waitForEvent("download"), figure.getByRole("button", { name: "Save as SVG" }).click()]);
      const isSound = (svg) => !new DOMParser().parseFromString(svg, "image/svg+xml").querySelector("parsererror, b") && svg.includes("<text");
      assert.ok(await page.evaluate(isSound, readFileSync(await saved.path(), "utf8")));
    }
    assert.match(await textOf(page, "main"), /<b onload=x>.*Women · 12 voters/);
    assert.doesNotMatch(await textOf(page, "main"), /Men ·/);
  }, { bypassCSP: true }));

test("a report's SHA-256 and command are those of its file, and of the edited file after an edit", () =>
  site.visit("#/report", async (page) => {
    async function assertReproduces(path, expected) {
      await page.getByText("The count is right.").waitFor();
      await page.locator(".input").waitFor();
      const [name, digest, command] = await page.locator(".input dd").allInnerTexts();
      assert.deepEqual([name, digest], [basename(path), createHash("sha256").update(readFileSync(path)).digest("hex")]);
      assert.deepEqual(JSON.parse(commonpurse("count", path, ...command.split(" ").slice(3), "--json")).winners, expected);
    }
    await openFile(page, EXAMPLE);
    await assertReproduces(EXAMPLE, ["D", "A", "C", "G", "H"]);
    await goTo(page, "Election");
    await cell(page, "Budget").fill("400");
    await goToHash(page, "#/report");
    const [saved] = await Promise.all([page.waitForEvent("download"), press(page, "Save the input file")]);
    const path = `${scratchFolder()}/${saved.suggestedFilename()}`;
    await saved.saveAs(path);
    await assertReproduces(path, ["D", "A"]);
  }));

test("on a phone, a gallery link leads to a receipt and to a loser's page, and those links last", needsCities, async () => {
  const gallery = await startSite(rebuilt({ elections: [WIELICZKA, city("Poland_Lodz_2022.pb"), EXAMPLE] }));
  after(gallery.stop);
  const fetched = [];
  const prepare = (context) => context.on("request", (request) => request.url().endsWith(".pb") && fetched.push(basename(request.url())));
  await gallery.visit("#/count", async (page) => {
    await goTo(page, "Cities");
    await page.getByRole("searchbox").fill("lodz");
    await page.getByText("1 election", { exact: true }).waitFor();
    await page.getByRole("searchbox").fill("wieliczka 2023");
    await follow(page, /Wieliczka/);
    await follow(page, "Where did my money go?");
    await page.locator(".my-vote").getByRole("searchbox").fill("laskowcu");
    await page.getByRole("checkbox").check();
    await press(page, "See my receipt");
    assert.match(await textOf(page, ".receipt"), /Your one choice lost.*equal part was 152 zł, and you could spend up to 316 zł.*raised to 315\.84 zł.*only 93,873 zł left after round 6/);
    await follow(page, /Laskowcu/);
    await page.locator(".project-page").waitFor();
    assert.match(await textOf(page, "main"), /support that it needed 97%.*496 supporters began with 156,655 zł\. After round 6 only 93,873 zł/);
    assert.deepEqual(fetched, []);
    await press(page, "Fetch the ballots, and show this");
    await page.getByText(/It would have won at a cost of/).waitFor();
    assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
    assert.deepEqual(fetched, [basename(WIELICZKA)]);
    await gallery.visit(new URL(page.url()).hash, async (other) => assert.match(await heading(other), /Laskowcu/));
    await openFile(page, EXAMPLE);
    await page.waitForURL(/#\/results\?mine=/);
  }, { viewport: PHONE, prepare });
});

test("a receipt prints on one page, even for a ballot that chose everything", needsCities, () =>
  site.visit("#/my-vote", async (page) => {
    await openFile(page, WIELICZKA);
    for (const chosen of [5, 12, 20, 40, 64]) {
      await goToHash(page, `#/my-vote/${Array.from({ length: chosen }, (_, at) => at + 1)}`);
      await page.getByText(`of your ${chosen} choices won`).waitFor();
      assert.equal(await printedPages(page), 1, `${chosen} choices`);
    }
  }));

test("a site with one election opens on its results, and a bad file fails the build", async () => {
  const single = await startSite(rebuilt({ elections: [testFile("examples", "committee.pb")] }));
  after(single.stop);
  await single.visit("", async (page) => {
    await reach(page, "counted");
    assert.match(page.url(), /#\/city\/committee\/results$/);
    assert.equal(await heading(page), "3 candidates are elected, for 3 seats.");
  });
  assert.throws(() => rebuilt({ elections: [testFile("cases", "negative-cost.pb")] }), /negative-cost\.pb: Line \d+/);
});

test("a city's report can be printed at once, and its check outlives another question", needsCities, () =>
  site.visit("#/report", async (page) => {
    const letCheck = await holdBack(page, "split_verifier.wasm");
    await openFile(page, city("Poland_Lodz_2022.pb"));
    await page.locator(".checked progress").waitFor();
    assert.ok(await page.getByRole("button", { name: /^Print/ }).isEnabled());
    await page.evaluate(() => (location.hash = "#/fairness"));
    await page.locator(".chart svg").first().waitFor();
    letCheck();
    await page.evaluate(() => (location.hash = "#/results"));
    await unfoldAuditors(page);
    await page.locator(".checked .verdict").waitFor();
  }));
