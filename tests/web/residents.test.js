// A resident's path: her district's page, the search, her ticks, and why a project really lost.

import assert from "node:assert/strict";
import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { PNG } from "pngjs";
import { follow, goToHash, heading, openFile, press, reach, textOf, transferred, unfoldAuditors } from "./actions.js";
import { election, needsCities, riverton, wholeCity } from "./files.js";
import { overflow, violations } from "./screens.js";
import { rebuilt, startSite } from "./site.js";

const SMALL_PHONE = { width: 360, height: 640 };
const STATIC = { startsUp: false, viewport: SMALL_PHONE };
const RIVERTON = "votes/nowhere-riverton-2026";

/** The path missed by 10 zł or 2 votes. Equal shares would fund the tower, which is under the minimum. */
const hilltop = (year, columns = "name;selected") =>
  election({
    meta: `country;Nowhere\nunit;Hilltop\ninstance;${year}\nrule;greedy-threshold\ncurrency;PLN\nmin_project_score_threshold;2\n`,
    projects: ["tower;5;Tower;0", "park;60;Park;1", "path;50;Path;0", "bench;40;Bench;1"],
    ballots: ["park,path", "park,path", "park,path,bench", "park,bench", "park,tower", ...Array(2026 - year).fill("park,bench")],
  }).replace("cost;name", `cost;${columns}`);
const twoProjects = (kind, votes) =>
  `META\nkey;value\nbudget;100\nvote_type;${kind}\nrule;greedy\nPROJECTS\nproject_id;cost;name;selected\na;60;Park;1\nb;50;Bench;0\nVOTES\n${votes}\n`;
const OTHERS = [
  ["ranked.pb", twoProjects("ordinal", "voter_id;vote\n1;a,b")],
  ["points.pb", twoProjects("cumulative", "voter_id;vote;points\n1;a,b;3,1")],
  ["now.pb", hilltop(2026)],
  ["before.pb", hilltop(2023)],
  ["unrecorded.pb", hilltop(2025, "name;other")],
  ["nameless.pb", hilltop(2024, "other;selected")],
];

const folder = rebuilt({ pabulib: [...riverton, ...OTHERS], url: "https://example.org/" });
const site = await startSite(folder);
after(site.stop);

const row = (page, name) => page.locator("[data-project]:visible", { hasText: name }).first();
const requests = (list) => (context) => context.on("request", (request) => list.push(request.url()));

test("a district's page has its answer and her part with no script, and a picture for messengers", () =>
  site.visit(`${RIVERTON}.html`, async (page) => {
    assert.deepEqual(await page.locator(".districts a").allInnerTexts(), ["East", "North", "South"]);
    await follow(page, "North");
    assert.equal(await heading(page), "North got this project");
    const fates = await Promise.all((await page.locator("[data-project]").all()).map(async (it) => `${await it.getAttribute("data-project")} ${await it.getAttribute("data-official")}`));
    assert.deepEqual(fates.slice(0, 3), ["2:1 funded", "2:2 not-funded", "1:1 funded"]);
    await row(page, "Stadium").getByRole("checkbox").check();
    assert.match(await row(page, "Stadium").innerText(), /Your part: €120\.00/);
    const picture = new URL(await page.locator("meta[property='og:image']").getAttribute("content")).pathname;
    assert.ok(new Set(PNG.sync.read(readFileSync(join(folder, picture))).data).size > 10);
  }, { ...STATIC, javaScriptEnabled: false }));

test("ticks from any district are tallied in place, and lead to a receipt with no warning, no ballots and no engine", () => {
  const asked = [];
  return site.visit(`${RIVERTON}/south.html`, async (page) => {
    await row(page, "Stadium").getByRole("checkbox").check();
    await page.getByRole("searchbox").fill("the bench");
    await row(page.locator(".found"), "Benches").getByRole("checkbox").check();
    assert.match(await textOf(page, ".my-ticks"), /^Your choices that won: 1 \/ 2 What if/);
    await page.getByLabel("What if “Equal shares”?").check();
    assert.match(await textOf(page, ".ticked"), /Stadium.*Simulation: would have lost/);
    assert.deepEqual([...(await overflow(page)), ...(await violations(page))], []);
    await follow(page, "My receipt");
    assert.match(await textOf(page, ".receipt .official"), /1 of your 2 choices was funded/);
    assert.deepEqual([await page.locator(".caution").count(), asked.filter((url) => /engine|\.zip$/.test(url))], [0, []]);
  }, { ...STATIC, prepare: requests(asked), bypassCSP: true });
});

test("her ranks and her points are shown as the receipt will take them", async () => {
  const receipt = async (page) => (await page.getByRole("link", { name: "My receipt" }).getAttribute("href")).split("/").pop();
  await site.visit("votes/ranked.html", async (page) => {
    for (const name of ["Bench", "Park"]) await row(page, name).getByRole("checkbox").check();
    assert.match(await textOf(row(page, "Park"), ".own-value"), /choice no\. 2$/);
    assert.equal(await receipt(page), "2,1=2");
    await follow(page, "My receipt");
    await page.goBack();
    await page.locator(".my-ticks").waitFor();
    assert.equal(await receipt(page), "2,1=2");
  }, STATIC);
  await site.visit("votes/points.html", async (page) => {
    await row(page, "Park").getByRole("checkbox").check();
    await row(page, "Park").getByRole("spinbutton").fill("3");
    await row(page, "Bench").getByRole("checkbox").check();
    assert.equal(await receipt(page), "1=3,2");
    await row(page, "Park").getByRole("spinbutton").fill("0");
    await page.getByRole("link", { name: "My receipt" }).click();
    assert.match(page.url(), /points\.html$/);
  }, STATIC);
});

test("the tally follows a change of the rules", () =>
  site.visit("#/city/now/district", async (page) => {
    await row(page, "Tower").getByRole("checkbox").check();
    await page.locator(".simulate").check();
    assert.match(await textOf(page, ".my-ticks"), /In the simulation: 1 \/ 1/);
    await goToHash(page, "#/compare");
    await page.getByLabel("Apply the city’s own minimum and limits").click();
    await page.getByText("keep to the city’s own limits").waitFor();
    await goToHash(page, "#/district");
    await page.locator(".my-ticks", { hasText: "In the simulation: 0 / 1" }).waitFor();
  }));

test("a proposer sees the votes that a cost needed in each year", () =>
  site.visit("votes/now.html#plan", async (page) => {
    const needed = async (cost) => (await page.getByLabel("Its cost").fill(cost), await page.locator(".needed output").allInnerTexts());
    assert.match(await textOf(page, ".needed"), /^2026 .* 2025 · No figure .* 2024 .* 2023 /);
    assert.deepEqual([await needed("40"), await needed("41")], [["3", "5", "6"], ["6", "8", "9"]]);
    assert.deepEqual([await needed("1 000"), await needed("4.5")], [Array(3).fill("costs too much"), Array(3).fill("–")]);
  }, STATIC));

test("a loser's page opens with the real reason, and What if starts from the rule that decided", () =>
  site.visit("#/city/now", async (page) => {
    assert.deepEqual(await page.locator("#unfunded .how strong").allInnerTexts(), ["60% of the support it needed", "50% of the support it needed"]);
    await page.locator("#unfunded").getByRole("link", { name: "Path" }).click();
    assert.match(await textOf(page, ".project-page .told"), /^Official result It was not funded\. It missed by 10 zł, or by 2 votes\..*At its turn, 40 zł was left/);
    await press(page, "What if it had cost 40 zł?");
    assert.match(await textOf(page, ".came-in"), /Path/);
    assert.match(await textOf(page, ".went-out"), /Bench/);
    assert.doesNotMatch(await textOf(page, ".what-if .card"), /Tower/);
  }));

test("in Polish, a simulation's project page and receipt state nothing as a fact", () =>
  site.visit("?lang=pl#/city/now/what-if", async (page) => {
    for (const [hash, selector] of [["#/project/path", ".rescues"], ["#/project/park", ".project-page .lines"], ["#/my-vote/1,2,3,4", ".receipt .lines"]]) {
      await goToHash(page, hash);
      await page.locator(selector).first().waitFor();
      assert.doesNotMatch(await textOf(page, ".project-page, .receipt"), /(?<!by |by nie |\p{L})(wygrywa|przegrywa|płaci|płacisz|płacą|zapłacił|zapłaciło|zapłacili|poszły|prowadzi|stało z resztą|zostało tylko)(?!\p{L})/iu, hash);
    }
  }));

test("the brief says that it ignores the city's minimum, and one switch applies it", () =>
  site.visit("#/city/now/report", async (page) => {
    assert.match(await textOf(page, ".own-limits"), /ignore the city’s own limits\. Of the 2 that would have won by “Equal shares”, 1 had fewer votes/);
    await page.getByLabel("Apply the city’s own minimum and limits").click();
    await page.getByText("keep to the city’s own limits").waitFor();
    await goToHash(page, "#/results");
    assert.equal(await page.locator("#winners [data-project=tower]").count(), 0);
  }));

test("files without winners say so first, and those without names offer no receipt", () =>
  site.visit("#/city/unrecorded", async (page) => {
    assert.deepEqual([await heading(page), await page.locator("#votes [data-project]").first().getAttribute("data-project")], ["The files do not say who won.", "park"]);
    const offers = () => page.getByRole("link", { name: /Where did my money go|My vote/ }).count();
    assert.equal(await offers(), 2);
    await goToHash(page, "#/city/nameless");
    assert.equal(await offers(), 0);
  }));

test("a recount says that it agrees, and a damaged count is replaced by one from the ballots", async () => {
  await site.visit("#/city/nowhere-riverton-2026.zip", async (page) => {
    await unfoldAuditors(page);
    await press(page, "Recount it on my device");
    await page.getByText("agrees with this site’s count").waitFor();
  });
  const counts = join(folder, "elections/counts");
  writeFileSync(join(counts, "2-north.pb.bin"), readFileSync(join(counts, readdirSync(counts).find((name) => name.startsWith("now")))));
  await site.visit("#/city/2-north", async (page) => {
    assert.match(await heading(page), /^1 project was funded/);
    assert.equal(await page.getByRole("button", { name: "Recount it on my device" }).count(), 0);
  });
});

test("the one comparison covers the whole vote, and the old addresses open it", () =>
  site.visit("#/fairness", async (page) => {
    await openFile(page, riverton);
    for (const [hash, folds] of [["#/compare", []], ["#/fairness", ["by-voter", "by-project", "by-group"]], ["#/side-by-side/greedy,phragmen", ["by-rule"]]]) {
      await goToHash(page, hash);
      assert.match(await heading(page), /^“Equal shares” would have left .* with nothing\. The official result left 4\.$/);
      assert.deepEqual(await page.locator(".fold[open]").evaluateAll((all) => all.map(({ id }) => id)), folds);
    }
    assert.match(await textOf(page, ".by-rule"), /Phragmén.*Stadium.*Benches/);
  }));

test("in Warsaw, a resident has two fates in five presses, and the app's results take under 1,200 KB", needsCities, async () => {
  const warsaw = await startSite(rebuilt({ pabulib: wholeCity("Warszawa") }));
  after(warsaw.stop);
  for (const address of ["votes/poland-warszawa-2026.html", "#/city/poland-warszawa-2026.zip"]) {
    await warsaw.visit(address, async (page) => {
      if (address.startsWith("#")) {
        await reach(page, "counted");
        assert.ok((await transferred(page)) < 1_200_000);
      }
      for (const [words, fate] of [["sciezka rowerowa sikorskiego", /Bergamotki.*Nie sfinansowano.*84%.*7331 zł albo 392 głosy/i], ["pszczoły na Mokotowie", /Mokotów lubi pszczoły.*Sfinansowano.*Twoja część: 36,91 zł/i]]) {
        await page.getByRole("searchbox").click();
        await page.getByRole("searchbox").fill(words);
        const first = page.locator(".found [data-project]").first().filter({ hasText: fate.source.split(".*")[0] });
        await first.waitFor();
        // A keyboard covers about the lower half.
        await page.waitForFunction(() => document.querySelector(".found .name").getBoundingClientRect().bottom < innerHeight / 2);
        await first.getByRole("checkbox").check();
        assert.match((await first.innerText()).replace(/\s+/g, " "), fate);
      }
      await page.locator(".simulate").check();
      assert.match(await textOf(page, ".my-ticks"), /1 \/ 2 W symulacji: \d \/ 2/);
      assert.deepEqual(await overflow(page), []);
    }, { ...STATIC, locale: "pl-PL" });
  }
});
