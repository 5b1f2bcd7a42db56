import assert from "node:assert/strict";
import { after, test } from "node:test";
import { download, goToHash, press, printedPages, textOf } from "./actions.js";
import { tryPapers } from "./papers.js";
import { dice, startStudio } from "./photos.js";
import { ballotsIn, dropPhotos, enter, goToPage, holdUp, marksIn, printedBallots, reload, setUp, siteStyle } from "./running.js";
import { startSite } from "./site.js";

const site = await startSite();
after(site.stop);

const ideas = (count) => Array.from({ length: count }, (_, at) => [`Idea ${at}`, 10 + at]);
const studio = async (page) => startStudio(page.context().browser(), await siteStyle(page));
async function ticksIn(page) {
  await goToPage(page, "");
  return marksIn(await download(page, "Save the vote to a file")).map(({ marks }) => marks.flatMap((mark, idea) => (mark ? [idea] : [])).join()).sort();
}

test("of 500 badly photographed ballots, none is read wrongly and at most 3% are asked about", async () => {
  const { ballots, wrong, asked } = await tryPapers(site, 2027);
  assert.deepEqual([ballots, wrong], [500, []]);
  assert.ok(asked <= 15, `${asked} were asked about`);
});

test("the camera takes one ballot after another, and a doubtful mark is asked about with its picture", () =>
  site.visit("#/run", async (page) => {
    await setUp(page, { budget: 50, ideas: ideas(6), groups: [["7a", 4]] });
    const [sheets, photograph, roll] = [await printedBallots(page, 1), await studio(page), dice(1)];
    assert.equal(await printedPages(page), 2, "two short ballots share a page");
    await goToPage(page, "paper");
    await holdUp(page, await photograph(roll, sheets[0], [0, 2]));
    await press(page, "Scan with the camera");
    await page.getByText("7a, No. 1 is in, with 2 choices.").waitFor();
    const circled = (boxes) => `<circle cx="${boxes[4][0]}" cy="${boxes[4][1]}" r="4.3" fill="none" stroke="black" stroke-width="0.5"/>`;
    await holdUp(page, await photograph(roll, sheets[1], [1], circled));
    await page.getByRole("heading", { name: "Please look at 7a, No. 2" }).waitFor();
    await press(page, "Stop the camera");
    assert.deepEqual([await page.getByRole("img", { name: "This part of the ballot" }).count(), await page.getByRole("radio", { checked: true }).count()], [3, 0], "the ring reaches into the lines above and below");
    await ballotsIn(page, 1);
    for (const [line, name] of [["D Idea 3", "Not chosen"], ["E Idea 4", "Chosen"], ["F Idea 5", "Not chosen"]]) {
      await page.getByRole("radiogroup", { name: line }).getByRole("radio", { name, exact: true }).check();
    }
    await press(page, "Take it in like this");
    await ballotsIn(page, 2);

    await dropPhotos(page, [await photograph(roll, sheets[0], [0, 2]), await page.screenshot({ type: "jpeg" }), Buffer.from("%PDF-1.4")]);
    assert.match(await textOf(page, ".intake:has(.went)"), /No\. 1 was in already.*photo-2\.jpg: No ballot of this vote.*photo-3\.jpg: This is not a picture/);
    await enter(page, "Type a ballot, then press Enter", "1 F");
    await press(page, "Keep the first");
    await enter(page, "Type a ballot, then press Enter", "1 F");
    await press(page, "Replace it with this one");
    await page.locator(".latest").getByRole("button", { name: "Keep the first" }).click();
    assert.deepEqual(await ticksIn(page), ["0,2", "1,4"]);
  }));

test("a ballot of 100 ideas has three pages, which are read in any order and across a reload", () =>
  site.visit("#/run", async (page) => {
    await setUp(page, { budget: 500, ideas: ideas(100), groups: [["7a", 1]] });
    const [sheets, photograph, roll] = [await printedBallots(page, 1), await studio(page), dice(2)];
    assert.deepEqual([sheets.length, await printedPages(page)], [3, 3]);
    await goToPage(page, "paper");
    await dropPhotos(page, [await photograph(roll, sheets[2], [31]), await photograph(roll, sheets[0], [0])]);
    await reload(page);
    await page.getByText("7a, No. 1 is not in yet.").waitFor();
    await dropPhotos(page, [await photograph(roll, sheets[1], [])]);
    assert.deepEqual(await ticksIn(page), ["0,99"]);

    // Other marks on two pages are one question, which outlasts a visit to another screen.
    await goToPage(page, "paper");
    await dropPhotos(page, [await photograph(roll, sheets[0], [1]), await photograph(roll, sheets[2], [30])]);
    await goToHash(page, "#/run");
    await page.goBack();
    await press(page, "Replace it with this one");
    assert.deepEqual([await page.locator(".doubt").count(), await ticksIn(page)], [0, ["1,98"]]);
  }));

test("no answer carries over to the next paper, and no paper drops out of sight", () =>
  site.visit("#/run", async (page) => {
    await setUp(page, { budget: 50, ideas: ideas(6), groups: [["7a", 6]] });
    const [sheets, photograph, roll, photos] = [await printedBallots(page, 1), await studio(page), dice(3), []];
    const dot = (boxes) => `<circle cx="${boxes[4][0]}" cy="${boxes[4][1]}" r="0.7"/>`;
    for (const [at, sheet] of sheets.entries()) photos.push(await photograph(roll, sheet, [0], at < 3 ? dot : undefined));
    const pdf = Buffer.concat([Buffer.from("%PDF-1.4\n"), ...photos.flatMap((photo) => [Buffer.from("<</Type /Page>>\nstream\n"), photo, Buffer.from("\nendstream\n")])]);
    await page.locator("input#open-file").setInputFiles({ name: "copier.pdf", mimeType: "application/pdf", buffer: pdf });
    await page.locator(".photos-read").waitFor({ state: "attached" });
    await goToPage(page, "");
    await ballotsIn(page, 3);
    await page.getByRole("link", { name: "3 papers need you" }).click();
    for (const number of [1, 2]) {
      await page.getByRole("heading", { name: `Please look at 7a, No. ${number}` }).waitFor();
      assert.equal(await page.getByRole("radio", { checked: true }).count(), 0);
      await page.getByRole("radio", { name: "Not chosen" }).check();
      await press(page, "Take it in like this");
    }
    await reload(page);
    await page.getByText("7a, No. 3 is not in yet.").waitFor();
    assert.deepEqual(await ticksIn(page), Array(5).fill("0"));
  }));
