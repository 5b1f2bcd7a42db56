import assert from "node:assert/strict";
import { join } from "node:path";
import { after, test } from "node:test";
import jsQR from "jsqr";
import { chromium } from "playwright-core";
import { PNG } from "pngjs";
import { accounts, button, cell, follow, freeToLeave, goTo, goToHash, paste, press, printedPages, textOf, winners } from "./actions.js";
import { commonpurse, election } from "./files.js";
import { PHONE, folderOf, startSite } from "./site.js";

const site = await startSite();
after(site.stop);

function decoded(screenshot) {
  const { data, width, height } = PNG.sync.read(screenshot);
  return jsQR(new Uint8ClampedArray(data), width, height).data;
}

async function tick(page, ideas) {
  for (const idea of ideas) await page.getByRole("checkbox", { name: idea }).check();
}

/** Votes in a profile of its own, and gives the code with a picture of the phone's screen. */
async function onPhone(link, ideas) {
  let shown;
  await site.visit(link.replace(site.address, ""), async (phone) => {
    await tick(phone, ideas);
    await press(phone, "Cast my ballot");
    shown = { code: await textOf(phone, ".code"), screen: await phone.screenshot() };
    assert.equal(decoded(shown.screen), shown.code);
    await phone.reload();
    assert.equal(await textOf(phone, ".code"), shown.code);
  }, { viewport: PHONE });
  return shown;
}

async function begin(page, set) {
  await press(page, set);
  await press(page, "Start the vote");
  await follow(page, "Phones");
  await page.getByRole("img", { name: /QR code/ }).waitFor();
  return decoded(await page.screenshot());
}

async function enter(page, name, text) {
  await cell(page, name).fill(text);
  await page.keyboard.press("Enter");
}

/** Makes the camera see a picture. */
const holdUp = (page, picture) =>
  page.evaluate(async (bytes) => {
    const image = await createImageBitmap(new Blob([Uint8Array.from(bytes)]));
    const canvas = Object.assign(document.createElement("canvas"), { width: image.width, height: image.height });
    setInterval(() => canvas.getContext("2d").drawImage(image, 0, 0), 50);
    navigator.mediaDevices.getUserMedia = async () => canvas.captureStream();
  }, [...picture]);

const ballotsIn = (page, count) => page.getByText(`${count} ballots so far`).waitFor();

test("a whole class votes in all three ways, survives a reload, and sees its result and a receipt", () =>
  site.visit("#/class", async (page) => {
    let strangersLink;
    await site.visit("#/class", async (other) => (strangersLink = await begin(other, "Our class trip")));
    const link = await begin(page, "Our class trip");
    const pair = ["Climbing park", "Boat tour"];
    const [one, alike, third, fourth] = [await onPhone(link, pair), await onPhone(link, pair), await onPhone(link, pair), await onPhone(link, ["Museum"])];
    const offer = (code) => enter(page, "Type or paste codes", code);

    await offer(one.code.toLowerCase());
    await offer(one.code);
    await page.getByText("This code is in already").waitFor();
    await offer((alike.code[0] === "A" ? "B" : "A") + alike.code.slice(1));
    await page.getByText("There is a typing slip").waitFor();
    await offer((await onPhone(strangersLink, pair)).code);
    await page.getByText("This code is from another vote.").waitFor();
    await page.getByText("1 ballot so far").waitFor();
    await paste(page, `${alike.code}\n${third.code}\n`);
    await ballotsIn(page, 3);
    await holdUp(page, fourth.screen);
    await press(page, "Scan with the camera");
    await ballotsIn(page, 4);

    await follow(page, "All ways to vote");
    await follow(page, "Pass the device");
    for (const [nickname, ideas] of [["Otter", ["Museum", "Campfire"]], ["", [...pair, "Pizza dinner"]]]) {
      await page.getByRole("heading", { name: "Our class trip" }).waitFor();
      assert.equal(await page.getByRole("checkbox", { checked: true }).count(), 0);
      await tick(page, ideas);
      await page.getByLabel("Nickname").fill(nickname);
      await press(page, "Cast my ballot");
      await press(page, "Hide this, and pass it on");
    }
    await page.reload();
    await ballotsIn(page, 6);

    await goToHash(page, "#/class/paper");
    assert.equal(await printedPages(page), 5);
    for (const typed of ["1 abd", "2 ABD", "3 fg", "3 A"]) await enter(page, "Type a ballot, then press Enter", typed);
    await page.getByText("Ballot 3 is in already.").waitFor();
    await enter(page, "Type a ballot, then press Enter", "4 ABD");
    await ballotsIn(page, 10);
    assert.deepEqual(await winners(page), ["D", "A", "C", "G", "H"], "only Example 1 is open before the reveal");

    await goTo(page, "Class vote");
    await press(page, "Reveal the result");
    await page.getByText("3 of us get nothing they chose.").waitFor();
    assert.deepEqual((await page.locator(".greedy .sum .what").allInnerTexts()).map((line) => line.split(" · ")[0]), ["Boat tour", "Climbing park", "Pizza dinner"]);
    await freeToLeave(page);
    await page.reload();
    await press(page, "Now count by equal shares");
    await page.getByRole("button", { name: "Play" }).waitFor();
    assert.equal((await accounts(page)).length, 4);
    await page.getByRole("slider", { name: /account/ }).focus();
    await page.keyboard.press("End");
    await page.keyboard.press("ArrowLeft");
    assert.match(await textOf(page, ".statement strong"), /Otter/);
    assert.doesNotMatch(await textOf(page, ".statement strong"), /\b3\b/, "a paper's number stays secret");
    assert.deepEqual(await winners(page), ["B", "F", "A"]);

    await goTo(page, "My vote");
    await enter(page, "Your number, nickname or code", "otter");
    assert.match(await textOf(page, ".receipt"), /1 of your 2 choices won.*Museum −\$33\.33.*Campfire.*None of your choices would have won/);
    await enter(page, "Your number, nickname or code", one.code);
    await page.getByText("2 of your 2 choices won.").waitFor();
  }));

test("a teacher's own ideas are pasted and checked, and points are voted with a limit", () =>
  site.visit("#/class", async (page) => {
    await cell(page, "Name of project A").focus();
    await paste(page, "Plants\t30\n<b>Books</b>\tforty\n");
    await cell(page, "Budget").fill("50");
    await page.getByLabel("Voters give").selectOption("score");
    await cell(page, "Most choices on a ballot").fill("1");
    await page.reload();
    await press(page, "Start the vote");
    assert.match(await page.getByRole("alert").innerText(), /Cost of project B: “forty” is not a number/);
    await cell(page, "Cost of project B").fill("40");
    await press(page, "Start the vote");
    await follow(page, "Pass the device");
    const give = (idea, points) => page.getByRole("radiogroup", { name: `Points for ${idea}` }).getByRole("radio", { name: points }).check();
    await give("Plants", "2");
    await give("<b>Books</b>", "5");
    await press(page, "Cast my ballot");
    assert.match(await page.getByRole("alert").innerText(), /2 choices, but a ballot can have only 1/);
    await give("Plants", "0");
    await press(page, "Cast my ballot");
    await follow(page, "All ways to vote");
    await page.locator("summary", { hasText: "Start a new vote" }).click();
    await press(page, "Start a new vote");
    await page.getByText("Start from a ready set").waitFor();
    assert.deepEqual(await winners(page), ["B"]);
  }));

test("two tabs add to one class, and a class from a newer release is left alone", () =>
  site.visit("#/class", async (first) => {
    await press(first, "The school yard");
    await press(first, "Start the vote");
    await goToHash(first, "#/class/paper");
    const second = await first.context().newPage();
    await second.goto(first.url());
    for (const [tab, typed] of [[first, "A"], [second, "B"], [first, "C"]]) await enter(tab, "Type a ballot, then press Enter", typed);
    await ballotsIn(second, 3);
    await first.evaluate(() => localStorage.setItem("common-purse-class", '{"format":2}'));
    assert.match(await second.getByRole("alert").innerText(), /newer Common Purse/);
    assert.equal(await second.evaluate(() => localStorage.getItem("common-purse-class")), '{"format":2}');
  }));

test("25 phones vote, scan one code, and each shows the receipt that the count gives it", async () => {
  const browser = await chromium.launch({ executablePath: process.env.CHROMIUM });
  after(() => browser.close());
  await site.visit("#/class", async (page) => {
    const link = await begin(page, "Our class trip");
    /** A phone is what its browser stored. */
    async function withPhone(storageState, address, steps) {
      const context = await browser.newContext({ viewport: PHONE, reducedMotion: "reduce", serviceWorkers: "block", storageState });
      const phone = await context.newPage();
      await phone.goto(address);
      const found = { ...(await steps(phone)), stored: await context.storageState() };
      await context.close();
      return found;
    }
    const pupils = [];
    for (let pupil = 0; pupil < 25; pupil++) {
      const ticks = [...new Set([pupil % 3, 2 + (pupil % 5), (pupil * pupil) % 8])];
      pupils.push(await withPhone(undefined, link, async (phone) => {
        for (const at of ticks) await phone.getByRole("checkbox").nth(at).check();
        await press(phone, "Cast my ballot");
        return { ticks, code: await textOf(phone, ".code") };
      }));
    }
    await cell(page, "Type or paste codes").focus();
    await paste(page, pupils.map(({ code }) => `Pupil ${code.replaceAll("-", " ")}`).join("\n"));
    await ballotsIn(page, 25);
    await follow(page, "All ways to vote");
    await press(page, "Reveal the result");
    await page.getByRole("img", { name: /QR code of the result/ }).waitFor();
    const result = decoded(await page.screenshot());

    const names = await page.evaluate(() => JSON.parse(localStorage.getItem("common-purse-class")).vote.ideas.map(([name]) => name));
    const projects = [240, 200, 180, 150, 120, 100, 80, 60].map((cost, at) => `${at};${cost};`);
    const file = join(folderOf([["class.pb", election({ budget: 600, projects, ballots: pupils.map(({ ticks }) => ticks.join()) })]]), "class.pb");
    for (const [voter, { code, stored }] of pupils.entries()) {
      const { payments } = JSON.parse(commonpurse("receipt", file, "--voter", String(voter), "--utility", "points", "--raise", "none", "--min-votes", "1", "--json"));
      await withPhone(stored, result, async (phone) => {
        assert.equal(await textOf(phone, ".whose"), `This receipt belongs to: ${code}`);
        const lines = [...(await textOf(phone, ".receipt")).matchAll(/([A-Z][a-z]+(?: [a-z]+)*) −\$([\d.]+)/g)];
        assert.deepEqual(lines.map(([, name]) => name), payments.map(({ project }) => names[project]));
        for (const [at, { amount }] of payments.entries()) {
          const [part, whole = 1] = amount.split("/");
          assert.ok(Math.abs(lines[at][2] - part / whole) <= 0.01, `${code}: ${lines[at][0]} for ${amount}`);
        }
        assert.equal(await phone.locator(".caution").count(), 0);
        await phone.locator(".watched").waitFor();
      });
    }
  });
});

test("double clicks, reloads and another language lose no ballot and add none", () =>
  site.visit("#/class", async (page) => {
    const link = await begin(page, "Our class trip");
    const { code } = await onPhone(link, ["Museum"]);
    await follow(page, "All ways to vote");
    await press(page, "Change the ideas");
    await press(page, "Start the vote");
    await follow(page, "Phones");
    await enter(page, "Type or paste codes", code);
    await page.getByText("1 ballot so far").waitFor();

    await goToHash(page, "#/class/device");
    for (const idea of ["Museum", "Boat tour"]) {
      await tick(page, [idea]);
      await page.reload();
      for (const language of ["de", "en"]) {
        await page.locator(".language select").selectOption(language);
        await page.locator(`html[lang=${language}]`).waitFor();
      }
      assert.ok(await page.getByRole("checkbox", { name: idea }).isChecked());
      await button(page, "Cast my ballot").dblclick();
      const number = await textOf(page, ".code");
      await page.reload();
      assert.equal(await textOf(page, ".code"), number);
      await button(page, "Hide this, and pass it on").dblclick();
      assert.equal(await page.getByRole("checkbox", { checked: true }).count(), 0);
    }
    await follow(page, "All ways to vote");
    await ballotsIn(page, 3);
    await page.getByText("Remove a ballot").click();
    await page.getByRole("button", { name: /^Remove ballot/ }).first().dblclick();
    await press(page, "Put the last one back");
    await page.reload();
    await ballotsIn(page, 3);
  }));
