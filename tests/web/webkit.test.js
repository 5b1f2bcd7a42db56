// The main jobs in Safari's engine, with and without SIMD.

import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { test } from "node:test";
import { city, commonpurse, needsCities, riverton, testFile } from "./files.js";
import { rebuilt, startServer } from "./site.js";
import { inWebKit, needsWebKit } from "./webkit.js";

const realOrExample = needsCities.skip ? testFile("examples", "red-and-blue.pb") : city("Poland_Wieliczka_2023_Green_Budget.pb");

for (const hasSimd of [true, false]) {
  test(`WebKit ${hasSimd ? "with" : "without"} SIMD plays, finds a city, gives a receipt, keeps a file and takes a class's ballot`, needsWebKit, async (context) => {
    const folder = rebuilt({ elections: [...riverton, testFile("examples", "points.pb")] });
    const server = await startServer(folder);
    context.after(server.stop);
    const build = readdirSync(folder).find((name) => name.startsWith("build-"));

    await inWebKit({ hasSimd }, async (page) => {
      await page.goto(server.address);
      const compiles = (path) => fetch(path).then((response) => response.arrayBuffer()).then(WebAssembly.validate);
      assert.equal(await page.evaluate(compiles, `${build}/engine/worker_bg.wasm`), hasSimd);
      await page.click(".next");
      await page.sees(".sentences", /\$3\.03/);

      await page.click("#door nav a");
      await page.type("input[type=search]", "riverton");
      await page.click(".card.vote h3 a");
      await page.sees("main h1", /^4 projects were funded/);
      await page.goto(`${server.address}#/my-vote/1,5`);
      await page.sees(".receipt", /Official result.*Simulation/);

      await page.type("#open-file", realOrExample);
      await page.sees("main[data-state=counted] .subject", /Wieliczka|red/);
      await page.click(".tabs a[href*='/results']");
      await page.sees("#winners", /./);
      await page.click(".tabs a[href*='/election']");
      await page.sees("[data-saving=saved]", /./);
      await page.click(".tabs a[href*='/results']");
      await page.reload();
      await page.sees("#winners", /./);
      const winners = await page.evaluate(() => [...document.querySelectorAll("#winners [data-project]")].map((row) => row.dataset.project));
      assert.deepEqual(winners, JSON.parse(commonpurse("count", realOrExample, "--json")).winners);

      await page.type("#open-file", testFile("imports", "ticks.xlsx"));
      await page.sees(".preview", /It has 27 voters/);

      await page.goto(`${server.address}#/class`);
      await page.click(".ready-sets button");
      await page.click("form .primary");
      await page.click("a[href$='/phones']");
      await page.sees(".phones a", /./);
      await page.goto(await page.evaluate(() => document.querySelector(".phones a").href));
      await page.click(".booth input");
      await page.click(".booth .primary");
      await page.sees(".code", /\w{4}/);
    });
  });
}
