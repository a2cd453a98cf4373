import { expect } from "vitest";
import { cliJson } from "./cli";

/** Where the panel's first screen says what. */
export const FIRST_SCREEN = {
  size: ".size",
  atLevel: ".answer-level",
  inLimit: ".answer-limit",
  estimates: ".table-estimates",
  chosenEstimator: ".table-estimates [aria-pressed=true]",
  remedy: ".notes .remedy",
};

/** Waits until the panel's table shows what the command line gives for these arguments. */
export async function expectSameAsCli(panel, args, options) {
  const [{ estimates, episodes }] = cliJson(["estimate", ...args], options).results;
  const expected = [{ estimator: `episodes:${episodes.quiet}`, ...episodes }, ...estimates].map(
    ({ estimator, value, lower }) => ({
      estimator,
      value: value?.toFixed(4) ?? "–",
      lower: lower?.toFixed(4) ?? "–",
    }),
  );
  await expect.poll(() => panel.rows("estimates")).toMatchObject(expected);
}
