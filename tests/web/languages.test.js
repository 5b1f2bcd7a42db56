import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { cell, goTo, goToHash, openFile, textOf, unfold } from "./actions.js";
import { election, root } from "./files.js";
import { overflow, tour } from "./screens.js";
import { startSite } from "./site.js";

const site = await startSite();
after(site.stop);

function catalogue(language) {
  const folder = join(root, "assets/locales", language);
  return readdirSync(folder).map((file) => readFileSync(join(folder, file), "utf8")).join("");
}

/** The longer runs of English words that this language has no use for. */
const englishIn = (language) =>
  catalogue("en").replace(/^#.*/gm, "").match(/[A-Za-z][a-z]*( [a-z]+){3,}/g).filter((words) => !catalogue(language).includes(words));

for (const [locale, price, budget] of [
  ["pl-PL", "3,03 zł", "1000 zł"],
  ["de-CH", "3,03 €", "1.000 €"],
  ["nl-BE", "€ 3,03", "€ 1.000"],
  ["fr-FR", "3,03 €", "1 000 €"],
]) {
  const language = locale.slice(0, 2);
  test(`a browser in ${locale} gets every screen in its language, and each fits 320 px`, () =>
    site.visit("#/count", async (page) => {
      assert.equal(await page.locator("html").getAttribute("lang"), language);
      const stage = await textOf(page, ".stage");
      assert.ok(stage.includes(price) && stage.includes(budget), stage);
      const [english, faults] = [englishIn(language), []];
      await tour(page, async (screen) => {
        const text = await page.locator("body").textContent();
        const found = [...english.filter((words) => text.includes(words)), ...(text.match(/\{\$?[\w-]+\}/g) ?? []), ...(await overflow(page))];
        faults.push(...found.map((fault) => `${screen}: ${fault}`));
      });
      assert.deepEqual(faults, []);
    }, { locale, viewport: { width: 320, height: 640 } }));
}

test("the switch changes the language without losing an edit, and is remembered", () =>
  site.visit("#/example/example-1", async (page) => {
    await goTo(page, "Election");
    await cell(page, "Budget").fill("400.5");
    await openFile(page, election({ projects: ["a;ten;A"], ballots: ["a"] }), "error");
    const inEnglish = await page.getByRole("alert").innerText();
    await page.getByLabel("Language").selectOption("de");
    await page.locator("html[lang=de] .editor").waitFor();
    assert.equal(await page.locator(".basics input.number").inputValue(), "400,5");
    assert.match(inEnglish, /is not a number/);
    assert.match(await page.getByRole("alert").innerText(), /Zeile 7.*keine Zahl/s);
    await page.reload();
    await goToHash(page, "#/results");
    assert.match(await textOf(page, "h1"), /400,50 \$/);
    await page.locator(".subject > :last-child").click();
    await unfold(page, "dialog[open] details");
    const [saved] = await Promise.all([page.waitForEvent("download"), page.getByRole("button", { name: /CSV/ }).first().click()]);
    assert.match(readFileSync(await saved.path(), "utf8"), /Kosten/);
  }, { locale: "ja-JP" }));
