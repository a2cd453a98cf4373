import { expect, test } from "vitest";
import { randomStream } from "../../src/core/simulation/random";
import { usesIn, withFlags } from "../../src/options/flags";
import { durationBlocks } from "../../src/sections/return-levels/duration-blocks";
import { isRain } from "../../src/sections/return-levels/durations";
import { levelsResult } from "../../src/sections/return-levels/result";
import { drawn } from "../core/return-levels/literal";
import { analysed, dated } from "../support/data";

function resultOf(text, wish = {}) {
  const { subject, request, session } = analysed(text, wish);
  return levelsResult(subject, request, session);
}
const noteOf = (code, ...call) => resultOf(...call).entry.notes.find((note) => note.code === code);
const DAILY = [...drawn("gpd", 4400, 0.1, 1)];

test("a list of yearly lows is not fitted at its upper tail in silence", () => {
  const list = (name) =>
    `Year,${name}\n${DAILY.slice(0, 50)
      .map((x, i) => `${1950 + i},${x}\n`)
      .join("")}`;
  expect(noteOf("list-of-lows", list("Annual minimum flow")).remedy).toEqual(["--tail", "lower"]);
  expect(noteOf("list-of-lows", list("Annual minimum flow"), { tail: "lower" })).toBeUndefined();
  for (const name of ["Peak flow", "Maximum of the daily minimum"])
    expect(noteOf("list-of-lows", list(name))).toBeUndefined();
});

test("short gaps that cut episodes apart are warned of", () => {
  const random = randomStream(1);
  const holed = (values) => dated(values.map((value) => (random() < 0.1 ? "" : value)));
  let flow = 0;
  const floods = DAILY.map((rain) => (flow = Math.max(0.95 * flow, rain)));
  const [text, wish] = [holed(floods), { threshold: 4, quiet: 5 }];
  const [split, joined] = ["split", "join"].map((gaps) => resultOf(text, { ...wish, gaps }).entry.fit.peaks);
  const { message, remedy } = noteOf("episodes-cut", text, wish);
  expect(message).toContain(`of the ${split} peaks`);
  expect(Math.abs(parseInt(message.match(/\d+/)[0]) - (split - joined))).toBeLessThan(0.1 * joined);
  expect(noteOf("episodes-cut", text, withFlags(analysed(text, wish).request, usesIn(remedy)))).toBeUndefined();
  expect(noteOf("episodes-cut", holed(DAILY), wish)).toBeUndefined();
});

test("depths are never summed over the wet days alone", () => {
  const rain = dated(
    DAILY.map((value) => Math.max(0, value - 1)),
    "Rain (mm)",
  );
  expect([false, true].map((dropZeros) => isRain(resultOf(rain, { dropZeros }).fitter))).toEqual([true, false]);
  expect(() => resultOf(rain, { dropZeros: true, also: ["durations"] })).toThrow(/with its zeros/);
});

test.each([
  ["record-left-out", DAILY.with(-1, 30), { covariate: "time" }],
  ["record-left-out", DAILY.with(-1, 30), { model: "lp3", fit: "moments" }],
  ["other-model", DAILY.slice(0, 2000), { model: "lp3", fit: "moments" }],
])("the remedy of %s undoes the options that peaks cannot have (%#)", (code, values, wish) => {
  const { entry, fitter } = resultOf(dated(values), wish);
  const { remedy } = entry.notes.find((note) => note.code === code);
  const { fit } = resultOf(dated(values), withFlags(fitter.request, usesIn(remedy))).entry;
  expect(fit).toMatchObject({ model: "gpd", reason: null });
});

test("a cap is named as the reason for no fit, and an idle threshold as idle", () => {
  const capped = dated([...drawn("gpd", 4400, -0.9, 1)].map((value) => Math.min(value, 1.07)));
  expect(resultOf(capped).entry.fit.reason).toMatch(
    /1\.07, is shared by \d+ of the 4,400 values, as at a floor or a cap/,
  );
  const notes = ["gpd", "gev"].map((model) => noteOf("threshold-unused", dated(DAILY), { model, threshold: 4 }));
  expect(notes.map(Boolean)).toEqual([false, true]);
});

test("a duration without a depth says why", () => {
  const { table } = durationBlocks(resultOf(dated(DAILY.slice(0, 1100), "Rain (mm)"))).find((block) => block.table);
  expect(table.footnote).toMatch(/No depth for \d+ days\. No threshold .* can be fitted\.$/);
});
