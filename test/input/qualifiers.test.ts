import { describe, expect, test } from "vitest";
import { censoredLevelNotes } from "../../src/series/values/censoring";
import { daily, level, levels, read } from "./tables";

const cells = (list, options = {}, above = "") => read(above + daily(list, ";"), {}, options);
/** Forty different values from 20.5 up. */
const SPREAD = Array.from({ length: 40 }, (_, i) => 20.5 + ((i * 17) % 40));
const RAIN = SPREAD.flatMap((value) => [0, value - 19.5]);

describe("a flag keeps its number", () => {
  test.for([
    "7.5*",
    "7,5 #",
    "7.5e",
    "7.5 E",
    "7.5(E)",
    "7.5 (geschätzt)",
    "e7.5",
    "*7.5",
    "[7.5]",
    "7.5 )",
    "7.5 A",
    "7.5s",
    "7.5M",
    "7.5 B",
    "7.5K",
    "7,5 р",
    "7.5 est.",
  ])("%s", (cell) => {
    const { values, warnings, decided } = cells([1, 2, cell, 9, 8, 7]);
    expect([values, warnings]).toEqual([[1, 2, 7.5, 9, 8, 7], []]);
    expect(decided.flagged).toContain("kept as written");
  });

  test("also when every number has one", () => {
    expect(cells(["110 A", "95 P", "120 A", "80 A", "70 A"])).toMatchObject({
      values: [110, 95, 120, 80, 70],
      warnings: [],
    });
  });

  test("also through a long winter of ice", () => {
    expect(cells([52.5, 61.5, "3.1B", "2.9B", "2.8B"]).values).toEqual([52.5, 61.5, 3.1, 2.9, 2.8]);
  });

  test("unless flagged numbers are to be missing, or multiplied", () => {
    const list = [1, 2, "3*", "4M", 5, 6];
    expect(cells(list, { flagged: "missing" })).toMatchObject({ values: [1, 2, 5, 6], warnings: [] });
    expect(cells(list, { flagged: "multiply" })).toMatchObject({ values: [1, 2, 3, 4e6, 5, 6], warnings: [] });
  });
});

test.for([
  [
    ["1.5M", "2.5M", 0],
    [1.5e6, 2.5e6, 0],
  ],
  [
    ["1.5M", "800.5K", 950],
    [1.5e6, 800_500, 950],
  ],
  [
    [850_000, 920_000, "1.2M"],
    [850_000, 920_000, 1.2e6],
  ],
])("letters multiply in %j", ([list, values]) => {
  expect(cells(list).values).toEqual(values);
});

describe("a cell known to be small", () => {
  test.for([
    ["Trace", 0],
    ["tr", 0],
    ["Spur", 0],
    ["Ip", 0],
    ["微量", 0],
    ["<LQ", 0],
    ["<0,5", 0.25],
    ["< 1", 0.5],
    ["≤1", 0.5],
  ])("%s is a low value", ([cell, value]) => {
    expect(cells([1, 2, cell, 3])).toMatchObject({ values: [1, 2, value, 3], bounds: [0, 4], warnings: [] });
  });

  test("is missing when that is asked for", () => {
    for (const options of [{ na: ["t"] }, { censored: "missing" }]) {
      expect(cells([1, 2, "T", 3, 4], options)).toMatchObject({ values: [1, 2, 3, 4], warnings: [] });
    }
  });

  test("is no trace among negative values", () => {
    expect(cells([-5, 2, "T", 3, 4]).warnings).toEqual(["unknown-tokens"]);
  });

  test.for([
    ["# RH = etmaalsom (in 0.1 mm) (-1 voor <0.05 mm)", -1, -1],
    ["Niederschlag; -0,1 = Spuren", -0.1, -0.1],
    ["# trace: 32700", 32_700, 0],
  ])("is named by the legend %s", ([legend, code, value]) => {
    const { values, warnings, note } = cells([...RAIN, code, code, code], {}, `${legend}\n`);
    expect([values, warnings]).toEqual([[...RAIN, value, value, value], []]);
    expect(note("small-values")).toContain(`"${code}" (3`);
  });

  test("is a warning where its true value matters", () => {
    const list = [35, "<31", 40, 52, "<31"];
    const { censoring } = cells(list);
    const warned = (tail, level) => censoredLevelNotes(censoring, tail, level).length;
    expect([warned("upper", 45), warned("upper", 20), warned("lower", 33)]).toEqual([0, 1, 1]);
    expect(read(daily(list), { transform: "differences" }).warnings).toEqual(["censored-changes"]);
    expect(censoredLevelNotes(cells([35, ">99", 40]).censoring, "upper", 38)).toHaveLength(1);
  });
});

describe("a code of any digits", () => {
  test.for([
    [SPREAD, [-200, -200, -200]],
    [SPREAD, [-200, -200]],
    [SPREAD, [-1, -1, -1]],
    [SPREAD, [-555, -555, -444, -444, -9999]],
    [
      [...SPREAD, -0.5],
      [-77, -77, -77],
    ],
    [SPREAD.map((value) => value - 30), [-200, -200, -200]],
    [SPREAD.map((value) => -value), [50, 50, 50]],
  ])("is missing, case %#", ([list, codes]) => {
    expect(cells([...list, ...codes])).toMatchObject({ values: list, warnings: [] });
  });

  test.for([
    ["a light frost", [...SPREAD.map((value) => value - 20.5), -1, -1, -1, -2, -2]],
    ["one far value", [...SPREAD, -60]],
    ["a cap", [...SPREAD, 150, 150, 150]],
  ])("is not %s", ([, list]) => {
    expect(cells(list)).toMatchObject({ values: list, warnings: [] });
  });

  test("is high only under a legend", () => {
    expect(cells([...SPREAD, 150, 150, 150], {}, "# Fehlwert: 150\n").values).toEqual(SPREAD);
    expect(cells([...levels(30), 11], {}, "# Missing on 11 days\n").values.at(-1)).toBe(11);
  });

  test("may be a trace in rain, so it stays with a warning whose remedy ends it", () => {
    const list = [...RAIN, -1, -1, -1, -999, level(0)];
    const { remedy } = cells(list).notes.find(({ code }) => code === "possible-code");
    expect(remedy).toEqual(["--na", "-999", "--na", "-1"]);
    expect(cells(list, { na: ["-999", "-1"] })).toMatchObject({ missing: 4, warnings: [] });
  });
});

test.for(["¹", " ²)", "①", "A e", " P:e"])("the mark %s is no part of its number", (mark) => {
  const cells = levels(30).map((value, i) => (i % 9 === 4 ? value + mark : value));
  expect(read(daily(cells))).toMatchObject({ values: levels(30), warnings: [] });
});

test.for(["3½", "10³"])("%s is not read as other digits", (cell) => {
  expect(read(daily([...levels(30), cell, 2]))).toMatchObject({
    values: [...levels(30), 2],
    warnings: ["unknown-tokens"],
  });
});

test("a limit may carry a flag", () => {
  expect(read(daily([...levels(30), "<0.5 U"]))).toMatchObject({ values: [...levels(30), 0.25], warnings: [] });
});

describe("a legend below the table", () => {
  const cells = RAIN.map((value, i) => (i === 30 ? -5 : i % 10 === 3 ? -2 : value));

  test.for(["\nNotes: -2 = trace\n-5 = missing\n", "# -2: Spuren\n# -5: Fehlwert\n"])("is read, case %#", (legend) => {
    expect(read(daily(cells) + legend)).toMatchObject({ values: cells.toSpliced(30, 1), warnings: [] });
  });

  test("leaves a warning where it is absent", () => {
    expect(read(daily(cells)).warnings).toContain("possible-code");
  });
});

test.for(["sem dados", "keine Daten", "non disponibile", "нет данных", "s.d."])("%s is a missing value", (word) => {
  expect(read(daily([1.5, 2, word, 4, 3, 2, 7]))).toMatchObject({ bounds: [0, 2, 6], warnings: [] });
});

test.for(["R 7.5", "#7.5"])("the flag of %s may stand first", (cell) => {
  expect(cells([...SPREAD, cell])).toMatchObject({ values: [...SPREAD, 7.5], warnings: [] });
});

describe("brackets", () => {
  const rare = [...SPREAD, "(27.5)"];

  test("are a minus sign where they are common", () => {
    expect(cells([1.5, "(2.5)", 3, "(4)"])).toMatchObject({ values: [1.5, -2.5, 3, -4], warnings: [] });
  });

  test("are a flag beside minus signs", () => {
    expect(cells([-1.5, "(2.5)", 3, "(-4)"])).toMatchObject({ values: [-1.5, 2.5, 3, -4], warnings: [] });
  });

  test("are a warning where they are rare, until they are settled", () => {
    expect(cells(rare).warnings).toEqual(["brackets"]);
    expect(cells(rare, { flagged: "keep" })).toMatchObject({ values: [...SPREAD, 27.5], warnings: [] });
    expect(cells(rare, { flagged: "negate" })).toMatchObject({ values: [...SPREAD, -27.5], warnings: [] });
  });
});

test("a word of doubt is a flag, and any other word is not", () => {
  expect(cells([...SPREAD, "7.5 douteux", "8.5 geschätzt"])).toMatchObject({
    values: [...SPREAD, 7.5, 8.5],
    warnings: [],
  });
  expect(cells([...SPREAD, "7.5 million", 2]).warnings).toEqual(["unknown-tokens"]);
});

test.for(["śl.", "n.n."])("%s is known to be small", (word) => {
  expect(cells([...RAIN, word, 2])).toMatchObject({ values: [...RAIN, 0, 2], warnings: [] });
});
