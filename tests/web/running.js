// What an organiser and the voters do in "Run a vote".

import { readFileSync } from "node:fs";
import { join } from "node:path";
import jsQR from "jsqr";
import { PNG } from "pngjs";
import { cell, follow, goToHash, paste, press } from "./actions.js";
import { root } from "./files.js";

export const PIN = "4821";

export function decoded(screenshot) {
  const { data, width, height } = PNG.sync.read(screenshot);
  return jsQR(new Uint8ClampedArray(data), width, height).data;
}

export async function enter(page, name, text) {
  await cell(page, name).fill(text);
  await page.keyboard.press("Enter");
}

export const unfold = (page, summary) => page.locator("summary", { hasText: summary }).click();
export const ballotsIn = (page, count) => page.getByText(new RegExp(`^${count.toLocaleString("en")} ballots? so far`)).waitFor();

/** Reloads once all is stored, which is when the page would let a person go without a warning. */
export async function reload(page) {
  await page.locator(".run[data-saving=saved], .sheet:not(.run)").waitFor();
  await page.reload();
  await page.locator("main:not([data-state=counting]):not(:has(progress)) h1").first().waitFor();
}

/** Goes to one of the open vote's pages. */
export const goToPage = (page, path) => goToHash(page, `#/run/${new URL(page.url()).hash.split("/")[2]}${path && `/${path}`}`);

/** Makes the camera see a picture, from now on. */
export const holdUp = (page, picture) =>
  page.evaluate(async (base64) => {
    const image = await createImageBitmap(new Blob([Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0))]));
    const canvas = (window.cameraView ??= Object.assign(document.createElement("canvas"), { width: image.width, height: image.height }));
    clearInterval(window.cameraClock);
    window.cameraClock = setInterval(() => canvas.getContext("2d").drawImage(image, 0, 0), 100);
    navigator.mediaDevices.getUserMedia = async () => canvas.captureStream();
  }, picture.toString("base64"));

/** From the list of votes to the tickets. `ideas` are `[name, cost]`, and `groups` are `[name, size]`. */
export async function setUp(page, { budget, ideas, groups, kind, onForm, afterStep }) {
  await press(page, "Start a vote");
  await cell(page, "Title").fill("Our budget");
  await cell(page, "Budget").fill(String(budget));
  await cell(page, "Currency").fill("$");
  await cell(page, "Name of project A").focus();
  await paste(page, ideas.map((idea) => idea.join("\t")).join("\n"));
  if (kind) {
    await unfold(page, "More settings");
    await page.getByLabel("Voters give").selectOption(kind);
  }
  await onForm?.(page);
  await afterStep?.(page);
  await press(page, "Next: the rule");
  await afterStep?.(page);
  await press(page, "We agree: open the vote");
  for (const [name, size] of groups) {
    await cell(page, "Group, such as a class").fill(name);
    await enter(page, "How many", String(size));
  }
  await afterStep?.(page);
}

/** Each ticket with its personal link, in the order of their numbers. */
export async function personalLinks(page) {
  await goToPage(page, "tickets");
  const rows = [];
  for (const button of await page.getByRole("button", { name: "Save personal links" }).all()) {
    const [file] = await Promise.all([page.waitForEvent("download"), button.click()]);
    rows.push(...readFileSync(await file.path(), "utf8").trim().split(/\r?\n/).slice(1));
  }
  return rows.map((row) => row.split(",")).map(([, , ticket, link]) => ({ ticket, link }));
}

export async function stationLink(page) {
  await goToPage(page, "stations");
  await enter(page, "Choose a PIN of 4 or more digits", PIN);
  return cell(page, "The stations’ link").inputValue();
}

export async function lock(station) {
  await enter(station, "The organiser’s PIN", PIN);
  await station.getByText("For the organiser").waitFor();
}

export async function unlock(station) {
  await unfold(station, "For the organiser");
  await enter(station, "The organiser’s PIN", PIN);
  await station.getByText("For the organiser").waitFor({ state: "detached" });
}

/** Ticks the ideas at these places, and casts the ballot. */
export async function cast(page, ticks) {
  await page.locator(".booth .ballot").waitFor();
  for (const at of ticks) await page.locator(".booth .ballot input").nth(at).dispatchEvent("click");
  await page.locator("form.booth > .primary").dispatchEvent("click");
  await page.locator(".done").waitFor();
}

export async function voteAt(station, ticket, ticks) {
  await enter(station, "Type your ticket", ticket);
  await cast(station, ticks);
  await press(station, "Next voter");
}

/** Votes from a personal link, and gives the text of the mail that "Send my ballot" would write. */
export async function replyFrom(phone, link, ticks) {
  await phone.goto(link);
  await cast(phone, ticks);
  return new URL(await phone.getByRole("link", { name: "Send my ballot" }).getAttribute("href")).searchParams.get("body");
}

/** The HTML of each printed page of the batch with this first number. */
export async function printedBallots(page, first) {
  await goToPage(page, `print/ballots-${first}`);
  return page.locator(".printed .paper-ballot").evaluateAll((pages) => pages.map((sheet) => `<div class="printout" style="padding:0;border:0;background:none">${sheet.outerHTML}</div>`));
}

export const siteStyle = async (page) => readFileSync(join(root, "dist", await page.locator("body").getAttribute("data-build"), "style.css"), "utf8");

/** Hands the reader some JPEGs, and waits until it has looked at them all. */
export async function dropPhotos(page, photos) {
  await page.getByLabel("Choose photos or scans").setInputFiles(photos.map((buffer, at) => ({ name: `photo-${at + 1}.jpg`, mimeType: "image/jpeg", buffer })));
  await page.waitForFunction((count) => document.querySelector(".photos-read").textContent.endsWith(`${count} of ${count}`), photos.length, { polling: 10 });
}

export async function closeAndShow(page) {
  await goToPage(page, "");
  await press(page, "Close the vote");
  await press(page, "Yes, close it");
  await page.getByRole("button", { name: "Show me the result now" }).click();
  await page.locator(".winning").waitFor();
}

export async function receiptsLink(page) {
  await follow(page, "The receipts");
  return page.getByRole("link", { name: "Open the receipts" }).getAttribute("href");
}

/** Each ballot in a saved vote. */
export function marksIn(file) {
  const ballots = Object.entries(JSON.parse(file.buffer).records).filter(([name]) => name.startsWith("ballot/"));
  return ballots.map(([, json]) => JSON.parse(json)).map(([{ ticket }, { marks }]) => ({ ticket, marks }));
}
