import fs from "node:fs";
import { describe, expect, it } from "vitest";
import { cautionsAtLevel } from "../../src/analysis/advice/cautions";
import { parseRequest } from "../../src/analysis/session/request";
import { Session } from "../../src/analysis/session/session";
import { orProblem, Problem } from "../../src/core/problem";
import { usesIn, withFlags } from "../../src/options/flags";
import { built } from "../core/automatic/samples";
import { column, dated, day, draw, lines } from "../support/data";
import { hasRealData, realFile } from "../support/shared";

const notesFor = (session, request) => cautionsAtLevel(session.subject(request), request);

/** Follows every remedy, and every remedy that comes after it. Returns those of the first notes. */
function followed(session, request, depth = 0) {
  expect(depth).toBeLessThan(6);
  const notes = notesFor(session, request);
  for (const { code, remedy, alternative } of depth === 0 ? notes : notes.slice(0, 1)) {
    for (const words of [remedy, alternative?.remedy].filter(Boolean)) {
      const next = parseRequest(withFlags(request, usesIn(words)));
      expect(
        notesFor(session, next).map((note) => note.code),
        words.join(" "),
      ).not.toContain(code);
      followed(session, next, depth + 1);
    }
  }
  return Object.fromEntries(notes.map(({ code, remedy }) => [code, remedy?.join(" ")]));
}

const remediesOf = (text, wish = {}) => followed(new Session({ kind: "text", text }), parseRequest(wish));
const values = (valueAt, n = 4000) => [...built(n, valueAt).values];
const season = (t, period = 365.25) => Math.sin((2 * Math.PI * t) / period);
const seasonal = values((t, noise) => 10 + noise + 2 * season(t));
const walk = values((_t, noise, previous) => previous + noise);

describe("following a remedy ends its note", () => {
  it.each([{}, { tail: "lower" }, { tail: "absolute" }, { months: [4, 5, 6, 7] }, { months: [11, 12, 1] }])(
    "for seasons, with %j",
    (wish) => expect(remediesOf(dated(seasonal), wish)).toEqual({ seasons: "--adjust year" }),
  );

  it("for seasons and a trend", () => {
    const text = dated(seasonal.map((x, t) => x + t / 1000));
    expect(remediesOf(text)).toEqual({ trend: "--adjust trend", seasons: "--adjust year" });
  });

  it("for a cycle that shows only once another is gone", () => {
    const text = dated(values((t, noise) => noise + 3 * season(t) + season(t, 29.5)));
    expect(remediesOf(text)).toEqual({ seasons: "--adjust year,cycle:29.5" });
  });

  it("for a cycle in rows without dates, some of them empty", () => {
    const cells = values((t, noise) => noise + 2 * season(t, 50)).map((x, t) => (t % 330 === 7 ? "NA" : x));
    expect(remediesOf(column(cells))).toEqual({ seasons: "--adjust cycle:50" });
  });

  it("for a level in the data's units, which as many values pass afterwards", () => {
    const session = new Session({ kind: "text", text: dated(seasonal) });
    const request = parseRequest({ level: { by: "level", value: 13 } });
    const next = parseRequest(withFlags(request, usesIn(followed(session, request).seasons.split(" "))));
    const [before, after] = [request, next].map((one) => session.subject(one).cut(one.level).level.exceedances);
    expect([after, next.adjust]).toEqual([before, ["year"]]);
  });

  it.each([
    { by: "quantile", value: 0.95 },
    { by: "top", value: 200 },
    { by: "level", value: 3 },
  ])("for ties, with the level by $by", (level) => {
    const { ties } = remediesOf(column(values((_t, noise) => Math.round(2 * noise))), { level });
    expect(ties.split(" ")[0]).toBe(`--${level.by}`);
  });

  it("for short segments, which are joined only across short gaps", () => {
    const holed = (length) => dated(draw("iid", 4000).map((x, t) => (t % 50 < length ? "" : x)));
    const estimators = ["runs:3", "runs:9"];
    expect(remediesOf(holed(1), { estimators })).toEqual({ "short-segments": "--gaps join" });
    expect(remediesOf(holed(15), { estimators })).toEqual({ "short-segments": "--estimators runs:3" });
  });

  it("for volatility that is taken from echoes", () => {
    expect(remediesOf(dated(draw("mm", 4000)), { adjust: ["trend", "volatility"] })).toEqual({
      "not-returns": "--adjust none,trend",
    });
  });
});

describe("changes are advised", () => {
  const prices = walk.map((x) => 100 * Math.exp(x / 100));

  it("for a price", () => {
    expect(remediesOf(dated(prices, "Close"))).toEqual({ trend: "--transform log-returns" });
  });

  it("as differences, for a quote on trading days that has been negative", () => {
    const rows = walk.map((x, t) => `${day(7 * Math.floor(t / 5) + (t % 5))},${x - 10}`);
    expect(remediesOf(lines(["Date,WTI", ...rows]))).toEqual({ trend: "--transform differences" });
  });

  it("not for a flow that moves in the same way", () => {
    expect(remediesOf(dated(prices))).toHaveProperty("trend", expect.not.stringContaining("--transform"));
  });
});

describe.skipIf(!hasRealData)("on real files", () => {
  const listed = hasRealData ? JSON.parse(fs.readFileSync(realFile("expected.json"), "utf8")) : [];
  const more = ["fort.csv", "rain.csv", "wooster.csv", "cheeseboro.csv", "newlyn.csv", "portpirie.csv"];
  const wishes = [{}, { tail: "lower" }, { months: [6, 7, 8] }, { months: [12, 1, 2] }, { months: [3, 4, 9, 10] }];

  it.each([...listed, ...more.map((file) => ({ file }))])("every remedy for $file ends its note", (entry) => {
    const session = new Session({ kind: "file", path: realFile(entry.file) });
    const [name, value] = entry.where?.split("=") ?? [];
    const isPrice = /Close|Price|Schlusskurs|WTI/.test(entry.column);
    const requests = wishes
      .map((wish) => parseRequest({ ...wish, column: entry.column, where: name && [{ column: name, value }] }))
      .filter((request) => !(orProblem(() => session.subject(request)) instanceof Problem));
    const remedies = requests.map((request) => followed(session, request));
    expect(Object.values(remedies[0]).join().includes("--transform")).toBe(isPrice);
  });
});
