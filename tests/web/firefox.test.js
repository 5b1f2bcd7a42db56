// Playwright can drive only its own build of Firefox, so these use Puppeteer.

import assert from "node:assert/strict";
import { test } from "node:test";
import puppeteer from "puppeteer-core";
import { city, commonpurse, needsCities } from "./files.js";
import { startServer } from "./site.js";

const needsFirefox = { skip: !process.env.FIREFOX && "no Firefox" };
const SETTINGS = { "ui.prefersReducedMotion": 1, "intl.accept_languages": "en" };

async function visit(steps) {
  const server = await startServer();
  const browser = await puppeteer.launch({ browser: "firefox", executablePath: process.env.FIREFOX, extraPrefsFirefox: SETTINGS, timeout: 120_000 });
  try {
    const [page, errors] = [await browser.newPage(), []];
    page.setDefaultTimeout(120_000);
    page.on("pageerror", (error) => errors.push(String(error)));
    page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
    await page.setViewport({ width: 1280, height: 720 });
    await page.goto(server.address);
    await page.waitForSelector("main[data-state=counted] .row");
    await steps(page);
    assert.deepEqual(errors, []);
  } finally {
    await browser.close();
    server.stop();
  }
}

const text = (page, selector) => page.$eval(selector, (element) => element.textContent);

async function winners(page) {
  await page.click(".tabs a[href*='/results']");
  await page.waitForSelector("#winners");
  return page.$$eval("#winners [data-project]", (rows) => rows.map((row) => row.dataset.project));
}

test("Example 1 plays in Firefox", needsFirefox, () =>
  visit(async (page) => {
    for (const price of ["3.03", "3.33", "3.64", "6.97", "10.00"]) {
      await page.click(".next");
      assert.ok((await text(page, ".sentences")).includes(`$${price}`), price);
    }
    assert.deepEqual(await page.$$eval("#accounts [data-balance]", (rows) => rows.map((row) => row.dataset.balance)), ["0", "0", "0", "0", "0"]);
    await page.click(".example > p a");
    await page.waitForSelector(".tabs a[href*='/results']", { visible: true });
    assert.deepEqual(await winners(page), ["D", "A", "C", "G", "H"]);
  }));

test("a real city is counted, played and explained in Firefox", { skip: needsFirefox.skip || needsCities.skip }, () =>
  visit(async (page) => {
    const file = city("Poland_Wieliczka_2023_Green_Budget.pb");
    await (await page.$("#open-file")).uploadFile(file);
    await page.waitForSelector(".board.long-names .row");
    await page.click(".next");
    assert.match(await text(page, "h1"), /Round 1 of 30/);
    assert.deepEqual(await winners(page), JSON.parse(commonpurse("count", file, "--json")).winners);
    await page.click("#losers a");
    await page.waitForSelector(".rescues");
    assert.match(await text(page, ".project-page"), /only 49,998/);
  }));
