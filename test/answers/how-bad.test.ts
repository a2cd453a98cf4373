import { afterEach, expect, test, vi } from "vitest";
import { designChoices, howBad } from "../../src/answers/how-bad";
import { METHODS } from "../../src/core/return-levels/methods";
import { answerSentence } from "../../src/display/answer";
import { DESIGN_CHOICES } from "../../src/options/choices";
import { drawn } from "../core/return-levels/literal";
import { analysed, dated, lines } from "../support/data";

const yearly = (values, first = 1951) =>
  lines(["Year,Flow,Index", ...values.map((value, i) => `${first + i},${value},${Math.sin(i).toFixed(2)}`)]);
const STEADY = [...drawn("gev", 60, 0.1, 1)].map((value) => 300 + 100 * value);
const RISING = STEADY.map((value, i) => value + 8 * i);
const DAILY = [...drawn("gpd", 4400, 0.1, 1)];

function settled(text, wish = {}) {
  const input = analysed(text, { column: "Flow", ...wish });
  const open = DESIGN_CHOICES.filter((choice) => !(choice in wish));
  return { ...input, request: { ...input.request, ...designChoices(input, open) } };
}
const said = (...call) => answerSentence(howBad(settled(...call)).answer);

afterEach(() => vi.restoreAllMocks());

test.each([
  ["fit", dated(DAILY)],
  ["fitMoving", yearly(RISING)],
])("the choice and the card share one %s, which is made again when an option changes", (name, text) => {
  const fit = vi.spyOn(METHODS.prior, name);
  const input = settled(text);
  const { design } = howBad(input);
  expect(fit).toHaveBeenCalledTimes(1);
  const change = name === "fit" ? { perYear: 360 } : { at: 1960 };
  const changed = howBad({ ...input, request: { ...input.request, ...change } }).design;
  expect(changed.value).toBeLessThan(design.value);
});

test("under the absolute tail, the worst fall has the period of its size", () => {
  const [ofRises, ofFalls] = [DAILY, DAILY.map((value) => -value)].map(
    (values) => howBad(settled(dated(values), { tail: "absolute" })).worst,
  );
  expect(ofRises.period).toBeGreaterThan(2);
  expect(ofFalls).toEqual({ ...ofRises, value: -ofRises.value });
});

test("the card says when its period holds, and names the prior only where there is one", () => {
  expect(said(yearly(RISING))).toMatch(/: now about once[^]*level in 2010: the fit follows a trend, with a prior/);
  expect(said(yearly(RISING), { covariate: "time", at: 1960 })).toMatch(/: in 1960 about once/);
  expect(said(yearly(STEADY), { covariate: "Index", at: 0 })).toMatch(/: at Index = 0 about once/);
  expect(said(yearly(STEADY), { model: "gumbel", fit: "prior" })).toMatch(/Fitted to 60 yearly extremes\./);
});

test("a threshold that leaves too few peaks is not passed over for another model", () => {
  expect(said(dated(DAILY), { threshold: 100 })).toMatch(/The threshold leaves 0 peaks/);
});

test("peaks that are sorted by size have no trend, unless their years say so", () => {
  const sorted = STEADY.toSorted((a, b) => a - b);
  const [ranked, asDrawn] = [sorted, STEADY].map((values) => howBad(settled(yearly(values, 1))));
  expect([ranked.design, ranked.cautions]).toEqual([asDrawn.design, []]);
  expect(said(yearly(sorted.toReversed(), 1), { covariate: "time" })).toMatch(/sorted by size/);
  expect(said(yearly(sorted))).toMatch(/follows a trend/);
});

test("a low flow below zero is not left to stand alone", () => {
  // This shape ends at 2.5, and Gumbel's tail goes on.
  const lows = [...drawn("gev", 30, -0.4, 1)].map((value) => 2.5 - value);
  expect(said(yearly(lows), { tail: "lower", model: "gumbel" })).toMatch(
    /^-[^]*is negative, though no value of the record is/,
  );
});
