import { expect } from "vitest";
import { cliJson } from "./cli";

/** Where the panel's first screen says what. */
export const FIRST_SCREEN = {
  size: ".size",
  atLevel: ".answer-cluster",
  follows: ".answer-follows",
  worst: ".answer-worst",
  inLimit: "p.limit",
  estimates: ".table-estimates",
  chosenEstimator: ".table-estimates [aria-pressed=true]",
  remedy: ":is(.answer, .notes) .remedy",
};

/** Waits until the panel's table shows what `estimate` gives, with what `summary` chooses for these arguments. */
export async function expectSameAsCli(panel, args, options) {
  const [{ options: chosen }] = cliJson(["summary", ...args], options).results;
  const [{ estimates, episodes }] = cliJson(["estimate", args[0], ...chosen], options).results;
  const expected = [{ estimator: `episodes:${episodes.quiet}`, ...episodes }, ...estimates].map(
    ({ estimator, value, lower }) => ({
      estimator,
      value: value?.toFixed(4) ?? "–",
      lower: lower?.toFixed(4) ?? "–",
    }),
  );
  await expect.poll(() => panel.rows("estimates")).toMatchObject(expected);
}
