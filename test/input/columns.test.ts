import { describe, expect, test } from "vitest";
import { daily, isoDay, level, levels, linesOf, open, read, refusal } from "./tables";

describe("the default column", () => {
  test.for([
    ["t,value", (i) => `${i + 1},${level(i)}`, "value"],
    ["Date,Open,High,Low,Close,Adj Close,Volume", (i) => `${isoDay(i)}${`,${level(i)}`.repeat(6)}`, "Close"],
    ["n,site_no,year,month,day,QC,x", (i) => `${i},4711,2021,3,${i + 1},${i % 3},${level(i)}`, "x"],
    ["Date,height above sea,x", (i) => `${isoDay(i)},38.5,${level(i)}`, "x"],
    ["Date,T,x", (i) => `${isoDay(i)},${level(i)},${level(i)}`, "T"],
    ["T,x", (i) => `${level(i)},${level(i)}`, "T"],
    ["Date,min,max", (i) => `${isoDay(i)},${(i * 7) % 10},${level(i)}`, "min"],
    ["Time (s),x", (i) => `${i / 10},${level(i)}`, "x"],
    ["Date,elapsed share,x", (i) => `${isoDay(i)},${i / 365},${level(i)}`, "x"],
    ["data,x", (i) => `${1000 * level(i) + 8000},${level(i)}`, "data"],
    ["x,obs", (i) => `${level(i)},${i}`, "x"],
  ])("of %s", ([header, line, name]) => {
    const { column, note } = read(`${header}\n${linesOf(25, line)}`);
    expect(column).toBe(name);
    expect(note("default-column")).toContain(name);
  });

  test.for([
    ["a,b,c,d", (open, close) => [open, Math.max(open, close) + 1, Math.min(open, close) - 1, close], "d"],
    ["a,b,c,d", (open, close) => [close, open, Math.max(open, close) + 1, Math.min(open, close) - 1], "a"],
    ["a,b,c,d", (open, close) => [open, close, Math.max(open, close) + 1, Math.min(open, close) - 1], "b"],
  ])("is the close among open, high and low under any names, case %#", ([header, bar, name]) => {
    const price = (i) => 100 + level(i) + ((i * i) % 7);
    expect(read(`Date,${header}\n${linesOf(40, (i) => `${isoDay(i)},${bar(price(i), price(i + 1))}`)}`).column).toBe(
      name,
    );
  });

  test("is no third coordinate", () => {
    const row = (i) => [isoDay(i), ...[0, 1, 2, 3].map((k) => level(i + k))].join();
    expect(read(`Zeit,Lat,Lon,Tiefe,ML\n${linesOf(25, row)}`).column).toBe("ML");
    expect(read(`Date,depth,a,b,c\n${linesOf(25, row)}`).note("default-column")).toMatch(
      /"depth" is .* runners-up are "a", "b", "c"/,
    );
  });

  test("is never an identifier", () => {
    expect(refusal(() => read(`Date,station_id\n${linesOf(5, (i) => `${isoDay(i)},12`)}`)).code).toBe(
      "no-numeric-column",
    );
    expect(refusal(() => read("name,colour\nann,red\nbob,blue\n")).code).toBe("no-numeric-column");
  });

  test("may begin far below the first rows", () => {
    const text = daily([...Array(6000).fill(""), ...levels(10)]);
    expect(open(text).columns.map(({ role }) => role)).toEqual(["time", "value"]);
    expect(read(text).values).toEqual(levels(10));
  });
});

test("a column is named by its exact spelling, in any case, or by position", () => {
  const dataset = open("MM,mm,3\n1.5,2.5,x\n3.5,4.5,y\n");
  expect(["mm", "Mm", " 2 ", "3"].map((name) => dataset.column(name).position)).toEqual([2, 1, 2, 3]);
});

test("a price is named like one, is positive and wanders", () => {
  const isPrice = (name, value) =>
    open(`Date,${name}\n${linesOf(60, (i) => `${isoDay(i)},${value(i)}`)}`).looksLikePrice({});
  const wandering = (i) => 100 + i + level(i);
  expect([
    isPrice("Close", wandering),
    isPrice("High", wandering),
    isPrice("Close", level),
    isPrice("Close", (i) => i - 1),
  ]).toEqual([true, false, false, false]);
  const stacked = `Date,Ticker,Close\n${linesOf(120, (i) => `${isoDay(i >> 1)},${"AB"[i % 2]},${wandering(i) * (i % 2 ? 9 : 1)}`)}`;
  expect(open(stacked).looksLikePrice({})).toBe(true);
});

test("only a new column costs another pass", () => {
  const dataset = open(
    `Date,Site,Close,a,b\n${linesOf(90, (i) => `${isoDay(i)},X,${level(i)},${i % 7}.5,${i % 9}.5`)}`,
  );
  expect([dataset.columns.length, dataset.passes]).toEqual([5, 0]);
  dataset.stacking({});
  dataset.looksLikePrice({});
  const first = [...dataset.load({}).series.values];
  dataset.load({ transform: "log-returns", from: "2021-04", months: [4], gaps: "join", dropZeros: true });
  expect([[...dataset.load({}).series.values], dataset.passes]).toEqual([first, 1]);
  dataset.preload(["a", "b"]);
  dataset.load({ column: "b" });
  expect(dataset.passes).toBe(2);
});

test("the summary covers every column in one pass", () => {
  const dataset = open(
    `Date,Note,Flow,Spare\n${linesOf(4, (i) => `${isoDay(i)},${i ? "ok" : ""},${[1.5, -999, 3.5, 2][i]},`)}`,
  );
  const { columns, rows, notes } = dataset.summarize();
  expect(columns.map(({ role, valid, missing, min, max }) => [role, valid, missing, min, max])).toEqual([
    ["time", 4, 0, null, null],
    ["text", 3, 1, null, null],
    ["value", 3, 1, 1.5, 3.5],
    ["empty", 0, 4, null, null],
  ]);
  expect([rows, notes.map(({ code }) => code), dataset.passes]).toEqual([4, ["missing-codes"], 1]);
});

describe("under names that say nothing", () => {
  const closeOn = (i) => 100 + level(i);
  const bar = (i) => ({ o: closeOn(i - 1) + 0.1, h: 120 + level(i), l: 80 + level(i), c: closeOn(i) });

  test.for(["ohlc", "cohl", "ochl", "lhoc", "chlo"])(
    "the close is found in the order %s, either way in time",
    (order) => {
      const row = (i) => [isoDay(i), ...Array.from(order, (part) => bar(i)[part])].join(",");
      const header = `Tarih,${Array.from(order, (part) => `x${part}`)}\n`;
      const columns = [row, (i) => row(39 - i)].map((line) => read(header + linesOf(40, line)).column);
      expect(columns).toEqual(["xc", "xc"]);
    },
  );

  test("the places of events are passed over, but not fine measurements at regular times", () => {
    const table = (day) =>
      `Tarih,xa,xb,xc,xd\n${linesOf(40, (i) => `${isoDay(day(i))},${level(i) + 30}17,${level(i + 3)}42,${level(i + 1)},${level(i + 5)}`)}`;
    expect([read(table((i) => i * i)).column, read(table((i) => i)).column]).toEqual(["xd", "xa"]);
  });
});

describe("a buoy's columns keep their order, but are no bar of prices", () => {
  const height = (i) => (1 + ((i * 7) % 11) * 0.13).toFixed(2);
  const period = (i) => (6 + ((i * 3) % 7) * 0.4).toFixed(2);
  const seldom = (i, cell) => (i % 6 === 1 ? cell : "99.00");
  test.for([
    ["all measured", (i) => [height(i), period(i), period(i + 3), 250 + ((i * 37) % 90)]],
    ["mostly codes", (i) => [height(i + 5), "99.0", seldom(i, height(i)), seldom(i, period(i)), "99.00"]],
  ])("%s", ([, cells]) => {
    const names = ["a", "b", "c", "d", "e"].slice(0, cells(0).length);
    const rows = Array.from({ length: 120 }, (_, i) => [isoDay(i), ...cells(i)].join());
    expect(read([["date", ...names].join(), ...rows].join("\n")).column).toBe("a");
  });
});
