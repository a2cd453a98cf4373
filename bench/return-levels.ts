// npm run bench:levels [-- --parts LIST --seed S --share F --cases design|held-out]
// The error, coverage and speed of return levels. --share scales every number of samples.
import { parseArgs } from "node:util";
import { DESIGN_CASES, HELD_OUT_CASES } from "./return-levels-cases";
import { processes } from "./return-levels-processes";
import { bootstrap, prior, trend } from "./return-levels-short";
import { speed } from "./return-levels-speed";

const PARTS = { speed, prior, bootstrap, trend, processes };

const { values: options } = parseArgs({
  options: {
    parts: { type: "string", default: Object.keys(PARTS).join() },
    seed: { type: "string", default: "31415" },
    share: { type: "string", default: "1" },
    cases: { type: "string", default: "all" },
  },
});
const [seed, share] = [Number(options.seed), Number(options.share)];
const cases = { all: [...DESIGN_CASES, ...HELD_OUT_CASES], design: DESIGN_CASES, "held-out": HELD_OUT_CASES }[
  options.cases
];
const parts = options.parts.split(",").map((name) => PARTS[name as keyof typeof PARTS]);
if (!Number.isInteger(seed) || !(share > 0) || !cases || !parts.every(Boolean)) {
  console.error(
    `Give a whole --seed, a --share above 0, design, held-out or all for --cases, and --parts from ${Object.keys(PARTS).join(", ")}.`,
  );
  process.exit(2);
}
for (const part of parts) part({ seed, cases, samples: (usual) => Math.ceil(share * usual) });
