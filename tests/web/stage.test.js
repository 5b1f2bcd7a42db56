import assert from "node:assert/strict";
import { after, test } from "node:test";
import { accounts, button, caption, follow, goTo, heading, playThrough, press, transferred, winners } from "./actions.js";
import { DESKTOP, PHONE, startSite } from "./site.js";

const site = await startSite();
after(site.stop);

const VOTERS = [46, 9, 11, 14, 20];
const ROUNDS = [
  ["", "", ["10", "10", "10", "10", "10"]],
  ["Pool (D)", "$3.03", ["230/33", "230/33", "230/33", "10", "10"]],
  ["Library (A)", "$3.33", ["40/11", "230/33", "230/33", "20/3", "10"]],
  ["Trees (C)", "$3.64", ["0", "10/3", "230/33", "20/3", "10"]],
  ["Garden (G)", "$6.97", ["0", "0", "0", "0", "10"]],
  ["Swings (H)", "$10.00", ["0", "0", "0", "0", "0"]],
];

async function assertRound(page, round) {
  const [winner, price, balances] = ROUNDS[round];
  assert.deepEqual(await accounts(page), VOTERS.map((voters, at) => [voters, balances[at]]));
  const expected = round ? `Round ${round} of 5: ${winner} is funded` : "Every voter gets $10 to spend";
  assert.equal(await heading(page), expected);
  assert.ok((await caption(page)).includes(price));
}

/** How many of the canvas's pixels are the gold of money left. */
const gold = (page) =>
  page.locator("canvas").evaluate(async (canvas) => {
    await new Promise(requestAnimationFrame);
    const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    return new Uint32Array(data.buffer).filter((pixel) => pixel === 0xff44c7f2).length;
  });

for (const [name, options] of [
  ["in motion", { reducedMotion: "no-preference" }],
  ["on a phone, with reduced motion", { viewport: PHONE }],
]) {
  test(`Example 1 has every account right, forward and back, ${name}`, () =>
    site.visit("#/count", async (page) => {
      await page.getByText("gives every voter an equal part").waitFor();
      await assertRound(page, 0);
      for (const round of [1, 2, 3, 4, 5]) {
        await press(page, "Next");
        await assertRound(page, round);
      }
      for (const round of [4, 3, 2, 1, 0]) {
        await press(page, "Back");
        await assertRound(page, round);
      }
      assert.deepEqual(await winners(page), ["D", "A", "C", "G", "H"]);
    }, options));
}

test("one press plays Example 1 to its end", () =>
  site.visit("#/example/example-1", async (page) => {
    await page.getByLabel("Speed").selectOption("4");
    await press(page, "Play");
    await button(page, "Pause").waitFor();
    await page.getByText("If most votes won, 20 voters would get nothing; here everyone gets something.").waitFor({ timeout: 60_000 });
    await button(page, "Play").waitFor();
  }, { reducedMotion: "no-preference" }));

test("the gold on the canvas drains by a fifth in each round", () =>
  site.visit("#/count", async (page) => {
    const full = await gold(page);
    for (const left of [0.8, 0.6, 0.4, 0.2, 0]) {
      await press(page, "Next");
      const part = (await gold(page)) / full;
      assert.ok(Math.abs(part - left) < 0.02, `${part} is not ${left}`);
    }
  }, { expectedErrors: [/willReadFrequently/] }));

test("the arrow keys and the timeline move the count, and its place survives another screen", () =>
  site.visit("#/count", async (page) => {
    for (const key of ["ArrowRight", "ArrowRight", "ArrowRight", "ArrowLeft"]) await page.keyboard.press(key);
    await assertRound(page, 2);
    await page.getByLabel("Timeline").fill("4");
    await assertRound(page, 4);
    await goTo(page, "Results");
    await goTo(page, "Count");
    await assertRound(page, 4);
  }));

test("a voter or a project can be followed, by keyboard or pointer", () =>
  site.visit("#/count", async (page) => {
    await press(page, "Next");
    await press(page, "Next");
    await page.getByLabel("Follow a voter’s account").focus();
    await page.keyboard.press("ArrowRight");
    const statement = page.locator(".statement");
    assert.match(await statement.innerText(), /these 9 voters.*Pool \(D\)\s+−\$3\.03\s+Left now\s+\$6\.97/s);
    await page.getByRole("switch", { name: /Mural/ }).click();
    assert.match(await statement.innerText(), /Out after round 2.*46 supporters.*\$460\.00.*Left now\s+\$167\.27/s);
    await assertRound(page, 2);
  }));

test("the maths is shown on request", () =>
  site.visit("#/count", async (page) => {
    await press(page, "Next");
    assert.equal(await page.getByText("100/33").count(), 0);
    await press(page, "Show the maths");
    await page.getByText("x = $200 ÷ 66 votes = $3.03").waitFor();
    await page.getByText("100/33").waitFor();
    await page.getByLabel("Timeline").fill("6");
    await page.getByText("Why does Swings (H) win with 20 votes, while Stage (B) and Mural (E) lose with 46 votes?").waitFor();
  }));

for (const viewport of [DESKTOP, PHONE]) {
  test(`at ${viewport.width} px no screen scrolls sideways, and the accounts are in view`, () =>
    site.visit("#/count", async (page) => {
      const [columns, controls] = await Promise.all([".columns", ".controls"].map((part) => page.locator(part).boundingBox()));
      assert.ok(columns.y + columns.height < controls.y && controls.y + controls.height <= viewport.height + 1);
      await playThrough(page);
      for (const screen of ["Election", "Results", "Examples", "Count"]) {
        await goTo(page, screen);
        assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), viewport.width, screen);
      }
    }, { viewport }));
}

const SIZES = [[360, 640], [667, 375], [844, 390], [800, 600], [1024, 768], [1280, 720]].map(([width, height]) => ({ width, height }));

test("at every size the caption, the rule and all the balances are in view together, in each scene", async () => {
  for (const [address, viewports] of [["#/count?example=example-1", SIZES], ["#/count?example=red-and-blue&raise=none", SIZES], ["?embed#/count?example=example-1", [{ width: 900, height: 680 }]]]) {
    await site.visit(address, async (page) => {
      for (const viewport of viewports) {
        await page.setViewportSize(viewport);
        for (const scene of ["0", "4", await page.getByLabel("Timeline").getAttribute("max")]) {
          await page.getByLabel("Timeline").fill(scene);
          await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
          const [words, rule, columns, controls] = await Promise.all([".words", ".meter .rule", ".columns", ".controls"].map((part) => page.locator(part).boundingBox()));
          const balances = columns.y + columns.height + 30;
          assert.ok(words.y >= 0 && rule.width > 40 && balances <= controls.y && controls.y + controls.height <= viewport.height + 1, `${address} at ${viewport.width}, scene ${scene}`);
        }
      }
    });
  }
});

test("a raised share has a caption of its own, after that of the equal split", () =>
  site.visit("#/example/red-and-blue", async (page) => {
    await page.getByText("The $1,000 budget is split equally among 100 voters: $10 each.").waitFor();
    await page.getByText("everyone may therefore spend up to $11, not $10.").waitFor();
    await press(page, "Next");
    assert.match(await heading(page), /^Round 1 of 10/);
  }, { reducedMotion: "no-preference" }));

test("a first visit plays without the engine, and fetches it on leaving the stage", () =>
  site.visit("", async (page) => {
    await page.locator(".example .row").first().waitFor();
    await follow(page, "Open this example");
    assert.equal((await playThrough(page)).length, 7);
    assert.equal(page.workers().length, 0);
    await Promise.all([page.waitForEvent("worker"), goTo(page, "Election")]);
  }));

test("a first visit transfers at most 750 KB", () =>
  site.visit("", async (page) => {
    await follow(page, "Open this example");
    await playThrough(page);
    const bytes = await transferred(page);
    assert.ok(bytes > 100_000 && bytes <= 750_000, `${bytes}`);
  }));
