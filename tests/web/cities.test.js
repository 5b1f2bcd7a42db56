import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, test } from "node:test";
import { accounts, caption, chooseRules, details, goTo, openFile, playThrough, press, reach, unfold, unfoldAuditors, winners } from "./actions.js";
import { city, needsCities } from "./files.js";
import { startSite } from "./site.js";

const site = await startSite();
after(site.stop);

const WIELICZKA = "Poland_Wieliczka_2023_Green_Budget.pb";

/** Read here, apart from the app's own reader. */
function officialWinners(file) {
  const lines = readFileSync(city(file), "utf8").split(/\r?\n/);
  const section = lines.slice(lines.indexOf("PROJECTS") + 1, lines.indexOf("VOTES"));
  const [header, ...rows] = section.map((line) => line.replace(/"[^"]*"/g, "").split(";"));
  return rows.filter((row) => row[header.indexOf("selected")] === "1").map((row) => row[0]);
}

for (const [file, voters] of [
  [WIELICZKA, 6586],
  ["Poland_Swiecie_2023.pb", 2553],
  ["Netherlands_Assen_2024.pb", 84],
]) {
  test(`${file} gives its official winners, and plays`, needsCities, () =>
    site.visit("#/count", async (page) => {
      await openFile(page, city(file));
      const official = officialWinners(file);
      assert.equal((await playThrough(page)).length, official.length + 2);
      assert.equal((await accounts(page)).reduce((sum, [group]) => sum + group, 0), voters);
      assert.deepEqual((await winners(page)).sort(), official.sort());
      await page.getByText("These are exactly the official winners.").waitFor();
    }));
}

test("Wieliczka's raised share and comparison are explained, and a far project can be followed", needsCities, () =>
  site.visit("#/count", async (page) => {
    await openFile(page, city(WIELICZKA));
    assert.match(await caption(page), /up to 315\.84\szł, not 151\.84\szł\.$/);
    assert.match(await details(page), /151\.84\szł each.*only 450,548\szł.*raised to 315\.84\szł/);
    await page.getByText(/At 316\.84\szł, the winners would cost 1,045,079\szł/).waitFor();
    const picker = page.getByRole("combobox", { name: "Follow a project" });
    await picker.selectOption({ label: "Zielony zakątek" });
    await page.getByRole("switch", { name: /Zielony zakątek/, checked: true }).waitFor();
    await goTo(page, "Results");
    await page.getByText(/1,615 voters get more .* and 873 get more/).waitFor();
  }));

test("a long check is cut short only when asked, and then has no tick", () =>
  site.visit("#/example/red-and-blue", async (page) => {
    await page.getByRole("button", { name: /^Rules/ }).click();
    await unfold(page, "dialog[open] details");
    await page.getByRole("textbox", { name: "Step" }).fill("0.000000001");
    await page.keyboard.press("Enter");
    await press(page, "Done");
    await goTo(page, "Results");
    await unfoldAuditors(page);
    await press(page, "Check this count");
    await press(page, "Check only a part, quickly");
    const partial = page.locator(".checked .card", { hasText: "It does not confirm the winners." });
    await partial.getByText(/^Not checked: whether the share stops rising/).waitFor();
    assert.equal(await partial.locator("li", { hasText: "stops rising" }).count(), 0);
    assert.equal(await partial.locator(".verdict").evaluate((verdict) => getComputedStyle(verdict, "::before").content), "none");
    await press(page, "Check everything");
    await press(page, "Cancel");
    await partial.waitFor();
  }));

async function startLongCount(page) {
  await openFile(page, city("Poland_Krakow_2024.pb"));
  await page.getByRole("button", { name: /^Rules/ }).click();
  const dialog = page.getByRole("dialog");
  await unfold(dialog, "details");
  await dialog.getByRole("combobox", { name: "Raise the share" }).selectOption("overspend");
  await dialog.getByRole("textbox", { name: "Step" }).fill("0.00001");
  await page.keyboard.press("Enter");
  await dialog.getByText(/Tried [\d,]+ shares so far/).waitFor();
  return dialog;
}

test("a long count shows its progress, and can be cancelled", needsCities, () =>
  site.visit("#/results", async (page) => {
    const dialog = await startLongCount(page);
    await dialog.getByRole("button", { name: "Cancel" }).click();
    await reach(page, "empty");
    await press(page, "Done");
    await chooseRules(page, (rules) => rules.getByRole("radio", { name: /bare method/ }).check());
    assert.ok((await winners(page)).length > 0);
  }));

test("a long count offers a coarser step", needsCities, () =>
  site.visit("#/results", async (page) => {
    const dialog = await startLongCount(page);
    await dialog.getByRole("button", { name: /^Raise in steps of 0\.0001\szł/ }).click();
    assert.equal(await dialog.getByRole("textbox", { name: "Step" }).inputValue(), "0.0001");
  }));
