// A site with a library of votes: what the build writes, and how a visitor finds their own.

import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, existsSync, readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { button, follow, goTo, goToHash, heading, openFile, openShare, press, reach, stored, textOf } from "./actions.js";
import { commonpurse, election, riverton, root, testFile } from "./files.js";
import { overflow, violations } from "./screens.js";
import { DESKTOP, PHONE, folderOf, rebuilt, scratchFolder, startSite } from "./site.js";

/** Most votes fund the pool, which leaves one of four with nothing. Equal shares would leave three. */
const vote = (meta) =>
  election({ meta: `${meta.replaceAll("|", "\n")}\n`, projects: ["1;100;Pool;1", "2;10;Bench;0"], ballots: [1, 1, 1, 2] }).replace("cost;name", "cost;name;selected");
const PABULIB = [
  ...riverton,
  ["Poland_Warszawa_2024.pb", vote("country;Poland|unit;Warszawa|instance;2024|rule;greedy")],
  ["Poland_Warszawa_2025.pb", vote("country;Poland|unit;Warszawa|instance;2025|rule;greedy-threshold")],
  ["Poland_Swiecie_2023.pb", vote("country;Poland|unit;Świecie|instance;2023|rule;equalshares/add1")],
  ["Zurich.pb", vote("country;Switzerland|unit;Zurich|instance;D5|experimental;1|rule;unknown|description;Trial <i>")],
  testFile("cases", "negative-cost.pb"),
];

let report;
const folder = rebuilt({ pabulib: PABULIB, snapshot: "2026-04-11", url: "https://example.org/purse", onReport: (text) => (report = text) });
const site = await startSite(folder);
after(site.stop);
const FAILED_REQUEST = { expectedErrors: [/Failed to load resource/] };

test("a bad file from Pabulib is skipped and reported, but a library of nothing else fails the build", () => {
  assert.match(report, /Skipped .*negative-cost\.pb: Line \d+.*Published 8 files as 5 votes, and skipped 1/s);
  assert.ok(!existsSync(join(folder, "elections/negative-cost.pb")));
  assert.throws(() => rebuilt({ pabulib: [testFile("cases", "negative-cost.pb")] }), /No file in .* could be published/);
});

test("the scripts take Pabulib from its repository, and say so when they cannot", () => {
  const [repository, tools] = [scratchFolder(), scratchFolder()];
  const towns = ["Poland_Wieliczka_2023_Green_Budget.pb", "Poland_Swiecie_2023.pb", "Netherlands_Assen_2024.pb"];
  cpSync(folderOf([...towns, "Other.pb"].map((name) => [name, "META"])), join(repository, "pb_files"), { recursive: true });
  const git = (...words) => execFileSync("git", ["-C", repository, "-c", "user.name=test", "-c", "user.email=test@example.org", ...words], { env: { ...process.env, GIT_COMMITTER_DATE: "2026-04-11T12:00:00Z" }, stdio: "pipe" });
  [["init"], ["add", "."], ["commit", "-m", "Add files"]].forEach((words) => git(...words));
  const run = (script, source) => spawnSync("bash", ["-ec", script], { cwd: root, encoding: "utf8", env: { ...process.env, COMMON_PURSE_TOOLS: tools, COMMON_PURSE_SHARED: tools, COMMON_PURSE_PABULIB_REPOSITORY: `file://${source}` } });
  const call = (name, source) => run(`source scripts/lib/tools.sh; source scripts/lib/pabulib.sh; ${name}; echo "$COMMON_PURSE_PABULIB_DATE" $(ls "$COMMON_PURSE_PABULIB")`, source);

  assert.match(call("find_towns", "/nowhere").stderr, /could not be reached\. Going on without them/);
  const { status, stderr } = run("scripts/build --pabulib", "/nowhere");
  assert.ok(status !== 0 && stderr.includes("Pabulib could not be fetched"), stderr);
  assert.equal(call("find_towns", repository).stdout, `2026-04-11 ${towns.toSorted().join(" ")}\n`);
  assert.match(call("need_whole_pabulib", repository).stdout, /^2026-04-11 .*Other\.pb/);
});

test("the towns that used equal shares come first, research comes last, and the source has its credit", () =>
  site.visit("", async (page) => {
    await follow(page, "Find my city");
    await page.locator(".places").first().waitFor();
    assert.deepEqual(await page.locator("main h2").allInnerTexts(), ["Towns that used equal shares", "By country", "Research data"]);
    assert.match(await textOf(page, "main"), /Świecie 2023 Poland Decided by equal shares.*Warszawa \(Warsaw\) 2024–2025.*Zurich.*Pabulib, in a copy dated 2026-04-11/);
    await follow(page, /^Warszawa/);
    await page.locator(".years").waitFor();
    assert.match(await textOf(page, ".years"), /^Warszawa 2025 Decided by most votes, with a minimum.*Official result 25% Simulation: Equal shares 75%.*Warszawa 2024/);
    await follow(page, "Warszawa 2024");
    await page.locator("main[data-outcome=official] #official").waitFor();
  }));

test("a search finds a district, and outlasts Back", () =>
  site.visit("#/cities", async (page) => {
    await page.getByRole("searchbox").fill("nörth");
    await follow(page, "North");
    await page.getByRole("heading", { name: "North got this project" }).waitFor();
    await page.goBack();
    await page.getByRole("link", { name: "Riverton 2026" }).waitFor();
    assert.equal(await page.getByRole("searchbox").inputValue(), "nörth");
  }));

test("a pot's own address still works, and leads to its whole vote", () =>
  site.visit("#/city/2-north", async (page) => {
    assert.match(await heading(page), /^1 project was funded/);
    await follow(page, "See the whole vote");
    await page.getByRole("heading", { name: /^4 projects were funded/ }).waitFor();
  }));

test("one page sets every vote against equal shares, and its CSV has the engine's figures", () =>
  site.visit("#/all-votes", async (page) => {
    await page.locator(".scatter circle").first().waitFor();
    assert.match(await textOf(page, "main"), /Simulation 3 votes have an official result.*Of their 6 files.*Files with more, from Poland: 2.*More would have got nothing/);
    const [saved] = await Promise.all([page.waitForEvent("download"), follow(page, "Every vote, as CSV")]);
    const row = readFileSync(await saved.path(), "utf8").split("\n").find((line) => line.includes("Riverton"));
    const counted = ["greedy", "equal-shares"].map((rule) => JSON.parse(commonpurse("count", ...riverton, "--rule", rule, "--measures", "--json")).measures.voters_with_nothing);
    assert.deepEqual(row.split(",").slice(-4).map(Number), [12, 4, ...counted]);
  }));

test("the library's screens and the menu are accessible, and fit a small phone in every language", async () => {
  for (const [language, viewport] of [["en", DESKTOP], ...["en", "pl", "de", "nl", "fr"].map((code) => [code, { width: 320, height: 640 }])]) {
    await site.visit(`?lang=${language}`, async (page) => {
      for (const hash of ["#/cities", "#/cities/poland-warszawa", "#/all-votes"]) {
        await goToHash(page, hash);
        await page.locator(".credit").waitFor();
        if (hash === "#/cities") await page.locator(".menu-button").click();
        assert.deepEqual([...(await overflow(page)), ...(language === "en" ? await violations(page) : [])], [], `${language} ${hash}`);
      }
    }, { viewport });
  }
});

test("each vote has a page that needs no script, which Share offers and the sitemap lists", async () => {
  const pages = readdirSync(join(folder, "votes")).filter((name) => name.endsWith(".html"));
  assert.equal(pages.length, 5);
  pages.forEach((name) => assert.ok(readFileSync(join(folder, "sitemap.xml"), "utf8").includes(`<loc>https://example.org/purse/votes/${name}</loc>`)));
  await site.visit("votes/nowhere-riverton-2026.html", async (page) => {
    assert.equal(await page.title(), "Riverton 2026: participatory budget · Common Purse");
    assert.match(await page.locator("meta[property='og:description']").getAttribute("content"), /12 voters.*Official result\. Voters with nothing: 33\.3%\. Simulation/);
    await follow(page, "See the full results");
    await reach(page, "counted");
    await openShare(page);
    assert.equal(await page.getByRole("textbox", { name: "The vote’s own page" }).inputValue(), `${site.address}votes/nowhere-riverton-2026.html`);
  }, { startsUp: false });
});

test("a failed download shows no other election, and can be tried again", () =>
  site.visit("#/city/Poland_Warszawa_2024", async (page) => {
    await page.route(/2025\.pb/, (route) => route.abort(), { times: 2 });
    await goToHash(page, "#/city/Poland_Warszawa_2025/results");
    assert.match(await textOf(page, "[role=alert]"), /Check your connection/);
    assert.doesNotMatch(`${await textOf(page, "main")} ${await page.title()}`, /Pool|funded|other sites/);
    await press(page, "Try again");
    await page.locator("main[data-state=counted] #official").waitFor();
    assert.match(page.url(), /Poland_Warszawa_2025\/results$/);
  }, FAILED_REQUEST));

test("a missing city shows no ballot, and leads to the list", () =>
  site.visit("#/city/Atlantis/my-vote", async (page) => {
    assert.match(await textOf(page, "[role=alert]"), /no vote of that name/);
    assert.equal(await page.getByRole("checkbox").count(), 0);
    await follow(page, "Find my city");
    await page.getByRole("searchbox").waitFor();
    assert.equal(await page.getByRole("alert").count(), 0);
  }, FAILED_REQUEST));

test("two sites on one origin each remember their own election", () =>
  site.visit("#/city/Poland_Warszawa_2024", async (page) => {
    await openFile(page, testFile("examples", "committee.pb"));
    await page.waitForFunction(() => Object.keys(localStorage).some((key) => key.startsWith("common-purse-open")));
    // The first release had one key for all sites.
    await page.evaluate(() => localStorage.setItem("common-purse-open", '"#/city/Poland_Warszawa_2024/results"'));
    site.mount("/b", join(root, "dist"));
    for (const [address, title] of [[`${site.origin}/b/`, /^Example 1/], [site.address, /seats/]]) {
      const other = await page.context().newPage();
      await other.goto(`${address}#/results`);
      await reach(other, "counted");
      assert.match(await textOf(other, ".subject"), title);
    }
  }));

test("only what was opened is stored for use offline", async (context) => {
  context.after(() => site.serve(folder));
  await site.visit("#/city/Poland_Swiecie_2023/count", async (page) => {
    await stored(page, "elections/counts/Poland_Swiecie_2023.pb.bin");
    await page.waitForFunction(async () => (await (await caches.open(`${location.origin}${location.pathname} elections`)).keys()).length === 2);
    const kept = await page.evaluate(async () => (await Promise.all((await caches.keys()).map(async (name) => (await caches.open(name)).keys()))).flat().map(({ url }) => url));
    const names = kept.filter((url) => /\/(elections|votes)\//.test(url)).map((url) => url.slice(site.address.length).replace(/\w{32}/, "POT"));
    assert.deepEqual(names.sort(), ["elections/counts/POT.bin", "elections/counts/Poland_Swiecie_2023.pb.bin"]);
    site.serve(null);
    await page.reload();
    await reach(page, "counted");
    await goTo(page, "Cities");
    await button(page, "Try again").waitFor();
  }, { serviceWorkers: "allow", ...FAILED_REQUEST });
});

test("a first visit is in the reader's currency, needs no engine and no list, and shows three ways in", async () => {
  for (const [locale, budget] of [["pl-PL", /1000\szł/], ["de-DE", /1\.000\s€/], ["en-US", /\$1,000/]]) {
    const asked = [];
    await site.visit("", async (page) => {
      assert.match(await textOf(page, ".meter"), budget);
      assert.deepEqual(await page.locator("#door a").evaluateAll((links) => links.map((link) => link.hash)), ["#/cities", "#/learn", "#/run"]);
      assert.deepEqual(asked.filter((address) => /engine|elections/.test(address)), []);
    }, { locale, viewport: PHONE, prepare: (context) => context.on("request", (request) => asked.push(request.url())) });
  }
});
