import assert from "node:assert/strict";
import { after, test } from "node:test";
import { reach, textOf } from "./actions.js";
import { overflow, tour, violations } from "./screens.js";
import { DESKTOP, startSite } from "./site.js";

const site = await startSite();
after(site.stop);

// A window of 1280 px at 200% zoom is 640 px wide.
for (const [name, options] of Object.entries({
  "on a desktop": { viewport: DESKTOP },
  "in the dark theme at 200% zoom": { viewport: { width: 640, height: 360 }, colorScheme: "dark" },
  "at 320 px": { viewport: { width: 320, height: 640 } },
})) {
  test(`axe finds nothing on any screen ${name}, and nothing sticks out`, () =>
    site.visit("#/count", async (page) => {
      const faults = [];
      await tour(page, async (screen) => faults.push(...[...(await violations(page)), ...(await overflow(page))].map((fault) => `${screen}: ${fault}`)));
      assert.deepEqual(faults, []);
    }, options));
}

test("the keyboard alone goes from an empty editor to a receipt, with its focus always in sight", () =>
  site.visit("#/election", async (page) => {
    const { keyboard } = page;
    async function tabTo(name, key = "Tab") {
      for (let presses = 0; presses < 80; presses++) {
        await keyboard.press(key);
        const [label, isMarked] = await page.evaluate(() => {
          const focused = document.activeElement;
          const isMarked = focused === document.body || [focused, focused.parentElement].some((box) => getComputedStyle(box).outlineStyle !== "none");
          return [focused.ariaLabel ?? focused.labels?.[0]?.innerText ?? focused.innerText, isMarked];
        });
        assert.ok(isMarked, label);
        if (name.test(label.slice(0, 40))) return;
      }
      assert.fail(`Tab never reaches ${name}`);
    }
    async function add(noun, text) {
      await tabTo(new RegExp(`^Add a ${noun}`));
      await keyboard.press("Enter");
      await page.locator("input:focus").waitFor();
      await keyboard.type(text);
    }
    await tabTo(/^Budget/);
    await keyboard.type("150");
    for (const [id, name] of Object.entries({ A: "Park", B: "Pool" })) {
      await add("project", name);
      await tabTo(new RegExp(`^Cost of project ${id}`));
      await keyboard.type("100");
    }
    await add("ballot", "3");
    await tabTo(/^Row 1, Pool/);
    await keyboard.press("Space");
    await reach(page, "counted");
    await tabTo(/^My vote/, "Shift+Tab");
    await keyboard.press("Enter");
    await page.getByRole("heading", { name: "Where did my money go?" }).waitFor();
    await tabTo(/^Pool/);
    await keyboard.press("Space");
    assert.match(await textOf(page, ".receipt"), /Your one choice won.*−33\.33.*2 other voters paid with you/);
  }));

test("each round is announced, and the board follows the theme", () =>
  site.visit("#/count", async (page) => {
    await page.keyboard.press("ArrowRight");
    assert.match(await textOf(page, ".stage [aria-live=polite]"), /Round 1 of 5.*pay \$3\.03 each/);
    const drawn = () => page.locator("canvas").evaluate((canvas) => canvas.toDataURL());
    const light = await drawn();
    await page.getByLabel("Theme").selectOption("dark");
    await page.locator("html[data-theme=dark]").waitFor();
    assert.notEqual(await drawn(), light);
    await page.reload();
    await page.locator("html[data-theme=dark]").waitFor();
  }));
