import { describe, expect, test } from "vitest";
import { daily, DAY, isoDay, level, levels, linesOf, open, read, refusal } from "./tables";

const timed = (times) => `Time,Flow\n${linesOf(times.length, (i) => `${times[i]},${level(i)}`)}`;
const onDays = (days) => timed(days.map((day) => isoDay(day)));
const upTo = (count) => Array.from({ length: count }, (_, i) => i);

describe("order", () => {
  test("newest first is reversed, with the lines", () => {
    expect(read(onDays([2, 1, 0]), { column: "Flow" })).toMatchObject({
      values: levels(3).reverse(),
      lines: [4, 3, 2],
      codes: ["reversed"],
    });
  });

  test("unsorted rows are sorted", () => {
    expect(read(onDays([1, 3, 0, 2]), { column: "Flow" })).toMatchObject({ lines: [4, 2, 5, 3], codes: ["sorted"] });
  });

  test("repeated times are kept and counted", () => {
    const { lines, note } = read(onDays([3, 2, 1, 1, 0]));
    expect(lines).toEqual([6, 5, 4, 3, 2]);
    expect(note("repeated-times")).toContain("1 row");
  });

  test("the hour that autumn repeats is not shuffled", () => {
    const clocks = ["01:30", "02:00", "02:30", "02:00", "02:30", "03:00"];
    expect(read(timed(clocks.map((clock) => `2021-10-31 ${clock}`)))).toMatchObject({
      values: levels(6),
      bounds: [0, 6],
    });
    expect(read(timed(clocks.map((clock) => `2021-10-20 ${clock}`))).codes).toContain("sorted");
  });
});

describe("gaps", () => {
  test("split a series, unless joined", () => {
    const text = onDays([0, 1, 2, 3, 4, 5, 6, 8, 9]);
    expect([read(text).bounds, read(text, { gaps: "join" }).bounds]).toEqual([
      [0, 7, 9],
      [0, 9],
    ]);
  });

  test("follow the step of the values, not of the rows", () => {
    const { bounds, time, missing } = read(daily(upTo(30).map((i) => (i % 3 ? "" : level(i)))));
    expect([bounds, time.step, missing]).toEqual([[0, 10], 3 * DAY, 20]);
  });

  test("in a series without weekends are longer than a week", () => {
    const weekdays = upTo(60).filter((day) => day % 7 < 5);
    expect(read(onDays(weekdays.filter((day) => day < 14 || day > 17))).bounds).toHaveLength(2);
    expect(read(onDays(weekdays.filter((day) => day < 14 || day > 18))).bounds).toHaveLength(3);
  });

  test("are not made by uneven months and years", () => {
    const months = upTo(30).map((i) => new Date(Date.UTC(2019, i + 1, 0)).toISOString().slice(0, 10));
    expect(read(timed(months))).toMatchObject({ bounds: [0, 30], warnings: [], decided: { step: "1 month" } });
    expect(read(timed(months.toSpliced(10, 1))).bounds).toEqual([0, 10, 29]);
    expect(read(`Year,Flow\n${linesOf(9, (i) => `${1999 + i},${level(i)}`)}`)).toMatchObject({
      bounds: [0, 9],
      decided: { step: "1 year" },
    });
  });

  test("separate the sessions of a market", () => {
    const bars = upTo(24).map((i) => `${isoDay(i >> 3)} ${9 + (i % 8)}:30`);
    expect(read(timed(bars))).toMatchObject({ bounds: [0, 8, 16, 24], warnings: [] });
  });

  test("are not made by the hour that spring skips", () => {
    const hours = (date, zone = "") => timed(["00", "01", "03", "04", "05"].map((hour) => `${date}T${hour}:00${zone}`));
    expect(
      [hours("2021-03-28"), hours("2021-03-28", "Z"), hours("2021-03-21")].map((text) => read(text).bounds.length - 1),
    ).toEqual([1, 2, 2]);
  });

  test("irregular steps are a warning", () => {
    expect(read(onDays([0, 1, 9, 12, 30, 31, 45, 50, 80])).warnings).toEqual(["irregular-steps"]);
  });
});

describe("filters", () => {
  const text = onDays(upTo(700));

  test.for([
    [{ from: "2021-03-05", to: "2021-03-07" }, "2021-03-05", "2021-03-07"],
    [{ from: "2022", to: "2022" }, "2022-01-01", "2022-12-31"],
    [{ from: "2021-06", to: "2021-12" }, "2021-06-01", "2021-12-31"],
    [{ lines: [3, 5] }, "2021-03-02", "2021-03-04"],
  ])("%j is inclusive", ([selection, first, last]) => {
    const { times, rows } = read(text, selection);
    expect([times[0], times.at(-1), rows]).toEqual([first, last, times.length]);
  });

  test("a bare date includes its whole day, as the file writes it", () => {
    const zoned = timed(["2021-03-01T22:00-05:00", "2021-03-01T23:00-05:00", "2021-03-02T00:00-05:00"]);
    expect([read(zoned, { to: "2021-03-01" }).rows, read(zoned, { to: "2021-03-02T03:00Z" }).rows]).toEqual([2, 1]);
  });

  test("each season is a segment, also across New Year and with gaps joined", () => {
    const { bounds, codes } = read(text, { months: [12, 1], gaps: "join" });
    expect([bounds, codes.includes("gaps-joined")]).toEqual([[0, 62, 122], false]);
  });

  test.for([
    [{ from: "2030" }, "data", "from 2021-03-01 to 2023-01-29"],
    [{ lines: [900, 950] }, "data", "lines 2 to 701"],
    [{ where: [{ column: "Flow", value: "x" }] }, "data", '"1.25"'],
    [{ to: "01/02/2021" }, "usage", "year first"],
    [{ to: "2021-02-30" }, "usage", "not a date"],
    [{ from: "2022", to: "2021" }, "usage", "after it ends"],
    [{ months: [13] }, "usage", "1 to 12"],
    [{ column: "Stage" }, "usage", '"Time", "Flow"'],
  ])("%j is refused", ([selection, kind, words]) => {
    expect(refusal(() => read(text, selection))).toMatchObject({ kind, message: expect.stringContaining(words) });
  });

  test("dates need a time column", () => {
    expect(refusal(() => read("x\n1\n2\n", { from: "2020" })).code).toBe("no-time-column");
  });
});

describe("transforms", () => {
  const text = daily([100, 110, 110, 99.5, 80, 40, "", 10, 20, "", 7]);

  test("stay inside segments, and keep the later line", () => {
    expect(read(text, { transform: "differences" })).toMatchObject({
      values: [10, 0, -10.5, -19.5, -40, 10],
      bounds: [0, 5, 6],
      lines: [3, 4, 5, 6, 7, 10],
    });
    expect(read(text, { transform: "returns" }).values.slice(4)).toEqual([-50, 100]);
    expect(read(text, { transform: "log-returns" }).values[5]).toBeCloseTo(100 * Math.LN2, 12);
  });

  test("keep the row of each value when there are no dates", () => {
    const cells = [1, 2, "NA", 4, 7];
    for (const [header, row] of [
      ["x", (i) => cells[i]],
      ["t,x", (i) => `${10 * i},${cells[i]}`],
    ]) {
      expect([...read(`${header}\n${linesOf(5, row)}`, { transform: "differences" }).rowIndices]).toEqual([1, 4]);
    }
  });

  test("dropped zeros make no gap", () => {
    const { bounds, times } = read(text, { transform: "differences", dropZeros: true });
    expect([bounds, times[1]]).toEqual([[0, 4, 5], isoDay(3)]);
  });

  test.for([
    [[5, -3, 4], { transform: "log-returns" }, "non-positive", "-3 on line 3"],
    [[0, 3, 4], { transform: "log-returns" }, "non-positive", "0 on line 2"],
    [[5, 0, 4], { transform: "returns" }, "return-from-zero", "0 on line 3"],
    [[5], { transform: "differences" }, "no-values", "no two values"],
    [[0, 0], { dropZeros: true }, "no-values", "zeros"],
  ])("%j with %j is refused", ([cells, selection, code, words]) => {
    expect(refusal(() => read(daily(cells), selection))).toMatchObject({
      code,
      message: expect.stringContaining(words),
    });
  });
});

describe("stacked series", () => {
  const stacked = (key, labels, place) =>
    `Date,${key},Flow\n${linesOf(40, (i) => {
      const [day, group] = place(i);
      return `${isoDay(day)},${labels[group]},${level(i)}`;
    })}`;
  const inBlocks = (i) => [i % 20, Math.floor(i / 20)];
  const inTurns = (i) => [i >> 1, i % 2];

  test.for([
    ["in blocks", "Ticker", ["B", "A"], inBlocks],
    ["in turns, under any name", "Pegel", ["B", "A"], inTurns],
    ["under numbers", "depth", ["10", "20"], inTurns],
    ["one after the other", "station_id", ["7", "8"], (i) => [i, Math.floor(i / 20)]],
  ])("%s are not pooled", ([, key, labels, place]) => {
    const text = stacked(key, labels, place);
    expect(open(text).stacking({})).toEqual({ column: key, values: labels });
    expect(refusal(() => read(text))).toMatchObject({ code: "stacked", flags: ["--where", "--group-by"] });
    expect(read(text, { where: [{ column: key.toUpperCase(), value: labels[1].toLowerCase() }] })).toMatchObject({
      column: "Flow",
      rows: 20,
      bounds: [0, 20],
    });
  });

  test("may be pooled by naming each", () => {
    const where = ["7", "8"].map((value) => ({ column: "Site", value }));
    expect(
      read(
        stacked("Site", ["007", "008"], (i) => [i, Math.floor(i / 20)]),
        { where },
      ).rows,
    ).toBe(40);
  });

  test("by two keys need both", () => {
    const text = `Date,Site,Kind,Flow\n${linesOf(80, (i) => `${isoDay(i >> 2)},${"AB"[i % 2]},${"xy"[(i >> 1) % 2]},${level(i)}`)}`;
    expect(open(text).stacking({ where: [{ column: "Site", value: "A" }] })).toEqual({
      column: "Kind",
      values: ["x", "y"],
    });
  });

  test("without times are found by name, or suspected from blocks", () => {
    const text = (key) => `${key},Flow\n${linesOf(40, (i) => `${i < 20 ? "A" : "B"},${level(i)}`)}`;
    expect(refusal(() => read(text("Station"))).code).toBe("stacked");
    expect(read(text("Pegel")).warnings).toEqual(["possibly-stacked"]);
  });

  test("one mistyped label is a warning, not a second series", () => {
    expect(read(stacked("Site", ["ABC", "abc"], (i) => [i, Number(i === 7)]))).toMatchObject({
      rows: 40,
      warnings: ["possibly-stacked"],
    });
  });

  test("a changing flag is no key", () => {
    expect(open(stacked("Remark", ["final", "draft"], (i) => [i, Math.floor(i / 20)])).stacking({})).toBeNull();
  });

  test("groups follow the selection", () => {
    const dataset = open(stacked("Site", ["B", "A"], (i) => [i, Math.floor(i / 20)]));
    expect([dataset.groups("site", {}).values, dataset.groups("2", { from: isoDay(25) }).values]).toEqual([
      ["B", "A"],
      ["A"],
    ]);
  });
});
