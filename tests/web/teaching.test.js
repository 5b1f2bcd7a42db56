import assert from "node:assert/strict";
import { after, test } from "node:test";
import { PNG } from "pngjs";
import { cell, download, follow, goTo, goToHash, heading, openShare, press, printedPages, textOf, winners } from "./actions.js";
import { startSite } from "./site.js";

const site = await startSite();
after(site.stop);

async function atStep(page, step) {
  await page.locator(`.steps [aria-current]:text-is("${step}")`).waitFor();
  await page.locator(".picture :is(.row, .blocks)").first().waitFor();
}

test("each step of the lesson is one picture, one thing to change and one question, and the last leads to the sandbox", () =>
  site.visit("#/learn", async (page) => {
    const [addresses, verdict] = [new Set(), page.locator(".judged")];
    for (let step = 1; step <= 12; step++) {
      await atStep(page, step);
      assert.ok((await page.locator(".picture").boundingBox()).y < 200, `step ${step}`);
      assert.equal(await verdict.count(), 0, `step ${step}`);
      do await page.locator(".predict button, .guess button").first().click();
      while (await verdict.first().waitFor(), step > 1 && !(await page.locator(".knobs").count()));
      assert.equal(await page.locator(".bench :is(input[type=range], fieldset, .controls)").count(), 1, `step ${step}`);
      addresses.add(page.url());
      await follow(page, /^(Next step|To the sandbox)/);
    }
    assert.equal(addresses.size, 12);
    await page.getByRole("slider", { name: /^Budget/ }).fill("100");
    await page.getByRole("slider", { name: /^Budget/ }).blur();
    await page.reload();
    await press(page, "Open in the editor, to save or share");
    assert.equal(await cell(page, "Budget").inputValue(), "100");
    assert.equal((await winners(page)).length, 1);
  }));

test("dragging the split recounts, and a wrong answer is told why and shown", () =>
  site.visit("#/learn/majority", async (page) => {
    await page.getByText("Most votes win: 10 red, 0 blue").waitFor();
    for (const red of ["60", "50", "49", "30"]) await page.getByRole("slider").fill(red);
    await page.getByText("Most votes win: 0 red, 10 blue").waitFor();
    await page.getByText("Equal shares: 3 red, 7 blue").waitFor();
    await press(page, "5");
    assert.match(await textOf(page, ".judged"), /^Not quite\. The shares are equal for each voter.*7 red and 3 blue/);
    await page.getByText("Equal shares: 7 red, 3 blue").waitFor();
    await page.getByRole("slider").fill("50");
    await page.locator(".judged").waitFor({ state: "detached" });
  }));

test("no step shows the price that it asks for until it is answered", async () => {
  for (const [step, answer, price] of [["accounts", "$5", "$5.00"], ["running-out", "$15", "$15.00"], ["points", "$50", "$10.00"]]) {
    await site.visit(`#/learn/${step}`, async (page) => {
      await page.locator(".row").first().waitFor();
      assert.ok(!(await textOf(page, ".picture")).includes(price), step);
      await press(page, answer);
      await page.locator(".row", { hasText: price }).first().waitFor();
    });
  }
});

test("on a 1024×768 projector, all of each step is in view, with a wrong answer's verdict too", () =>
  site.visit("#/learn", async (page) => {
    for (const language of ["en", "de"]) {
      for (let step = 1; step <= 12; step++) {
        await atStep(page, step);
        await page.locator(".predict button, .guess button").first().click();
        await page.locator(".judged").waitFor();
        const bottoms = await page.locator(".picture, .row, .onward").evaluateAll((all) => all.map((box) => box.getBoundingClientRect().bottom + scrollY));
        assert.ok(Math.max(...bottoms) <= 768, `${language}, step ${step}: ${bottoms}`);
        if (step < 12) await page.locator(".onward .primary").click();
      }
      await page.goto(`${site.address}?lang=de#/learn`);
    }
  }, { viewport: { width: 1024, height: 768 } }));

test("the addresses of steps that were merged open what took their place", async () => {
  await site.visit("#/learn/not-everyone", (page) => page.getByRole("heading", { name: "The promise" }).waitFor());
  await site.visit("#/learn/sandbox", (page) => page.locator(".town-map").first().waitFor());
});

test("a group is picked on the stage, and only greedy passes it over", () =>
  site.visit("#/learn/guarantee", async (page) => {
    await press(page, "No");
    const columns = page.locator(".columns");
    await columns.click({ position: { x: (await columns.boundingBox()).width - 10, y: 30 } });
    await page.getByText(/These 20 voters hold \$200.*The promise is kept/).waitFor();
    await page.getByRole("radio", { name: "Most votes win" }).check();
    await page.getByText("This group is passed over!").waitFor();
  }));

test("on a projector the whole stage fits, and a clicker drives it through each guess", async () => {
  for (const viewport of [{ width: 1024, height: 768 }, { width: 1920, height: 1080 }]) {
    await site.visit("#/count", async (page) => {
      await press(page, "Projector");
      for (const guesses of [false, true]) {
        await page.getByLabel("Pause to guess each winner").last().setChecked(guesses);
        await page.waitForFunction(() => document.documentElement.scrollHeight <= innerHeight + 1);
        assert.ok(await page.locator(".sentences").evaluate((text) => parseFloat(getComputedStyle(text).fontSize) > innerHeight / 43));
      }
      assert.doesNotMatch(await textOf(page, ".stage"), /3\.03/);
      await press(page, "Library (A)");
      await page.getByText("$3.33 for Library (A), but $3.03 for Pool (D)").waitFor();
      await page.keyboard.press("PageDown");
      assert.equal(await heading(page), "Round 2 of 5: Library (A) is funded");
      await page.getByText("Who wins round 3?").waitFor();
      await page.keyboard.press("PageUp");
      assert.equal(await heading(page), "Round 1 of 5: Pool (D) is funded");
      await press(page, "Leave projector mode");
      await page.getByRole("banner").waitFor();
    }, { viewport, bypassCSP: true });
  }
});

test("the plan is one page, and a worksheet is a page and its key", () =>
  site.visit("#/lesson-plan", async (page) => {
    await page.getByText("45 minutes").waitFor();
    assert.equal(await printedPages(page), 1);
    await goToHash(page, "#/worksheet");
    assert.match(await textOf(page, ".key-sheet"), /\$3\.03.*Who wins\? ?Pool \(D\), Library \(A\), Trees \(C\), Garden \(G\), Swings \(H\)/);
    assert.doesNotMatch(await textOf(page, ".paper"), /3\.03/);
    await press(page, "Make a fresh exercise");
    await page.getByRole("heading", { name: /Answer key: Exercise \d+/ }).waitFor();
    assert.equal(await printedPages(page), 2);
    assert.match(await textOf(page, ".key-sheet"), /is funded with leftover money/);
    assert.doesNotMatch((await page.locator(".key-sheet td").allInnerTexts()).join(" "), /\./);
    const answer = await textOf(page, ".key-sheet .questions span");
    await press(page, "Watch the count");
    assert.equal((await winners(page)).join(", "), answer);
  }));

test("a scene is saved as SVG and PNG, and the film plays with no site", () =>
  site.visit("#/count", async (page) => {
    await press(page, "Next");
    await openShare(page);
    assert.match((await download(page, "This scene as SVG")).buffer.toString(), /^<svg.*Round 1 of 5: Pool \(D\) is funded.*D \$3\.03/);
    assert.equal(PNG.sync.read((await download(page, "Save a picture")).buffer).width, 2560);
    const html = (await download(page, "The animation as a page")).buffer.toString();
    assert.doesNotMatch(html, /src=|href=|url\(/);
    const film = await page.context().newPage();
    await film.emulateMedia({ reducedMotion: "no-preference" });
    await film.setContent(html);
    await press(film, "Play");
    await film.locator("svg").getByText(/^\$[1-9]\d*(\.\d+)? of \$200$/).first().waitFor();
    await film.getByLabel("Timeline").press("End");
    await film.locator("svg").getByText("Result: 5 projects are funded").waitFor();
  }));

test("the animation is saved as a GIF that ends on the result, with or without captions", () =>
  site.visit("#/example/committee", async (page) => {
    await openShare(page);
    const shown = [];
    for (const hasCaptions of [true, false]) {
      await page.getByLabel("With captions").setChecked(hasCaptions);
      const { name, buffer } = await download(page, "The animation as a GIF");
      assert.match(name, /\.gif$/);
      shown.push(await page.evaluate(async (bytes) => {
        const decoder = new window.ImageDecoder({ type: "image/gif", data: Uint8Array.from(atob(bytes), (byte) => byte.charCodeAt(0)) });
        await Promise.all([decoder.tracks.ready, decoder.completed]);
        const frames = decoder.tracks.selectedTrack.frameCount;
        const look = async (frameIndex) => {
          const pen = new OffscreenCanvas(1280, 720).getContext("2d", { willReadFrequently: true });
          pen.drawImage((await decoder.decode({ frameIndex })).image, 0, 0);
          const count = (colour, ...box) => new Uint32Array(pen.getImageData(...box).data.buffer).filter((pixel) => pixel === colour).length;
          return { gold: count(0xff44c7f2, 0, 0, 1280, 720), heading: count(0xff37291f, 0, 42, 1280, 14) };
        };
        return { frames, first: await look(0), last: await look(frames - 1) };
      }, buffer.toString("base64")));
    }
    for (const { frames, first, last } of shown) assert.ok(frames > 100 && first.gold > 50_000 && last.gold < 500, JSON.stringify(shown));
    assert.ok(shown[0].last.heading > 200 && shown[1].last.heading < 20, JSON.stringify(shown));
  }));

test("the code for an iframe shows the stage alone in a course page, and stores nothing", () =>
  site.visit("#/example/committee", async (page) => {
    await openShare(page);
    site.publish("/course.html", `<!doctype html><link rel="icon" href="data:,">${await cell(page, "Code for an iframe").inputValue()}`);
    await page.goto(`${site.origin}/course.html`);
    const frame = page.frameLocator("iframe");
    await frame.getByRole("heading", { name: /voting power/ }).waitFor();
    await press(frame, "Next");
    assert.equal(await heading(frame), "Round 1 of 3: Candidate A is elected");
    assert.deepEqual(await frame.getByRole("link").allInnerTexts(), ["Common Purse", "Open in Common Purse"]);
    await page.goto(site.address);
    await goTo(page, "My elections");
    await page.getByText("Nothing yet.").waitFor();
  }));
