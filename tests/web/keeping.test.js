import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, test } from "node:test";
import { cell, download, goTo, openFile, openShare, press, reach, saved, setCell, winners } from "./actions.js";
import { city, needsCities, testFile } from "./files.js";
import { startSite } from "./site.js";

const site = await startSite();
after(site.stop);

async function edit(page, name, text) {
  await goTo(page, "Election");
  await setCell(page, name, text);
  await saved(page);
}

async function assertShelf(page, expected) {
  await goTo(page, "My elections");
  const titles = page.locator(".shelf h2 :is(a, button)");
  await titles.getByText(expected[0], { exact: true }).waitFor();
  await titles.nth(expected.length).waitFor({ state: "detached" });
  assert.deepEqual(await titles.allInnerTexts(), expected);
}

async function newTab(page) {
  const tab = await page.context().newPage();
  await tab.goto(page.url());
  await reach(tab, "counted");
  return tab;
}

/** Puts records straight into the database, as another release would have, and gives the entries. */
const store = (page, records = []) =>
  page.evaluate(async (given) => {
    const done = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const transaction = (await done(indexedDB.open("common-purse"))).transaction(["entries", "parts"], "readwrite");
    for (const [name, key, value] of given) transaction.objectStore(name).put(Array.isArray(value) ? Uint8Array.from(value) : value, key);
    return done(transaction.objectStore("entries").getAll());
  }, records);

test("an edit survives a reload, and the end of its tab", () =>
  site.visit("#/example/example-1", async (page) => {
    await edit(page, "Budget", "400");
    await page.reload();
    assert.deepEqual(await winners(page), ["D", "A"]);
    await edit(page, "Budget", "200");
    const [context, address] = [page.context(), page.url().split("#")[0]];
    await page.close();
    const next = await context.newPage();
    await next.goto(address);
    assert.deepEqual(await winners(next), ["D"]);
  }));

test("a city's edit survives a reload, with its voters' columns", needsCities, () =>
  site.visit("#/election", async (page) => {
    await openFile(page, city("Poland_Lodz_2022.pb"));
    await edit(page, "Voters in row 1", "50000");
    const file = async () => {
      await openShare(page);
      await page.getByText("too large for a link").waitFor();
      return (await download(page, "Pabulib file")).buffer;
    };
    const before = await file();
    await page.reload();
    await reach(page, "counted");
    assert.equal(await cell(page, "Voters in row 1").inputValue(), "50000");
    assert.ok(before.equals(await file()) && before.includes("voter_id;vote;"));
  }));

test("opening something else overwrites nothing, and the list renames, copies and deletes", () =>
  site.visit("#/example/committee", async (page) => {
    await edit(page, "Title", "Council");
    for (let turn = 0; turn < 2; turn++) {
      await openFile(page, testFile("saved", "format-1.json"));
      await saved(page);
    }
    await page.goto(page.url().replace(/#.*/, "#/example/points"));
    await assertShelf(page, ["Class 7b", "Council"]);
    const line = (title) => page.locator(".shelf li", { has: page.getByRole("link", { name: title, exact: true }) });
    await line("Council").getByRole("button", { name: "Rename" }).click();
    await cell(page, "Title").fill("Pupils’ council");
    await page.keyboard.press("Enter");
    await line("Pupils’ council").getByRole("button", { name: "Copy" }).click();
    await assertShelf(page, ["Copy of Pupils’ council", "Pupils’ council", "Class 7b"]);
    await line("Pupils’ council").getByRole("button", { name: "Delete" }).click();
    await press(page, "Delete for good");
    await assertShelf(page, ["Copy of Pupils’ council", "Class 7b"]);
    await page.getByRole("link", { name: "Copy of" }).click();
    await page.getByRole("button", { name: "Play" }).waitFor();
    assert.deepEqual(await winners(page), ["A", "B", "D"]);
  }));

test("two tabs that change one election keep both versions", () =>
  site.visit("#/example/example-1", async (first) => {
    await edit(first, "Title", "Ours");
    const second = await newTab(first);
    await edit(first, "Budget", "400");
    await edit(second, "Budget", "200");
    await second.getByText("Another tab changed").waitFor();
    await edit(first, "Title", "Still ours");
    for (const [tab, expected] of [[first, ["D", "A"]], [second, ["D"]]]) {
      await tab.reload();
      assert.deepEqual(await winners(tab), expected);
    }
    await assertShelf(first, ["Still ours", "Ours (from a second tab)"]);
  }));

async function assertGoesOnUnsaved(page, cause) {
  await goTo(page, "Election");
  await cell(page, "Title").fill("Unsaved");
  await cell(page, "Budget").fill("400");
  await page.getByText(cause).first().waitFor();
  const file = await download(page, "Download it");
  await page.evaluate(() => (location.hash = "#/example/points"));
  await goTo(page, "My elections");
  await press(page, "Unsaved");
  await page.getByRole("button", { name: "Play" }).waitFor();
  assert.deepEqual(await winners(page), ["D", "A"]);
  await site.visit("#/results", async (elsewhere) => {
    await openFile(elsewhere, file);
    assert.deepEqual(await winners(elsewhere), ["D", "A"]);
  });
}

test("with storage full the page says so, goes on, offers a download, and saves once there is room", () =>
  site.visit("#/count", async (page) => {
    const [browser, origin] = [await page.context().newCDPSession(page), new URL(page.url()).origin];
    await browser.send("Storage.overrideQuotaForOrigin", { origin, quotaSize: 1 });
    await assertGoesOnUnsaved(page, /storage is full/);
    await browser.send("Storage.overrideQuotaForOrigin", { origin });
    await edit(page, "Title", "Saved after all");
    await page.getByText(/storage is full/).waitFor({ state: "hidden" });
  }));

test("with storage forbidden the page says so, goes on, and offers a download", () => {
  const forbid = () => {
    for (const name of ["indexedDB", "localStorage", "sessionStorage"]) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException("Forbidden", "SecurityError");
        },
      });
    }
  };
  const prepare = (context) => context.addInitScript(forbid);
  return site.visit("#/count", (page) => assertGoesOnUnsaved(page, /does not let the page save/), { prepare });
});

test("saving goes on after the site's data is cleared, and after a newer release upgrades the database", () =>
  site.visit("#/example/example-1", async (page) => {
    const titles = async () => (await store(page)).map((entry) => JSON.parse(entry).title);
    await edit(page, "Title", "Before");
    const browser = await page.context().newCDPSession(page);
    await browser.send("Storage.clearDataForOrigin", { origin: new URL(page.url()).origin, storageTypes: "indexeddb" });
    await edit(page, "Title", "Cleared");
    await page.evaluate(() => new Promise((resolve, reject) => Object.assign(indexedDB.open("common-purse", 2), { onsuccess: resolve, onblocked: reject })));
    await edit(page, "Title", "Upgraded");
    assert.deepEqual(await titles(), ["Upgraded"]);
  }));

test("a save that fails at its last record leaves all the stored election as it was", () =>
  site.visit("#/example/example-1", async (page) => {
    await edit(page, "Budget", "400");
    await page.evaluate(() => {
      const { add, put } = IDBObjectStore.prototype;
      // Adding a key that is there already fails, once the parts have been written.
      IDBObjectStore.prototype.put = function (...record) {
        return (this.name === "entries" ? add : put).apply(this, record);
      };
    });
    await setCell(page, "Budget", "200");
    await page.getByText(/does not let the page save/).first().waitFor();
    assert.deepEqual(await winners(await newTab(page)), ["D", "A"]);
  }));

test("what format 1 stored opens, and what a newer release stored is refused and left alone", () =>
  site.visit("#/mine", async (page) => {
    await page.getByText("Nothing yet.").waitFor();
    const entry = readFileSync(testFile("saved", "format-1.entry.json"), "utf8");
    const parts = ["head", "ballots", "roll"].map((part, at) => ["parts", `old/${at}`, [...readFileSync(testFile("saved", `format-1.${part}.bin`))]]);
    const newer = JSON.stringify({ format: 3, title: "From the future", more: [] });
    await store(page, [["entries", "old", entry], ...parts, ["entries", "new", newer]]);
    await page.evaluate(() => (location.hash = "#/mine/new"));
    assert.match(await page.getByRole("alert").innerText(), /newer Common Purse/);
    await goTo(page, "My elections");
    await page.getByRole("link", { name: "Class 7b" }).click();
    await page.getByRole("button", { name: "Play" }).waitFor();
    assert.deepEqual(await winners(page), ["park", "pool"]);
    assert.deepEqual(await store(page), [newer, entry]);
  }));
