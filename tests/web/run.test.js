import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { cell, download, follow, goTo, goToHash, heading, paste, press, printedPages, stored, textOf } from "./actions.js";
import { commonpurse, election, root } from "./files.js";
import { dice, startStudio } from "./photos.js";
import * as run from "./running.js";
import { PHONE, folderOf, startSite } from "./site.js";

const { ballotsIn, enter, goToPage, reload } = run;
const site = await startSite();
after(site.stop);

const IDEAS = [["Football goals", 2200], ["Climbing wall", 1800], ["Shady seats", 1400], ["Table tennis", 1200], ["Bike shelter", 900], ["Garden beds", 700], ["Water fountain", 500], ["Mural", 400], ["Chess", 250], ["Bird boxes", 130]];
const within = (link) => link.replace(site.address, "");
const openFile = (page, file) => page.locator("input#open-file").setInputFiles(file);
const shownWinners = (page) => page.locator(".winning [data-project] strong").allInnerTexts();
const words = async (page, selector) => (await textOf(page, selector)).split(" ").length;

/** Makes the countdown that a touch starts end at once. */
const letMinutesPass = (page) =>
  page.evaluate(() => {
    const real = setTimeout;
    window.setTimeout = (work, delay) => real(work, delay >= 90_000 ? 0 : delay);
    dispatchEvent(new Event("pointerdown"));
    window.setTimeout = real;
  });

test("150 voters use three stations, paper and replies, and the winners and every receipt are those of the true ballots", () =>
  site.visit("#/run", async (page) => {
    const roll = dice(150);
    const tastes = (voter) => IDEAS.flatMap((_, idea) => (idea === voter % 10 || roll() < (idea % 3 === Math.floor(voter / 50) ? 0.7 : 0.15) ? [idea] : []));
    const truth = Array.from({ length: 150 }, (_, voter) => tastes(voter));
    const groups = ["7a", "7b", "8a", "8b", "9a", "9b"].map((name) => [name, 25]);
    await run.setUp(page, { budget: 5000, ideas: IDEAS, groups: [...groups, ["Staff", 3]], afterStep: reload });
    const tickets = await run.personalLinks(page);
    assert.equal(new Set(tickets.map(({ ticket }) => ticket)).size, 153);

    // Voters 0 to 89 go to the stations. Ticket 150 is used at two with different choices, and 151 is cancelled.
    const [link, boxes] = [await run.stationLink(page), []];
    const stationFile = await download(page, "Save the stations’ file");
    for (const station of [0, 1, 2]) {
      await site.visit(station === 1 ? "" : within(link), async (laptop) => {
        if (station === 1) await openFile(laptop, stationFile);
        await run.lock(laptop);
        for (let voter = 30 * station; voter < 30 * station + 30; voter++) {
          await run.voteAt(laptop, tickets[voter].ticket, truth[voter]);
          if (voter % 15 === 7) await reload(laptop);
        }
        await run.voteAt(laptop, tickets[station === 2 ? 151 : 150].ticket, [station]);
        await enter(laptop, "Type your ticket", tickets[30 * station].ticket);
        await laptop.getByText("This ticket has been used already.").waitFor();
        await run.unlock(laptop);
        await reload(laptop);
        if (station < 2) return boxes.push(await download(laptop, "Save the box to a file"));
        await press(laptop, "Show the box to a camera");
        for (let look = 0; !(await page.getByText("The whole box is read.").isVisible()); look++) {
          assert.ok(look < 200, "the camera never got the whole box");
          await run.holdUp(page, await laptop.locator(".qr").screenshot());
          if (look === 0) await press(page, "Scan with the camera");
          await page.waitForTimeout(200);
        }
      });
    }
    await ballotsIn(page, 31);
    await reload(page);
    await page.getByLabel("Add a box’s file").setInputFiles(boxes[1]);
    await ballotsIn(page, 62);
    await reload(page);
    await goToHash(page, "#/run");
    await openFile(page, boxes[0]);
    await page.getByText("Staff, No. 151 has another ballot").waitFor();
    await page.getByLabel("Add a box’s file").setInputFiles(boxes[1]);
    await page.getByText("31 were in already.").waitFor();
    await ballotsIn(page, 91);
    await reload(page);

    // Voters 90 to 124 use paper, of which the last five are typed, and any that the reader asks about.
    const sheets = [...(await run.printedBallots(page, 76)).slice(15), ...(await run.printedBallots(page, 101))];
    const [photograph, photos] = [await startStudio(page.context().browser(), await run.siteStyle(page)), []];
    for (let voter = 90; voter < 120; voter++) photos.push(await photograph(roll, sheets[voter - 90], truth[voter]));
    await goToPage(page, "paper");
    await run.dropPhotos(page, photos);
    await reload(page);
    const doubted = (await page.locator(".intake .caution").allInnerTexts()).map((text) => text.match(/No\. (\d+)/)[1] - 1);
    assert.ok(doubted.length <= 2, `${doubted} were asked about`);
    for (const voter of [...doubted, 120, 121, 122, 123, 124]) await enter(page, "Type a ballot, then press Enter", `${voter + 1} ${truth[voter].map((idea) => "ABCDEFGHIJ"[idea]).join("")}`);
    await ballotsIn(page, 126);
    await reload(page);

    // The rest reply from home. Voter 0 does so too, with the choices that they made at a station.
    const chat = [];
    await site.visit("#/count", async (phone) => {
      for (const voter of [...Array.from({ length: 25 }, (_, at) => 125 + at), 0]) {
        const reply = await run.replyFrom(phone, tickets[voter].link, truth[voter]);
        chat.push(voter % 2 ? `[9:${voter}] Someone: ${reply}See you!` : `On Monday someone wrote:\n${reply.replace(/(.{60})/g, "$1\n").replace(/^/gm, "> ")}`);
      }
      await reload(phone);
      assert.ok(chat.at(-1).replace(/[\s>]/g, "").includes(await cell(phone, "Your sealed ballot").inputValue()), "a reload shows the same reply");
    }, { viewport: PHONE });
    await goToPage(page, "home");
    await cell(page, "Paste any amount of mail or chat here").focus();
    await paste(page, [...chat, chat[3]].join("\n"));
    await page.getByText("26 new ballots are in. 1 was in already.").waitFor();
    await goToPage(page, "tickets");
    await run.unfold(page, "Cancel a ticket or a ballot");
    await enter(page, "Its number, ticket or code", "152");
    await goToPage(page, "");
    await reload(page);
    await ballotsIn(page, 150);
    assert.equal(await textOf(page, ".turnout"), `${groups.map(([name]) => `${name} 25 of 25`).join(" ")} Staff 0 of 2`);
    assert.match(await textOf(page, ".used-twice"), /7a, No\. 1: the choices are the same, so it counts once\. Staff, No\. 151: the choices differ, so none/);
    for (const early of ["assembly", "receipts", "print/poster"]) {
      await goToPage(page, early);
      assert.equal(await page.locator(".winning, .assembly, .qr").count(), 0, `${early} shows nothing before the close`);
    }

    const file = join(folderOf([["true.pb", election({ budget: 5000, projects: IDEAS.map(([, cost], at) => `${at};${cost};`), ballots: truth.map((ticks) => ticks.join()) })]]), "true.pb");
    const winners = JSON.parse(commonpurse("count", file, "--json")).winners.map((id) => IDEAS[id][0]);
    await goToPage(page, "");
    await press(page, "Close the vote");
    await press(page, "Yes, close it");
    await reload(page);
    assert.equal(await page.locator(".winning, .qr").count(), 0, "the result waits for the assembly");
    await press(page, "Start the assembly");
    for (const winner of winners) {
      await press(page, "Next");
      await page.getByRole("heading", { name: winner }).waitFor();
      if (winner === winners[1]) await reload(page);
      assert.equal(await heading(page), winner);
    }
    await page.keyboard.press("PageDown");
    await page.locator(".winning").waitFor();
    assert.deepEqual(await shownWinners(page), winners);
    await press(page, "Compare with most votes");
    await page.getByText("Only a comparison").waitFor();

    const receipts = await run.receiptsLink(page);
    await goToPage(page, "print/receipts-1");
    const printed = await page.locator(".receipt-slip .inside").allTextContents();
    await site.visit(within(receipts), async (phone) => {
      for (const [voter, { ticket }] of tickets.slice(0, 150).entries()) {
        const { payments } = JSON.parse(commonpurse("receipt", file, "--voter", String(voter), "--json"));
        await enter(phone, "Your ticket or code", ticket);
        const shown = await textOf(phone, ".receipt");
        for (const text of [shown, printed[voter]].filter(Boolean)) {
          const lines = [...text.matchAll(new RegExp(`(${IDEAS.map(([name]) => name).join("|")}) ?−\\$([\\d.]+)`, "g"))];
          assert.deepEqual(lines.map(([, name]) => name), payments.map(({ project }) => IDEAS[project][0]));
          for (const [at, { amount }] of payments.entries()) {
            const [part, whole = 1] = amount.split("/");
            assert.ok(Math.abs(lines[at][2] - part / whole) <= 0.01, `${voter}: ${lines[at][0]} for ${amount}`);
          }
        }
        assert.deepEqual((await phone.locator(".receipt .what").allInnerTexts()).filter((name) => IDEAS.some(([idea]) => idea === name)).sort(), truth[voter].map((idea) => IDEAS[idea][0]).sort());
        await press(phone, "Hide my receipt");
      }
      for (const [voter, why] of [[150, "used more than once"], [151, "was cancelled"], [152, "No ballot with this ticket"]]) {
        await enter(phone, "Your ticket or code", tickets[voter].ticket);
        await phone.getByText(why).waitFor();
      }
    }, { viewport: PHONE });

    await goToPage(page, "");
    assert.deepEqual(await page.locator(".groups tbody th").allInnerTexts(), groups.map(([name]) => name));
    await goToPage(page, "print/poster");
    assert.deepEqual([await shownWinners(page), await page.locator(".losing small").count()], [winners, IDEAS.length - winners.length]);
    assert.match((await page.pdf({ preferCSSPageSize: true })).toString("latin1"), /MediaBox \[0 0 84\d[.\d]* 119\d[.\d]*\](?![^]*MediaBox)/);
    await goToPage(page, "print/letter");
    const length = (await words(page, ".letter")) - (await words(page, ".losing"));
    assert.ok(length > 110 && length < 190, `the letter has ${length} words`);
    assert.equal(await printedPages(page), 1);
  }));

test("no voter's ticket, device or screen leads to another's ballot", () =>
  site.visit("#/run", async (page) => {
    await run.setUp(page, { budget: 5000, ideas: IDEAS, groups: [["7a", 5]] });
    const [tickets, link] = [await run.personalLinks(page), await run.stationLink(page)];
    /** All that a person at a device could see or dig up, with tickets written plainly. */
    const traces = (device) => device.evaluate(async () => {
      const database = await new Promise((done) => (indexedDB.open("common-purse-polls").onsuccess = (event) => done(event.target.result)));
      const records = database.objectStoreNames.length ? await new Promise((done) => (database.transaction("records").objectStore("records").getAll().onsuccess = (event) => done(event.target.result))) : [];
      database.close();
      const typed = [...document.querySelectorAll("input")].map((input) => (input.type === "checkbox" ? input.checked && "TICKED" : input.value));
      return JSON.stringify([location.href, history.state, { ...localStorage }, { ...sessionStorage }, records, typed, document.body.innerHTML]).replaceAll("-", "");
    });
    async function holdsNothingOf(device, voter) {
      const found = await traces(device);
      assert.deepEqual([tickets[voter].ticket.replaceAll("-", ""), "TICKED", "2,4,6", "0,1,0,1,0,1", "receipt prose"].filter((secret) => found.includes(secret)), []);
    }
    const ticks = [1, 3, 5];

    let box, reply;
    await site.visit(within(link), async (laptop) => {
      await run.lock(laptop);
      await run.voteAt(laptop, tickets[0].ticket, ticks);
      await enter(laptop, "Type your ticket", tickets[0].ticket);
      await laptop.getByText("has been used already").waitFor();
      await holdsNothingOf(laptop, 0);

      // A voter walks away from a ballot that is not cast.
      await enter(laptop, "Type your ticket", tickets[4].ticket);
      await laptop.getByRole("checkbox", { name: "Mural" }).check();
      await letMinutesPass(laptop);
      await cell(laptop, "Type your ticket").waitFor();
      await holdsNothingOf(laptop, 4);
      await enter(laptop, "Type your ticket", tickets[4].ticket);
      await press(laptop, "Cast my ballot");
      await laptop.getByText("You have not chosen anything").waitFor();
      await press(laptop, "Leave without voting");
      for (const hash of ["#/run", "#/mine", "#/example/example-1", "#/class"]) {
        await goToHash(laptop, hash);
        await reload(laptop);
        await cell(laptop, "Type your ticket").waitFor();
      }
      await run.unfold(laptop, "For the organiser");
      await enter(laptop, "The organiser’s PIN", "0000");
      await laptop.getByText("That is not the PIN.").waitFor();
      await laptop.reload();
      await run.unlock(laptop);
      box = await download(laptop, "Save the box to a file");
    });
    await site.visit("#/count", async (phone) => {
      reply = await run.replyFrom(phone, tickets[1].link, ticks);
      await holdsNothingOf(phone, 1);
      await phone.goBack();
      await holdsNothingOf(phone, 1);
    });
    await page.getByLabel("Add a box’s file").setInputFiles(box);
    await ballotsIn(page, 1);
    await paste(page, reply);
    await ballotsIn(page, 2);

    // The organiser's own device is locked for voters, in every tab.
    await goToPage(page, "device");
    await run.lock(page);
    await run.voteAt(page, tickets[2].ticket, [0]);
    const other = await page.context().newPage();
    await other.goto(page.url().replace("device", "print/slips-1"));
    await cell(other, "Type your ticket").waitFor();
    assert.equal(await other.locator(".ticket-slip, .way-back:visible, .subtabs").count(), 0);
    await other.close();
    await run.unlock(page);

    // A projector shows neither what is typed nor a ticket.
    await goToPage(page, "paper");
    assert.equal(await cell(page, "Type a ballot, then press Enter").evaluate((input) => getComputedStyle(input).webkitTextSecurity), "disc");
    for (const path of ["", "tickets", "home", "print/slips-1", "print/ballots-1"]) {
      await goToPage(page, path);
      assert.doesNotMatch(await textOf(page, "body"), /\w{4}-\w{4}-\w{4}/);
    }

    await run.closeAndShow(page);
    await site.visit(within(await run.receiptsLink(page)), async (phone) => {
      for (const guess of ["1", "2", "41", "7a", tickets[3].ticket, tickets[0].ticket.replace(/.$/, (last) => (last === "0" ? "2" : "0"))]) {
        await enter(phone, "Your ticket or code", guess);
        await phone.locator(".mistake:not(:empty)").waitFor();
        assert.equal(await phone.locator(".receipt").count(), 0);
      }
      const ways = [() => press(phone, "Hide my receipt"), () => phone.reload(), () => letMinutesPass(phone)];
      for (const leave of ways) {
        await enter(phone, "Your ticket or code", tickets[0].ticket);
        await phone.locator(".receipt").waitFor();
        await leave();
        await cell(phone, "Your ticket or code").waitFor();
        await holdsNothingOf(phone, 0);
      }
    });
    await goToPage(page, "");
    await press(page, "Check and export the count");
    await goTo(page, "My vote");
    await page.getByRole("checkbox", { name: "Mural" }).check();
    assert.equal(await page.getByRole("textbox").count(), 0, "the election has no way to look a voter up");
    await goTo(page, "Results");
    await goTo(page, "My vote");
    await page.getByRole("checkbox", { name: "Mural", checked: false }).waitFor();
  }));

test("a station works offline, and a full disk loses no ballot in silence", () =>
  site.visit("#/run", async (page) => {
    await run.setUp(page, { budget: 5000, ideas: IDEAS, groups: [["7a", 5]] });
    const [tickets, link, boxes] = [await run.personalLinks(page), await run.stationLink(page), []];
    await goToPage(page, "");
    const saved = await download(page, "Save the vote to a file");
    await site.visit(within(link), async (laptop) => {
      await stored(laptop);
      await laptop.getByText("This laptop is ready to work offline.").waitFor();
      await laptop.context().setOffline(true);
      await run.lock(laptop);
      await reload(laptop);
      await run.voteAt(laptop, tickets[0].ticket, [0]);
      await reload(laptop);
      await run.unlock(laptop);
      boxes.push(await download(laptop, "Save the box to a file"));
    }, { serviceWorkers: "allow" });

    /** Gives the way to free the disk again. */
    async function fillDisk(device) {
      const browser = await device.context().newCDPSession(device);
      await browser.send("Storage.overrideQuotaForOrigin", { origin: site.origin, quotaSize: 1 });
      return () => browser.send("Storage.overrideQuotaForOrigin", { origin: site.origin });
    }
    await site.visit("#/count", async (laptop) => {
      await fillDisk(laptop);
      await laptop.goto(link);
      await run.lock(laptop);
      await run.voteAt(laptop, tickets[1].ticket, [1]);
      assert.match(await laptop.getByRole("alert").innerText(), /storage is full.*are not stored.*call the organiser/);
      assert.ok(await laptop.evaluate(() => !dispatchEvent(new Event("beforeunload", { cancelable: true }))), "the browser asks before it leaves");
      await run.unlock(laptop);
      boxes.push(await download(laptop, "Save the box to a file"));
    });
    await site.visit("#/count", async (other) => {
      const free = await fillDisk(other);
      await openFile(other, [saved, ...boxes]);
      await ballotsIn(other, 2);
      await goToPage(other, "");
      assert.equal(run.marksIn(await download(other, "Save the vote to a file")).length, 2);
      await goToHash(other, "#/run");
      assert.match(await textOf(other, "main"), /are not stored.*2 ballots so far/);
      await free();
      await press(other, "Try again");
      await reload(other);
      await ballotsIn(other, 2);
    });
  }));

test("a vote of 2,000 voters and 100 ideas with pictures is counted, moved to another device, and announced", () =>
  site.visit("#/run", async (page) => {
    const roll = dice(7);
    const ideas = Array.from({ length: 100 }, (_, at) => [`Idea number ${at}`, 200 + Math.floor(roll() * 3000), `What idea ${at} is about`, `Class ${at % 9}`]);
    const picture = readFileSync(join(root, "docs/stage.png"));
    async function addPictures() {
      for (const idea of await page.locator(".ideas > li").all()) {
        await idea.locator(".idea-more button").dispatchEvent("click");
        await idea.locator("input[type=file]").setInputFiles({ name: "idea.png", mimeType: "image/png", buffer: picture });
      }
      await page.locator(".idea-details img").nth(99).waitFor();
    }
    await run.setUp(page, { budget: 40_000, ideas, groups: [["Lower", 1200], ["Upper", 800]], onForm: addPictures });
    const tickets = await run.personalLinks(page);
    const letters = (at) => (at < 26 ? "" : letters(Math.floor(at / 26) - 1)) + String.fromCharCode(65 + (at % 26));
    const truth = tickets.map(() => [...new Set(Array.from({ length: 8 }, () => Math.floor(roll() ** 1.5 * 100)))].sort((one, other) => one - other));
    const reply = await run.replyFrom(await page.context().newPage(), tickets[0].link, truth[0]);
    await goToPage(page, "home");
    await paste(page, reply);
    await paste(page, tickets.slice(1).map(({ ticket }, at) => `9:00\t${ticket}\t${truth[at + 1].map((idea) => `[${letters(idea)}] Idea`).join(", ")}`).join("\n"));
    await ballotsIn(page, 2000);
    await goToPage(page, "");
    await reload(page);
    const saved = await download(page, "Save the vote to a file");

    const file = join(folderOf([["true.pb", election({ budget: 40_000, projects: ideas.map(([, cost], at) => `${at};${cost};`), ballots: truth.map((ticks) => ticks.join()) })]]), "true.pb");
    await site.visit("#/count", async (other) => {
      await openFile(other, saved);
      await ballotsIn(other, 2000);
      await run.closeAndShow(other);
      const winners = JSON.parse(commonpurse("count", file, "--json")).winners.map((id) => ideas[id][0]);
      assert.deepEqual([await shownWinners(other), await other.locator(".winning img").count()], [winners, winners.length]);
      await follow(other, "The poster");
      await other.waitForFunction(() => document.querySelector(".poster")?.style.fontSize);
      assert.ok(await other.locator(".poster").evaluate((poster) => poster.scrollHeight <= poster.clientHeight + 1), "all fits on the poster");
      await goToPage(other, "");
      await other.goto(await run.receiptsLink(other));
      await enter(other, "Your ticket or code", tickets[1999].ticket);
      await other.getByText(`of your ${truth[1999].length} choices won`).waitFor();
    });
  }));
