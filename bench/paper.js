// Times the reading of paper ballots in Chromium, on pictures that the tests do not use: paper.js [SEED]

import { tryPapers } from "../tests/web/papers.js";
import { startSite } from "../tests/web/site.js";

const site = await startSite();
const { ballots, wrong, asked, seconds } = await tryPapers(site, Number(process.argv[2] ?? 1));
await site.stop();

seconds.sort((one, other) => one - other);
console.log("\n| Synthetic photos | Read wrongly | Asked about | Median time | Longest time |\n|---|---|---|---|---|");
console.log(`| ${ballots} | ${wrong.length} | ${asked} | ${seconds[ballots >> 1].toFixed(2)} s | ${seconds.at(-1).toFixed(2)} s |`);
if (wrong.length) process.exitCode = 1;
