import { expect, test } from "vitest";
import { DAY, isoDay, level, levels, open, read, refusal } from "../input/tables";

const N = 30;
const list = (item, count = N) => Array.from({ length: count }, (_, i) => item(i));
const keyed = (key, item) => Object.fromEntries(list((i) => [key(i), item(i)]));
const ms = (i) => Date.parse(isoDay(i));
const days = list((i) => isoDay(i));
const usgs = (site, shift) => ({
  sourceInfo: { siteName: site, siteCode: [{ value: `0${shift}`, network: "NWIS" }] },
  variable: { variableName: "Streamflow", unit: { unitCode: "ft³/s" }, noDataValue: -999999 },
  values: [
    {
      value: list((i) => ({
        value: String(level(i) + shift),
        qualifiers: ["A"],
        dateTime: `${isoDay(i)}T00:00:00.000`,
      })),
    },
  ],
});
const bar = (i) => [level(i + 1), 20, 1, level(i)];

// The shapes are those of the services' answers.
test.for([
  [
    "USGS",
    { value: { queryInfo: { note: [{ value: "a" }, { value: "b" }] }, timeSeries: [usgs("A", 0)] } },
    "value",
    "ft³/s",
  ],
  [
    "Yahoo",
    {
      chart: {
        result: [
          {
            meta: { symbol: "X", validRanges: ["1d", "5d", "1mo"] },
            timestamp: list((i) => ms(i) / 1000),
            indicators: {
              quote: [{ volume: list((i) => 1e6 + i * i), close: levels(N) }],
              adjclose: [{ adjclose: levels(N) }],
            },
          },
        ],
        error: null,
      },
    },
    "close",
  ],
  [
    "Alpha Vantage",
    {
      "Meta Data": { "1. Information": "Daily" },
      "Time Series (Daily)": keyed(
        (i) => isoDay(N - 1 - i),
        (i) => ({ "1. open": String(level(i + 3)), "4. close": String(level(N - 1 - i)) }),
      ),
    },
    "4. close",
  ],
  [
    "NASA POWER",
    {
      geometry: { coordinates: [1.5, 2.5, 30] },
      properties: { parameter: { T2M: keyed((i) => isoDay(i).replaceAll("-", ""), level) } },
      parameters: { T2M: { units: "C", longname: "Temperature at 2 Meters" } },
    },
    "T2M",
    "°C",
  ],
  ["CoinGecko", { prices: list((i) => [ms(i), level(i)]), total_volumes: list((i) => [ms(i), 9e9 + i]) }, "prices"],
  ["Binance", list((i) => [ms(i), ...bar(i).map(String), "1000.5", ms(i + 1) - 1, 77]), undefined],
  ["Polygon", { ticker: "X", results: list((i) => ({ c: level(i), t: ms(i) })) }, "c"],
  [
    "ERDDAP",
    {
      table: {
        columnNames: ["time", "wvht"],
        columnTypes: ["String", "float"],
        columnUnits: ["UTC", "m"],
        rows: list((i) => [`${isoDay(i)}T00:00:00Z`, level(i)]),
      },
    },
    "wvht",
    "m",
  ],
  ["NOAA's space weather", [["time_tag", "Kp"], ...list((i) => [`${isoDay(i)} 00:00:00.000`, String(level(i))])], "Kp"],
  [
    "NOAA's tides",
    {
      metadata: { id: "1" },
      data: list((i) => ({ t: `${isoDay(i)} 00:00`, v: String(level(i)), s: "0.003", f: "0,0,0,0", q: "v" })),
    },
    "v",
  ],
  [
    "GeoJSON",
    {
      features: list((i) => ({
        type: "Feature",
        properties: { mag: level(i), time: ms(i) },
        geometry: { type: "Point", coordinates: [i, 2, 3] },
      })),
    },
    "mag",
  ],
  [
    "the World Bank",
    [
      { page: 1, pages: 1 },
      list((i) => ({ country: { id: "X", value: "Xland" }, date: isoDay(i), value: level(i), decimal: 1 })),
    ],
    "value",
  ],
  [
    "FRED",
    {
      units: "lin",
      observations: list((i) => ({ realtime_start: "2024-01-01", date: isoDay(i), value: String(level(i)) })),
    },
    "value",
  ],
  [
    "pages of records",
    list((page) => ({ page, items: list((i) => ({ date: isoDay(10 * page + i), flow: level(i) }), 10) }), 3),
    "flow",
  ],
  [
    "Prometheus",
    { data: { result: [{ metric: { job: "a" }, values: list((i) => [ms(i) / 1000, String(level(i))]) }] } },
    "values",
  ],
])("%s", ([, document, column, unit = null]) => {
  for (const indent of [0, 2]) {
    const loaded = read(JSON.stringify(document, null, indent), { column: column ? undefined : "5" });
    expect(loaded).toMatchObject({
      column: column ?? "Column 5",
      values: levels(N),
      times: days,
      warnings: [],
      quantity: { unit },
    });
  }
});

test("series side by side in a list are stacked, and told apart by what stands around them", () => {
  const text = JSON.stringify({ timeSeries: [usgs("Upper", 0), usgs("Lower", 5)] });
  expect(refusal(() => read(text))).toMatchObject({ code: "stacked", message: expect.stringContaining('"siteName"') });
  expect(read(text, { where: [{ column: "siteName", value: "lower" }] }).values).toEqual(levels(N).map((x) => x + 5));
});

test("of several tables the longest is read, and another can be chosen", () => {
  const hourly = { time: list((i) => ms(0) / 1000 + 3600 * i, 48), rain: levels(48) };
  const text = JSON.stringify({
    daily_units: { rain: "inch" },
    daily: { time: days, rain: levels(N) },
    hourly_units: { rain: "mm" },
    hourly,
  });
  expect(read(text)).toMatchObject({ values: levels(48), quantity: { unit: "mm" } });
  expect(read(text).note("sheet")).toMatch(/"hourly".*"daily"/);
  expect(read(text, {}, { sheet: "daily" })).toMatchObject({ times: days, quantity: { unit: "in" } });
  expect(open(text).decisions[0].choices).toEqual(["hourly", "daily"]);
});

test("lists of one length keep their own times", () => {
  const text = JSON.stringify({
    a: { time: days, v: levels(N) },
    b: { time: list((i) => isoDay(i + 99)), v: levels(N) },
  });
  expect(read(text, {}, { sheet: "b" }).time.times[0]).toBe(ms(0) + 99 * DAY);
});

test("a bare list, with Python's NaN, is a series with a gap", () => {
  expect(read("[\n 1.5,\n NaN,\n 2.5,\n 1e3\n]")).toMatchObject({
    values: [1.5, 2.5, 1000],
    bounds: [0, 1, 3],
    lacksLines: true,
  });
});

const lines = list((i) => JSON.stringify({ date: isoDay(i), note: "NaN", flow: level(i) }));

test("JSON Lines may end in half a record, but not break before", () => {
  expect(read(`${lines.join("\r\n")}\r\n{"date": "20`)).toMatchObject({ values: levels(N), warnings: ["cut-short"] });
  expect(refusal(() => read(lines.with(4, "{oops").join("\n"))).message).toMatch(/^Line 5 .* not valid JSON/);
});

test("a comment, a fence or a last comma changes nothing", () => {
  for (const body of [`[${lines.join()},]`, lines.join("\n").replace(/}$/, ",}")])
    expect(read(`\`\`\`json\n// exported\n${body}\n\`\`\``)).toMatchObject({ values: levels(N), warnings: [] });
});

test("a byte-order mark, or UTF-16 as PowerShell writes it, changes nothing", () => {
  const text = `\ufeff[${lines.join()}]`;
  for (const content of [text, Buffer.from(text), Buffer.from(text, "utf16le")])
    expect(read(content).values).toEqual(levels(N));
});

test.for([
  ['{"name": "app", "version": "1.0.0", "files": ["a", "b"]}', /holds no series/],
  ['{"error": true, "reason": "Latitude must be in range"}', /It says "Latitude must be in range"/],
  ["[]", /holds no series/],
  [`[${lines.join()}`, /cut short/],
  [`${"[".repeat(3000)}1,2${"]".repeat(3000)}`, /holds no series/],
])("%# is refused", ([text, cause]) => {
  expect(refusal(() => read(text)).message).toMatch(cause);
});

test("a table whose cells begin with brackets is no JSON", () => {
  expect(read(`[s],[m]\n${list((i) => `${i},${level(i)}`).join("\n")}`).values).toEqual(levels(N));
});
