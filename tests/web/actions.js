// What a visitor does and sees.

import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";

export const button = (page, name) => page.getByRole("button", { name, exact: true });
export const press = (page, name) => button(page, name).click();
export const reach = (page, state) => page.locator(`main[data-state=${state}]`).waitFor();
export const heading = (page) => page.locator("main h1").innerText();
export const caption = (page) => page.locator(".sentences").innerText();

/** The scene told in full, under "Show the maths". */
export async function details(page) {
  if (!(await page.locator(".maths").count())) await press(page, "Show the maths");
  return page.locator(".maths .details").innerText();
}

export async function goTo(page, screen) {
  await page.getByRole("banner").waitFor();
  const link = page.getByRole("banner").getByRole("link", { name: screen, exact: true });
  if (!(await link.isVisible())) await press(page, "Menu");
  await link.click();
  await page.locator(`header a[aria-current=page]:text-is("${screen}")`).first().waitFor({ state: "attached" });
  await page.locator("main > .waiting progress[aria-label='Loading…']").waitFor({ state: "detached" });
}

/** Goes to an address within the page, and waits until nothing there is being worked out. */
export async function goToHash(page, hash) {
  await page.evaluate(async (next) => {
    const changed = new Promise((resolve) => addEventListener("hashchange", resolve, { once: true }));
    if (location.hash !== next) await ((location.hash = next), changed);
    await new Promise(requestAnimationFrame);
  }, hash);
  await page.locator("main:not([data-state=counting]):not(:has(progress))").waitFor();
}

export const follow = (page, name) => page.getByRole("main").getByRole("link", { name }).first().click();

/** The text of the first match, with plain spaces. */
export const textOf = async (page, selector) => (await page.locator(selector).first().innerText()).replace(/\s+/g, " ");

/** The gzipped size of all that the page has fetched. */
export async function transferred(page) {
  const addresses = await page.evaluate(() => [location.href, ...performance.getEntriesByType("resource").map(({ name }) => name)]);
  const sizes = await Promise.all(addresses.map(async (address) => gzipSync(await (await page.request.get(address)).body()).length));
  return sizes.reduce((sum, size) => sum + size);
}

/** Keeps a file from arriving, until the function that it gives is called. */
export async function holdBack(page, name) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.context().route(`**/${name}`, (route) => released.then(() => route.continue()));
  return release;
}

export const printedPages = async (page) => (await page.pdf({ format: "A4" })).toString("latin1").match(/\/Type\s*\/Page\b/g).length;

export const cell = (page, name) => page.getByRole("textbox", { name, exact: true });
export async function setCell(page, name, text) {
  await cell(page, name).fill(text);
  await cell(page, name).blur();
}

export const saved = (page) => page.locator("[data-saving=saved]").waitFor();

/** Waits until the page would let a person go without a warning, which Playwright would accept unseen. */
export const freeToLeave = (page) => page.waitForFunction(() => dispatchEvent(new Event("beforeunload", { cancelable: true })));

/** Presses a button, and gives the name and the bytes of the file that it saves. */
export async function download(page, name) {
  const [file] = await Promise.all([page.waitForEvent("download"), press(page, name)]);
  return { name: file.suggestedFilename(), buffer: readFileSync(await file.path()), mimeType: "text/plain" };
}

/** Pastes into whatever has the focus. */
export const paste = (page, text) =>
  page.evaluate((pasted) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", pasted);
    document.activeElement.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
  }, text);

/** Takes a path, several, a download, or a file's text. */
export async function openFile(page, file, state = "counted") {
  const chosen = file.includes?.("\n") ? { name: "vote.pb", mimeType: "text/plain", buffer: Buffer.from(file) } : file;
  await page.locator("input#open-file").setInputFiles(chosen);
  await reach(page, state);
}

export async function winners(page) {
  await goTo(page, "Results");
  await reach(page, "counted");
  return page.locator("#winners [data-project]").evaluateAll((rows) => rows.map((row) => row.dataset.project));
}

/** Each group of voters as `[voters, exact balance]`. */
export function accounts(page) {
  const rows = page.locator("#accounts [data-voters][data-balance]");
  return rows.evaluateAll((found) => found.map((row) => [Number(row.dataset.voters), row.dataset.balance]));
}

/** Presses Next to the end, and gives what each scene said. */
export async function playThrough(page, said = caption) {
  const scenes = [];
  for (;;) {
    scenes.push(`${await heading(page)} | ${await said(page)}`);
    if (await button(page, "Next").isDisabled()) return scenes;
    await press(page, "Next");
  }
}

/** Unfolds each closed part that the selector matches. */
export async function unfold(page, selector) {
  await page.locator(selector).first().waitFor({ state: "attached" });
  await page.locator(selector).evaluateAll((all) => all.forEach((details) => (details.open = true)));
}

export const unfoldAuditors = (page) => unfold(page, "#auditors");

/** Opens "Share", with all its parts unfolded. */
export async function openShare(page) {
  await press(page, "Share");
  await unfold(page, "dialog[open] details");
}

/** Opens the rules, makes the choices, and gives what the dialog then says of the winners. */
export async function chooseRules(page, choose) {
  await page.getByRole("button", { name: /^Rules/ }).click();
  const dialog = page.getByRole("dialog");
  await unfold(dialog, "details:not(.regulation)");
  await choose(dialog);
  await reach(page, "counted");
  const effect = await dialog.locator(".effect").innerText();
  await press(page, "Done");
  return effect;
}

/** Waits until the site that the page is from has been stored whole, and also this file, if one is given. */
export const stored = (page, also) =>
  page.evaluate(async (other) => {
    const file = `${document.body.dataset.build}/worker.js`;
    const isInCharge = async () => {
      const { installing, waiting, active } = await navigator.serviceWorker.ready;
      return !installing && !waiting && active.state === "activated" && navigator.serviceWorker.controller;
    };
    while (!((await caches.match(file)) && (await caches.match(other ?? file)) && (await isInCharge()))) await new Promise((later) => setTimeout(later, 100));
  }, also);
