// "Download as a website", and the site that comes of it.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { download, follow, goTo, goToHash, heading, openFile, openShare, press, reach, stored, textOf, winners } from "./actions.js";
import { riverton } from "./files.js";
import { overflow, violations } from "./screens.js";
import { PHONE, folderOf, startSite } from "./site.js";

const site = await startSite();
after(site.stop);

const NAME = 'Mill & "Pond" <b>';
const PARAGRAPH = "Thank you! <img src=x onerror=alert(1)>";
const LOGO = { name: "logo.svg", mimeType: "image/svg+xml", buffer: Buffer.from('<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2 1" width="2" height="1"><script>alert(1)</script><rect width="1" height="1"/></svg>') };
const VOTE = `META\nkey;value\ndescription;Budget 2026\nbudget;100\nvote_type;approval\ncurrency;EUR
PROJECTS\nproject_id;cost;name;url\npark;60;Park;https://example.org/park\npool;50;Pool;javascript:alert(1)
VOTES\nvoter_id;vote;age\nada@example.org;park;77\nbo@example.org;park;88\ncy@example.org;pool;99\n`;

/** Fills in the form, and gives the folder that the zip unpacks to. */
async function madeSite(file, fillIn) {
  let folder;
  await site.visit("#/results", async (page) => {
    await openFile(page, file);
    await openShare(page);
    await page.getByRole("link", { name: "Download as a website" }).click();
    await fillIn(page);
    folder = folderOf([["site.zip", (await download(page, "Download the zip")).buffer]]);
  });
  execFileSync("unzip", ["-q", "site.zip"], { cwd: folder });
  return folder;
}

test("a town's zip opens on its result under a sub-path, and gives a receipt, offline too", async () => {
  const folder = await madeSite(VOTE, async (page) => {
    await press(page, "Download the zip");
    await page.getByText("Give the name of the town").waitFor();
    await page.getByLabel("Name of the town").fill(NAME);
    await page.getByLabel("The site’s language").selectOption("pl");
    await page.getByLabel("Colour").fill("#ffdd00");
    await page.getByLabel("A paragraph").fill(PARAGRAPH);
    await page.locator("#logo-file").setInputFiles({ ...LOGO, buffer: Buffer.from("no picture") });
    await page.getByRole("alert").getByText("not a picture").waitFor();
    await page.locator("#logo-file").setInputFiles(LOGO);
    await page.locator(".site-preview img").waitFor();
    await page.reload();
    await reach(page, "counted");
    assert.equal(await textOf(page, ".site-preview .brand"), NAME);
  });
  assert.doesNotMatch(readFileSync(join(folder, "elections/vote.json"), "utf8"), /@example|77|age/);

  const town = await startSite(folder);
  after(town.stop);
  await town.visit("", async (page) => {
    await page.locator("html[lang=pl] #winners [data-project=park]").waitFor();
    assert.deepEqual(page.workers(), [], "the result was counted when the site was made");
    assert.deepEqual([await textOf(page, ".brand"), await textOf(page, ".town-paragraph")], [NAME, PARAGRAPH]);
    assert.ok((await page.title()).endsWith(`Budget 2026 · ${NAME}`));
    assert.equal(await page.locator(".brand img").evaluate((logo) => logo.decode().then(() => logo.naturalWidth / logo.naturalHeight)), 2);
    assert.deepEqual([...(await violations(page)), ...(await overflow(page))], []);
    for (const [project, links] of [["park", ["https://example.org/park"]], ["pool", []]]) {
      await goToHash(page, `#/project/${project}`);
      assert.deepEqual(await page.locator("main a:not([href^='#'])").evaluateAll((found) => found.map((link) => link.href)), links);
    }

    await stored(page);
    await (await page.context().newCDPSession(page)).send("Network.clearBrowserCache");
    town.serve(null);
    await page.goto(`${town.address}?lang=en`);
    assert.deepEqual(await winners(page), ["park"]);
    await follow(page, "Where did my money go?");
    await page.getByRole("checkbox", { name: /Park/ }).check();
    assert.match(await textOf(page, ".receipt"), /Your one choice won.*€30\.00/);
  }, { serviceWorkers: "allow", viewport: PHONE });
});

test("a vote with pots keeps its people and the chosen columns, on a host that knows no file types", async () => {
  const folder = await madeSite(riverton, async (page) => {
    await page.getByLabel("Name of the town").fill("Riverton");
    await page.getByLabel("Publish each voter’s “age”").check();
  });
  const published = readFileSync(join(folder, "elections/vote.json"), "utf8");
  assert.deepEqual([published.includes('"28"'), published.includes('"v8"')], [true, false]);
  const town = await startSite(folder);
  after(town.stop);
  const prepare = (context) => context.route(/\.(wasm|txt|json)$/, async (route) => route.fulfill({ response: await route.fetch(), contentType: "application/octet-stream" }));
  await town.visit("", async (page) => {
    assert.match(await heading(page), /^4 projects were funded/);
    assert.match(await textOf(page, "main"), /4 of 12 people/);
    await goTo(page, "My vote");
    await page.getByLabel("Which district did you vote in?").waitFor();
    assert.equal(await page.getByText("Or look up a voter").count(), 0, "the ids were left out");
  }, { prepare, expectedErrors: [/does not serve Wasm with `application\/wasm`/] });
});

test("the page asks the browser to keep what it stores, and says whether it will", async () => {
  for (const [isGranted, sentence] of [[true, "has agreed to keep"], [false, "Safari deletes it after seven days"]]) {
    const prepare = (context) => context.addInitScript((answer) => {
      if (!navigator.storage) return; // The blank page of a new tab has none.
      navigator.storage.persist = async () => {
        window.wasAsked = true;
        return answer;
      };
      navigator.storage.persisted = async () => Boolean(window.wasAsked) && answer;
    }, isGranted);
    await site.visit("", async (page) => {
      assert.equal(await page.evaluate(() => window.wasAsked), undefined);
      await openFile(page, VOTE);
      await page.waitForFunction(() => window.wasAsked);
      await goTo(page, "My elections");
      await page.getByText(sentence).waitFor();
    }, { prepare });
  }
});
