// The oldest browsers that we name, and what older ones are told. None of them can be run here, so their faults are imitated.

import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { root } from "./files.js";
import { startSite } from "./site.js";

const site = await startSite();
after(site.stop);

/** Safari before 16 does not know this word of the page's policy, and so forbids WebAssembly. */
const withUnknownPolicy = (context) =>
  context.route(site.address, async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, body: (await response.text()).replace("'wasm-unsafe-eval'", "") });
  });

/** It compiles a module, and refuses only to start it. */
const refusingToStart = (context) =>
  context.addInitScript(() => {
    for (const name of ["Instance", "instantiate", "instantiateStreaming"]) {
      WebAssembly[name] = function () {
        throw new EvalError("Refused to create a WebAssembly object");
      };
    }
  });

const withOlderCanvas = (context) => context.addInitScript(() => delete CanvasRenderingContext2D.prototype.roundRect);

for (const prepare of [withUnknownPolicy, refusingToStart, withOlderCanvas]) {
  test(`an older browser is told which are new enough, and nothing about its connection: ${prepare.name}`, () =>
    site.visit("", async (page) => {
      await page.getByText("iOS 16").waitFor();
      assert.doesNotMatch(await page.locator("#splash").innerText(), /connection/);
    }, { prepare, startsUp: false, expectedErrors: [/Content Security/i] }));
}

test("a failed download is blamed on the connection, and not on the browser", () =>
  site.visit("", async (page) => {
    await page.getByText("Check your connection").waitFor();
    assert.doesNotMatch(await page.locator("#splash").innerText(), /recent browser|iOS 16/);
  }, { prepare: (context) => context.route("**/app/app.js", (route) => route.abort()), startsUp: false, expectedErrors: [/Failed to (load|fetch)/] }));

test("the styles have the prefixes that the oldest browsers need, and no unit that they lack", () => {
  const styles = readdirSync(join(root, "style")).map((name) => readFileSync(join(root, "style", name), "utf8")).join("");
  const blocks = styles.match(/{[^{}]*}/g);
  for (const property of ["user-select", "print-color-adjust", "box-decoration-break", "text-size-adjust"]) {
    const unprefixed = blocks.filter((block) => block.includes(`${property}:`) && !block.includes(`-webkit-${property}:`));
    assert.deepEqual(unprefixed, []);
  }
  assert.equal(styles.match(/\d(r?lh|cap|rex|rch|ric)\b/g), null);
});
