// The trial of the paper reader, for the tests and the benchmark.

import { download, press } from "./actions.js";
import { dice, startStudio } from "./photos.js";
import { dropPhotos, goToPage, marksIn, printedBallots, setUp, siteStyle } from "./running.js";

/** The kind of ballot, the ideas, the boxes on a line, and the ballots. */
const VOTES = [["approval", 6, 1, 100], ["approval", 14, 1, 100], ["approval", 36, 1, 100], ["score", 12, 5, 100], ["ranked", 8, 8, 100]];
const WORDS = "Good books for our old school room 80 pool & garden tools".split(" ");

function marksFor(roll, kind, ideas) {
  const order = Array.from({ length: ideas }, (_, idea) => [roll(), idea]).sort(([one], [other]) => one - other);
  const marks = Array(ideas).fill(0);
  for (const [place, [, idea]] of order.slice(0, 1 + Math.floor(roll() * ideas * 0.6)).entries()) {
    marks[idea] = { approval: 1, score: 1 + Math.floor(roll() * 5), ranked: place + 1 }[kind];
  }
  return marks;
}

/** Prints 500 ballots, marks and photographs them, and has the page read them one by one. */
export async function tryPapers(site, seed) {
  const [roll, outcome] = [dice(seed), { ballots: 0, wrong: [], asked: 0, seconds: [] }];
  for (const [kind, ideas, boxes, count] of VOTES) {
    await site.visit("#/run", async (page) => {
      const name = (at) => `${WORDS.slice(at % 4, 5 + (at % 8)).join(" ")} ${at}`;
      await setUp(page, { budget: 5000, kind, ideas: Array.from({ length: ideas }, (_, at) => [name(at), 100 + 37 * at]), groups: [["All", count]] });
      const [sheets, photograph] = [await printedBallots(page, 1), await startStudio(page.context().browser(), await siteStyle(page))];
      await goToPage(page, "paper");
      const unasked = [];
      for (const sheet of sheets) {
        const marks = marksFor(roll, kind, ideas);
        const photo = await photograph(roll, sheet, marks.flatMap((mark, idea) => (mark ? [idea * boxes + mark - 1] : [])));
        const start = performance.now();
        await dropPhotos(page, [photo]);
        outcome.seconds.push((performance.now() - start) / 1000);
        // A picture that cannot be read is asked for again, and so counts as a question.
        const isAsked = await page.locator(".doubt, .intake .went").count();
        if (await page.locator(".doubt").count()) await press(page, "Leave it out");
        if (await page.locator(".intake .went").count()) await press(page, "I have dealt with these");
        if (isAsked) outcome.asked++;
        else unasked.push(marks.join());
      }
      await photograph.close();
      await goToPage(page, "");
      const read = marksIn(await download(page, "Save the vote to a file")).map(({ marks }) => marks.join());
      outcome.wrong.push(...unasked.filter((marks) => !read.includes(marks) || !read.splice(read.indexOf(marks), 1)), ...read);
      outcome.ballots += sheets.length;
    });
  }
  return outcome;
}
