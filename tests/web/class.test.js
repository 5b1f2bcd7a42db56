import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { accounts, button, cell, follow, freeToLeave, goTo, goToHash, paste, press, printedPages, textOf, winners } from "./actions.js";
import { commonpurse, election, testFile } from "./files.js";
import { ballotsIn, cast, decoded, enter, goToPage, holdUp, receiptsLink, reload, unfold } from "./running.js";
import { PHONE, folderOf, startSite } from "./site.js";

const site = await startSite();
after(site.stop);

const TRIP = [["Climbing park", 240], ["Boat tour", 200], ["Cinema", 180], ["Pizza dinner", 150], ["Bowling", 120], ["Museum", 100], ["Campfire", 80], ["Ice cream", 60]];
const within = (link) => link.replace(site.address, "");
const typePaper = (page, typed) => enter(page, "Type a ballot, then press Enter", typed);

/** Votes in a profile of its own, and gives the code with a picture of the phone's screen. */
async function onPhone(link, ticks) {
  let shown;
  await site.visit(within(link), async (phone) => {
    await cast(phone, ticks);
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

async function showResult(page) {
  await goToPage(page, "");
  await press(page, "Close the vote");
  await page.getByRole("button", { name: "Show me the result now" }).click();
  await page.locator(".winning").waitFor();
}

test("a whole class votes in all three ways, survives a reload, and sees its result and a receipt", () =>
  site.visit("#/class", async (page) => {
    let strangersLink;
    await site.visit("#/class", async (other) => (strangersLink = await begin(other, "Our class trip")));
    const link = await begin(page, "Our class trip");
    const [one, alike, third, fourth] = [await onPhone(link, [0, 1]), await onPhone(link, [0, 1]), await onPhone(link, [0, 1]), await onPhone(link, [5])];
    const offer = (code) => enter(page, "Type or paste codes", code);

    await offer(one.code.toLowerCase());
    await offer(one.code);
    await page.getByText("1 was in already").waitFor();
    await offer((alike.code[0] === "A" ? "B" : "A") + alike.code.slice(1));
    await page.getByText("There is a typing slip").waitFor();
    assert.equal(await cell(page, "Type or paste codes").evaluate((input) => getComputedStyle(input).webkitTextSecurity), "disc");
    assert.ok(!(await textOf(page, "main")).includes(alike.code.slice(1)), "a slip does not stand on the projector");
    await offer((await onPhone(strangersLink, [0, 1])).code);
    await page.getByText("This code is from another vote.").waitFor();
    await ballotsIn(page, 1);
    await offer(`${alike.code}, ${third.code}`);
    await ballotsIn(page, 3);
    await holdUp(page, fourth.screen);
    await press(page, "Scan with the camera");
    await ballotsIn(page, 4);

    await follow(page, "All ways to vote");
    await follow(page, "This device");
    let ottersTicket;
    for (const [nickname, ticks] of [["Otter", [5, 6]], ["", [0, 1, 3]]]) {
      await page.getByLabel("Nickname").fill(nickname);
      assert.equal(await page.getByRole("checkbox", { checked: true }).count(), 0);
      await cast(page, ticks);
      assert.ok(await page.locator(".code").isHidden(), "the next pupil must not see the code");
      await unfold(page, "Show my code");
      ottersTicket ??= await textOf(page, ".code");
      await press(page, "Next voter");
    }
    await reload(page);
    await ballotsIn(page, 6);

    await goToHash(page, "#/class/paper");
    await enter(page, "How many", "30");
    await follow(page, "Print the ballots");
    await page.locator(".specimen").waitFor();
    assert.equal(await printedPages(page), 15);
    await follow(page, "Back");
    for (const typed of ["1 abd", "2 ABD", "3 fg", "3 A"]) await typePaper(page, typed);
    await page.getByText("A paper with this number is in already").waitFor();
    await press(page, "Keep the first");
    await typePaper(page, "4 ABD");
    await ballotsIn(page, 10);
    assert.deepEqual(await winners(page), ["D", "A", "C", "G", "H"], "only Example 1 is open before the close");

    await goTo(page, "Class vote");
    await press(page, "Close the vote");
    await press(page, "Start the assembly");
    await page.getByText("7 of 10 voters would get at least one of their choices.").waitFor();
    assert.deepEqual(await page.locator(".greedy strong").allInnerTexts(), ["Boat tour", "Climbing park", "Pizza dinner"]);
    assert.equal(await page.getByRole("link", { name: "The receipts" }).count(), 0, "the receipts wait for the winners");
    for (let slide = 0; slide < 5; slide++) await press(page, "Next");
    assert.deepEqual(await page.locator(".winning strong").allInnerTexts(), ["Boat tour", "Museum", "Climbing park"]);

    await follow(page, "The receipts");
    await follow(page, "Find your receipt");
    await enter(page, "Your ticket or code", ottersTicket);
    assert.match(await textOf(page, ".receipt"), /1 of your 2 choices won.*Museum −\$33\.33.*Campfire.*None of your choices would have won/);
    await press(page, "Hide my receipt");
    await enter(page, "Your ticket or code", one.code);
    await page.getByText("2 of your 2 choices won.").waitFor();

    await follow(page, "Back to the result");
    await press(page, "Watch every account, round by round");
    await page.getByRole("button", { name: "Play" }).waitFor();
    assert.equal((await accounts(page)).length, 4);
    await page.getByRole("slider", { name: /account/ }).focus();
    await page.keyboard.press("End");
    await page.keyboard.press("ArrowLeft");
    assert.match(await textOf(page, ".statement strong"), /Otter/);
    assert.doesNotMatch(await textOf(page, ".statement strong"), /\b3\b/, "a paper's number stays secret");
    assert.deepEqual(await winners(page), ["B", "F", "A"]);
  }));

test("a teacher's own ideas are pasted and checked, and points are voted with a limit", () =>
  site.visit("#/class", async (page) => {
    await cell(page, "Name of project A").focus();
    await paste(page, "Plants\t30\n<b>Books</b>\tforty\t<i>For the library</i>\n");
    await cell(page, "Budget").fill("50");
    await page.getByText("Needs about 15 voters").waitFor();
    await unfold(page, "More settings");
    await page.getByLabel("Voters give").selectOption("score");
    await cell(page, "Most choices on a ballot").fill("1");
    await reload(page);
    await press(page, "Start the vote");
    assert.match(await page.getByRole("alert").innerText(), /Cost of project B: “forty” is not a number/);
    await cell(page, "Cost of project B").fill("40");
    await press(page, "Start the vote");
    await follow(page, "This device");
    await page.getByText("<i>For the library</i>").waitFor();
    const give = (idea, points) => page.getByRole("radiogroup", { name: `Points for ${idea}` }).getByRole("radio", { name: points }).check();
    await give("Plants", "2");
    await give("<b>Books</b>", "5");
    await press(page, "Cast my ballot");
    assert.match(await page.getByRole("alert").innerText(), /2 choices, but a ballot can have only 1/);
    await give("Plants", "0");
    await press(page, "Cast my ballot");
    await showResult(page);
    assert.deepEqual(await page.locator(".winning strong").allInnerTexts(), ["<b>Books</b>"]);
  }));

test("two tabs add to one class", () =>
  site.visit("#/class", async (first) => {
    await press(first, "The school yard");
    await press(first, "Start the vote");
    await goToPage(first, "paper");
    await freeToLeave(first);
    const second = await first.context().newPage();
    await second.goto(first.url());
    for (const [tab, typed] of [[first, "A"], [second, "B"], [first, "C"]]) await typePaper(tab, typed);
    for (const tab of [first, second]) await ballotsIn(tab, 3);
  }));

test("a stored class of format 1 opens with its links, and one from a newer release is left alone", () =>
  site.visit("#/count", async (page) => {
    const lines = (name) => readFileSync(testFile("saved", name), "utf8").trim().split("\n");
    const [[json, link, code], [result, resultsCode]] = [lines("class-1.txt"), lines("class-result-1.txt")];
    const store = (text) => page.evaluate((own) => localStorage.setItem("common-purse-class", own), text);
    await store(json);
    await goToHash(page, "#/class/phones");
    await ballotsIn(page, 2);
    await enter(page, "Type or paste codes", code);
    await page.getByText("1 was in already").waitFor();
    await enter(page, "Type or paste codes", (await onPhone(`#/vote/${link}`, [1])).code);
    await reload(page);
    await ballotsIn(page, 3);

    await store('{"format":2}');
    await goToHash(page, "#/run");
    assert.match(await textOf(page, "main"), /newer Common Purse.*Our class trip 3 ballots so far/);
    assert.equal(await page.evaluate(() => localStorage.getItem("common-purse-class")), '{"format":2}');

    await goToHash(page, `#/vote/${result}`);
    await enter(page, "Your ticket or code", resultsCode);
    await page.getByText("2 of your 2 choices won.").waitFor();
  }));

test("25 pupils share one phone, and each finds the receipt that the count gives them and no other", () =>
  site.visit("#/class", async (page) => {
    const link = await begin(page, "Our class trip");
    await site.visit(within(link), async (phone) => {
      const pupils = [];
      const leftOnPhone = async () => (await phone.evaluate(() => JSON.stringify([{ ...localStorage }, { ...sessionStorage }, document.body.innerText]))).match(/\w{4}-\w{4}-\w{3}\b/g) ?? [];
      for (let pupil = 0; pupil < 25; pupil++) {
        const ticks = [...new Set([pupil % 3, 2 + (pupil % 5), (pupil * pupil) % 8])];
        await cast(phone, ticks);
        pupils.push({ ticks, code: await textOf(phone, ".code") });
        assert.deepEqual([...new Set(await leftOnPhone())], [pupils.at(-1).code]);
        if (pupil === 24) break;
        await unfold(phone, "Do you share this device?");
        await press(phone, "Let someone else vote");
      }
      await cell(page, "Type or paste codes").focus();
      await paste(page, pupils.map(({ code }) => `Pupil ${code.replaceAll("-", " ")}`).join("\n"));
      await ballotsIn(page, 25);
      await showResult(page);
      await follow(page, "The receipts");
      await page.getByRole("img", { name: /QR code of the result/ }).waitFor();
      await phone.goto(decoded(await page.screenshot()));
      await cell(phone, "Your ticket or code").waitFor();
      assert.deepEqual([await leftOnPhone(), await phone.locator(".receipt").count()], [[], 0]);

      const file = join(folderOf([["class.pb", election({ budget: 600, projects: TRIP.map(([, cost], at) => `${at};${cost};`), ballots: pupils.map(({ ticks }) => ticks.join()) })]]), "class.pb");
      for (const [voter, { code }] of pupils.entries()) {
        const { payments } = JSON.parse(commonpurse("receipt", file, "--voter", String(voter), "--utility", "points", "--raise", "none", "--min-votes", "1", "--json"));
        await enter(phone, "Your ticket or code", code);
        const lines = [...(await textOf(phone, ".receipt")).matchAll(/([A-Z][a-z]+(?: [a-z]+)*) −\$([\d.]+)/g)];
        assert.deepEqual(lines.map(([, name]) => name), payments.map(({ project }) => TRIP[project][0]));
        for (const [at, { amount }] of payments.entries()) {
          const [part, whole = 1] = amount.split("/");
          assert.ok(Math.abs(lines[at][2] - part / whole) <= 0.01, `${code}: ${lines[at][0]} for ${amount}`);
        }
        assert.equal(await phone.locator(".caution").count(), 0);
        const [receipt, account] = [await phone.locator(".receipt").boundingBox(), await phone.locator(".watched").boundingBox()];
        assert.ok(receipt.y < PHONE.height / 3 && receipt.y < account.y, "the receipt comes first");
        await press(phone, "Hide my receipt");
      }
    }, { viewport: PHONE });
  }));

test("a pupil's own phone keeps its code only if asked, and only for a day", () =>
  site.visit("#/class", async (page) => {
    const link = await begin(page, "Our class trip");
    await site.visit(within(link), async (phone) => {
      await cast(phone, [5]);
      await phone.getByLabel("This is my own phone").check();
      await enter(page, "Type or paste codes", await textOf(phone, ".code"));
      await showResult(page);
      await phone.goto(await receiptsLink(page));
      await press(phone, "See my receipt");
      await phone.getByText("Museum").first().waitFor();
      await phone.clock.setFixedTime(Date.now() + 25 * 3600_000);
      await phone.reload();
      await cell(phone, "Your ticket or code").waitFor();
      assert.equal(await button(phone, "See my receipt").count(), 0);
    });
  }));

test("a class's election keeps its agreed rule, in the words of its options, and has no outdated twin", () =>
  site.visit("#/class", async (page) => {
    await press(page, "Our class trip");
    await press(page, "Start the vote");
    await goToPage(page, "paper");
    for (const typed of ["A", "A", "A", "B", "B", "C", "H"]) await typePaper(page, typed);
    await showResult(page);
    const first = page.url();
    await press(page, "Check and export the count");
    await page.locator("#winners").waitFor();
    await goToHash(page, "#/worksheet");
    assert.match(await textOf(page, ".paper"), /Goes down the losers by votes for their cost/);
    await goToHash(page, "#/results");
    assert.equal(await page.locator(".advice").count(), 0);

    await page.goto(first);
    await unfold(page, "Take more ballots");
    await press(page, "Open the vote again");
    await goToPage(page, "paper");
    await typePaper(page, "D");
    await showResult(page);
    await press(page, "Check and export the count");
    await page.locator("#winners").waitFor();
    await goTo(page, "My elections");
    await page.getByText("8 voters").waitFor();
    assert.equal(await page.locator(".shelf h2").count(), 1);

    // A new vote leaves the last one its result and its receipts.
    await page.goto(first);
    await press(page, "Start a new vote on these ideas");
    await press(page, "Start the vote");
    await page.getByText("No ballots yet").waitFor();
    await page.goto(first);
    assert.match(await receiptsLink(page), /#\/vote\/result\//);
  }));

test("double clicks, reloads and another language lose no ballot and add none", () =>
  site.visit("#/class", async (page) => {
    const { code } = await onPhone(await begin(page, "Our class trip"), [5]);
    await goToPage(page, "ideas");
    await press(page, "Change the ideas or the rule");
    await press(page, "Start the vote");
    await follow(page, "Phones");
    await enter(page, "Type or paste codes", code);
    await ballotsIn(page, 1);

    await goToHash(page, "#/class/device");
    for (const idea of ["Museum", "Boat tour"]) {
      await page.getByRole("checkbox", { name: idea }).check();
      await reload(page);
      for (const language of ["de", "en"]) {
        await page.locator(".language select").selectOption(language);
        await page.locator(`html[lang=${language}] .booth`).waitFor();
      }
      assert.ok(await page.getByRole("checkbox", { name: idea }).isChecked());
      await button(page, "Cast my ballot").dblclick();
      await reload(page);
      await page.getByText("Your ballot is in").waitFor();
      await button(page, "Next voter").dblclick();
      assert.equal(await page.getByRole("checkbox", { checked: true }).count(), 0);
    }
    await follow(page, "All ways to vote");
    await ballotsIn(page, 3);
    await unfold(page, "Cancel a ticket or a ballot");
    await enter(page, "Its number, ticket or code", code);
    await ballotsIn(page, 2);
    await button(page, "Restore it").dblclick();
    await reload(page);
    await ballotsIn(page, 3);
  }));
