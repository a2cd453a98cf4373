import { expect, test } from "vitest";
import { parseRequest } from "../../src/analysis/session/request";
import { Session } from "../../src/analysis/session/session";
import { choicesFor } from "../../src/answers/series-choices";
import { compare } from "../../src/sections/compare/comparison";
import { analysed, dated, draw, stacked } from "../support/data";

const choices = (text, wish = {}) => choicesFor(new Session({ kind: "text", text }), parseRequest(wish), ["column"]);
const positive = draw("mm", 600).map((x) => x + 1);

test("a new level ranks nothing again, and a new estimator, tail or transform parses nothing again", () => {
  const { session, request, subject } = analysed(dated(positive));
  const { ranking } = subject;
  const dataset = session.dataset(request);
  expect(session.subject({ ...request, level: { by: "top", value: 9 }, estimators: ["runs:9"] }).ranking).toBe(ranking);
  for (const change of [{ tail: "lower" }, { transform: "log-returns" }, { from: "2001-03-01" }]) {
    expect(session.subject({ ...request, ...change })).not.toBe(subject);
  }
  expect(session.dataset(request)).toBe(dataset);
  expect(dataset.passes).toBe(1);
  expect([...session.subject(request).series.values]).toEqual(positive);
});

test("a price starts on log-returns, unless the user has chosen", () => {
  let price = 100;
  const prices = draw("garch", 600).map((x) => (price *= Math.exp(x / 100)));
  expect(choices(dated(prices, "Close"))).toMatchObject({
    guesses: [{ code: "price" }],
    request: { transform: "log-returns" },
  });
  expect(choices(dated(prices, "Close"), { transform: "none" })).toMatchObject({
    guesses: [],
    request: { transform: "none" },
  });
  expect(choices(dated(positive)).request).toMatchObject({ column: "Flow", transform: "none" });
});

test("stacked series start on the first, and keep offering the others", () => {
  const groupings = [{ column: "Station", values: ["North", "South"] }];
  const where = (value) => [{ column: "Station", value }];
  expect(choices(stacked(100))).toMatchObject({ groupings, request: { where: where("North") } });
  expect(choices(stacked(100), { where: where("South") })).toMatchObject({
    groupings,
    request: { where: where("South") },
  });
});

test("a column that has gone still leaves the others to choose from", () => {
  expect(choices(dated(positive), { column: "Depth" }).columns.map(({ name }) => name)).toEqual(["Date", "Flow"]);
});

test("a comparison gives each group and tail what it gives alone, at one quantile", () => {
  const north = { column: "Flow", where: [{ column: "Station", value: "North" }], level: { by: "top", value: 80 } };
  const { session, request } = analysed(stacked(800), {
    ...north,
    compare: { groupBy: "Station", tails: ["upper", "lower"] },
  });
  const { rows, quantile } = compare({ session, subject: session.subject(request), request }, []);
  expect(quantile).toBe(0.9);
  expect(rows.map(({ label }) => label)).toEqual(
    ["North", "South"].flatMap((name) => [`Flow · ${name} · upper tail`, `Flow · ${name} · lower tail`]),
  );
  const { subject } = analysed(dated(draw("iid", 800, 2)), { tail: "lower" });
  expect(rows[3].result).toMatchObject({
    level: subject.cut({ by: "quantile", value: 0.9 }).level,
    automatic: subject.automatic(0.95),
  });
});
