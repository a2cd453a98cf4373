import { describe, expect, test } from "vitest";
import { DAY, isoDay, level, levels, linesOf, read, refusal } from "./tables";

const two = (number) => String(number).padStart(2, "0");
const table = (header, count, time) => `${header};Flow\n${linesOf(count, (i) => `${time(i)};${level(i)}`)}`;
/** One unbroken series in the order of the file, without a warning. */
const whole = (count) => ({ column: "Flow", values: levels(count), bounds: [0, count], warnings: [] });

describe("an hour in a column of its own", () => {
  test.for([
    ["Hr_End", (h) => h + 1, "2021-03-01T01:00"],
    ["Óra", (h) => h, "2021-03-01"],
    ["MST", (h) => h * 100, "2021-03-01"],
    ["Hora UTC", (h) => `${two(h)}00 UTC`, "2021-03-01"],
    ["Periode", (h) => `H${h + 1}`, "2021-03-01T01:00"],
    ["Hours", (h) => `${two(h)} - ${two((h + 1) % 24)}`, "2021-03-01"],
    ["MTU", (h) => `${two(h)}:00-${two((h + 1) % 24)}:00`, "2021-03-01"],
    ["When", (h) => `${h % 12 || 12} ${h < 12 ? "AM" : "PM"}`, "2021-03-01"],
  ])("is read under the name %s", ([name, hour, first]) => {
    const loaded = read(table(`Date;${name}`, 72, (i) => `${isoDay(Math.floor(i / 24))};${hour(i % 24)}`));
    expect(loaded).toMatchObject({ ...whole(72), time: { step: DAY / 24 } });
    expect(loaded.times[0]).toBe(first);
  });

  test("may have points for colons, or numbered quarters beside it", () => {
    const dotted = table("Date;Time", 72, (i) => `${isoDay(Math.floor(i / 24))};${two(i % 24)}.00.00`);
    const quarters = table(
      "Date;Hour;Interval",
      288,
      (i) => `${isoDay(Math.floor(i / 96))};${(i >> 2) % 24};${(i % 4) + 1}`,
    );
    expect([read(dotted), read(quarters)]).toMatchObject([whole(72), { ...whole(288), time: { step: DAY / 96 } }]);
  });

  test("may count half hours", () => {
    const text = table("Date;Settlement", 144, (i) => `${isoDay(Math.floor(i / 48))};${(i % 48) + 1}`);
    expect(read(text)).toMatchObject({ ...whole(144), time: { step: DAY / 48 } });
  });

  test.for([
    ["2021-03-27", 23],
    ["2021-10-30", 25],
  ])("runs through the day after %s, which has %d", ([start, length]) => {
    const rows = [24, length, 24].flatMap((hours, day) =>
      Array.from({ length: hours }, (_, h) => `${isoDay(day, start)};${h + 1}`),
    );
    expect(read(table("Date;Hour", rows.length, (i) => rows[i]))).toMatchObject(whole(rows.length));
  });

  test.for([
    ["Member", 10],
    ["Station", 24],
  ])("is not a key such as %s", ([name, count]) => {
    const text = table(`Date;${name}`, 240, (i) => `${isoDay(Math.floor(i / count))};${(i % count) + 1}`);
    expect(refusal(() => read(text)).code).toBe("stacked");
  });
});

test.for([
  "2021-03-25-14",
  "2021-03-25_14",
  "2021/03/25/14",
  "2021-03-25 14",
  "25.03.2021 14 Uhr",
  "2021-03-25 02-PM",
  "2021-03-25-14-00",
  "2021年3月25日14時",
  "2021032514:00",
])("%s has its hour", (cell) => {
  expect(read(table("Date", 1, () => cell)).times).toEqual(["2021-03-25T14:00"]);
});

test.for([
  [1e3, 1e6, 100],
  [1e6, 1, 100],
  [1, 1e3, 5000],
])("an epoch changes from %d to %d a second at row %d", ([before, after, row]) => {
  const text = table("time", 2 * row, (i) => (1_700_000_000 + 60 * i) * (i < row ? before : after));
  expect(read(text)).toMatchObject({ ...whole(2 * row), time: { step: 60_000 } });
});

describe("parts of a date", () => {
  const parts = (i) => isoDay(i).split("-");

  test.for([
    ["年 Year;月 Month;日 Day", (i) => parts(i)],
    ["Year/Année;Month/Mois;Day/Jour", (i) => parts(i)],
    ["Blwyddyn;Mis;Diwrnod", (i) => parts(i)],
    ["a;b;c", (i) => parts(i).reverse()],
    ["a;b", (i) => [2021, 60 + i]],
  ])("are read under %s", ([header, cells]) => {
    const loaded = read(table(header, 70, (i) => cells(i).join(";")));
    expect([loaded, loaded.times[69]]).toMatchObject([whole(70), isoDay(69)]);
  });

  test.for([
    (month, day) => `${+day}-${["Mar", "Apr"][month - 3]}`,
    (month, day) => `${month}/${day} 12:00`,
    (month, day) => `${day}.${month}.`,
  ])("may share a cell without a year, case %#", (cell) => {
    const loaded = read(table("Date", 60, (i) => cell(parts(i)[1], parts(i)[2])));
    expect([loaded, loaded.times[59]]).toMatchObject([whole(60), expect.stringContaining("2001-04-29")]);
  });

  test("are not a rate", () => {
    expect(read(`Year;mm/day\n${linesOf(20, (i) => `${2000 + i};${(i * 7) % 30}`)}`).column).toBe("mm/day");
  });

  test("without a year keep their order over New Year", () => {
    const loaded = read(table("Monat;Tag", 400, (i) => isoDay(i, "2019-10-01").split("-").slice(1).join(";")));
    expect([loaded, loaded.times[151]]).toMatchObject([whole(400), "2004-02-29"]);
  });
});

describe("a calendar of 360 days", () => {
  const parts = (i) => [2051 + Math.floor(i / 360), two(1 + Math.floor((i % 360) / 30)), two(1 + (i % 30))];

  test.for([
    ["time", (i) => `${parts(i).join("-")} 12:00`],
    ["Date", (i) => parts(i).reverse().join("/")],
    ["Date", (i) => parts(i).join("")],
    ["year;month;day", (i) => parts(i).join(";")],
  ])("is unbroken, case %#", ([header, time]) => {
    const loaded = read(table(header, 1080, time));
    expect(loaded).toMatchObject({ ...whole(1080), time: { step: DAY, calendar: "360-day" } });
    // Each model year starts a real one, and no two days share a date.
    expect([loaded.times[720].slice(0, 10), new Set(loaded.times).size]).toEqual(["2053-01-01", 1080]);
    expect(loaded.times).toEqual(loaded.times.toSorted());
  });

  test("may have years of two digits", () => {
    expect(read(table("Date", 1080, (i) => parts(i).reverse().join("/").replace("/205", "/5")))).toMatchObject(
      whole(1080),
    );
  });

  test("has 30 days in February, still shows gaps, and can be turned off", () => {
    const text = table("time", 400, (i) => parts(i < 200 ? i : i + 1).join("-"));
    expect([read(text, { months: [2], to: "2051" }).rows, read(text).bounds]).toEqual([30, [0, 200, 400]]);
    expect(read(text, {}, { calendar: "standard" }).warnings).toEqual(["untimed-rows"]);
  });
});

describe("a calendar without leap days", () => {
  const days = (count, test) => Array.from({ length: count }, (_, i) => isoDay(i, "2003-06-01")).filter(test);

  test("is unbroken, and keeps its dates", () => {
    const dates = days(2000, (date) => !date.endsWith("02-29"));
    expect(read(table("Date", dates.length, (i) => dates[i]))).toMatchObject({ ...whole(dates.length), times: dates });
  });

  test("may lack the 366th day instead", () => {
    expect(read(table("year;yday", 1095, (i) => `${2003 + Math.floor(i / 365)};${1 + (i % 365)}`))).toMatchObject(
      whole(1095),
    );
  });

  test("is not one leap day among other absent days", () => {
    const dates = days(400, (date) => !/02-29|05-05/.test(date));
    expect(read(table("Date", dates.length, (i) => dates[i])).bounds).toHaveLength(4);
  });
});

describe("a typical year", () => {
  const YEARS = [1991, 1988, 1979, 2001, 1991, 1985, 1999, 1980, 1977, 2003, 1996, 1984];
  const text = table("Date;Time", 8760, (i) => {
    const [, month, day] = isoDay(Math.floor(i / 24), "2001-01-01").split("-");
    return `${month}/${day}/${YEARS[month - 1]};${two((i % 24) + 1)}:00`;
  });

  test("keeps the order of the file, unless the calendar is set", () => {
    expect(read(text)).toMatchObject({ ...whole(8760), decided: { calendar: "typical-year" } });
    expect(read(text, {}, { calendar: "standard" }).codes).toContain("sorted");
  });

  test("is not a record with years missing", () => {
    const years = table("Date", 150, (i) => isoDay(i % 50, `${2000 + 3 * Math.floor(i / 50)}-01-01`));
    expect(read(years)).toMatchObject({ bounds: [0, 50, 100, 150], time: { calendar: "standard" } });
  });
});

describe("readings at fixed hours", () => {
  const at = (hours, i) => `${isoDay(Math.floor(i / hours.length))} ${two(hours[i % hours.length])}:00`;

  test.for([[[6, 12, 18]], [[7, 14, 21]], [[9, 15]], [[6, 9, 12, 15, 18]]])(
    "%j have no gap but a missed one",
    ([hours]) => {
      const text = table("Time", 120, (i) => at(hours, i < 61 ? i : i + 1));
      expect(read(text)).toMatchObject({ bounds: [0, 61, 120], warnings: [], time: { step: DAY / hours.length } });
    },
  );

  test("may change their hours", () => {
    expect(read(table("Time", 120, (i) => at(i < 60 ? [7, 13, 20] : [6, 12, 18], i)))).toMatchObject(whole(120));
  });

  test("can be taken as even", () => {
    expect(
      read(
        table("Time", 60, (i) => at([6, 12, 18], i)),
        {},
        { schedule: "even" },
      ).bounds,
    ).toHaveLength(21);
  });
});

test.for([
  ["years of the Republic of China", (y, m, d) => `${y - 1911}/${m}/${d}`],
  ["Japanese eras", (y, m, d) => `令和${y - 2018}年${m}月${d}日`],
  ["Buddhist years", (y, m, d) => `${d}/${m}/${y + 543}`],
  ["modified Julian dates", (y, m, d) => Date.UTC(y, m - 1, d) / 86_400_000 + 40_587],
])("dates may be in %s", ([label, write]) => {
  const row = (i) => `${write(...isoDay(i, "2020-02-10").split("-").map(Number))},${level(i)}`;
  const { times, bounds, warnings, decided } = read(
    `${label.includes("Julian") ? "MJD" : "Date"},x\n${linesOf(40, row)}`,
  );
  expect([times[19], bounds, warnings, decided.dateFormat]).toEqual(["2020-02-29", [0, 40], [], label]);
});

test("unnamed parts of a date may have a year of two digits", () => {
  const row = (i) =>
    `${isoDay(i < 20 ? i : i + 5, "1999-12-20")
      .slice(2)
      .replaceAll("-", ",")},${level(i)}`;
  const { times, bounds } = read(linesOf(40, row));
  expect([times[12], bounds]).toEqual(["2000-01-01", [0, 20, 40]]);
});

test.for([
  [24, (k) => `${two(k)}h-${two(k + 1)}h`, "2021-03-01T03:00"],
  [48, (k) => `${two(k >> 1)}.${k % 2 ? 30 : "00"}`, "2021-03-01T01:30"],
  [48, (k) => k / 2, "2021-03-01T01:30"],
])("a time of day may be a span of hours, or have a point, case %#", ([perDay, clock, fourth]) => {
  const loaded = read(table("Dato;Hora", 200, (i) => `${isoDay(Math.floor(i / perDay))};${clock(i % perDay)}`));
  expect([loaded, loaded.times[3]]).toMatchObject([whole(200), fourth]);
});

test.for([
  ["Date;Hour", (i) => `${i % 24 ? "" : isoDay(i / 24)};${i % 24}`, "2021-03-02T01:00"],
  ["Jahr;Monat", (i) => `${i % 12 ? "" : 2000 + i / 12};${(i % 12) + 1}`, "2002-02-01"],
])("under %s, a date that stands once holds for the rows below it", ([header, time, later]) => {
  const loaded = read(table(header, 100, time));
  expect([loaded, loaded.times[25]]).toMatchObject([whole(100), later]);
  expect(loaded.codes).toContain("carried-down");
});

test.for([
  ["Year;Quarter", 4, (k) => k, "2000-04-01"],
  ["Anno;Periodo", 4, (k) => `T${k}`, "2000-04-01"],
  ["Year;Period", 12, (k) => `M${two(k)}`, "2000-02-01"],
  ["Jahr;KW", 52, (k) => k, "2000-01-08"],
  ["Év;Hét", 52, (k) => k, "2000-01-08"],
])("%s date their rows, and show a gap", ([header, perYear, write, second]) => {
  const time = (i) => `${2000 + Math.floor(i / perYear)};${write((i % perYear) + 1)}`;
  const loaded = read(table(header, 200, (i) => time(i < 70 ? i : i + 3)));
  expect([loaded, loaded.times[1]]).toMatchObject([{ ...whole(200), bounds: [0, 70, 200] }, second]);
});

test.for([
  ["오전", "오후"],
  ["上午", "下午"],
])("the half of the day may stand before the time: %s", (halves) => {
  const time = (i) => `${isoDay(Math.floor(i / 24))} ${halves[Math.floor(i / 12) % 2]} ${((i + 11) % 12) + 1}:00:00`;
  const loaded = read(table("Date", 60, time));
  expect([loaded, loaded.times[13]]).toMatchObject([whole(60), "2021-03-01T13:00"]);
});

test("a month under an unknown name keeps the days beside it from being days of the year", () => {
  const loaded = read(table("Year;Mwezi;Day", 100, (i) => isoDay(i).replaceAll("-", ";")));
  expect([loaded, loaded.times[31]]).toMatchObject([whole(100), "2021-04-01"]);
});

test.for([
  ["skip weekends", (i) => 7 * Math.floor(i / 5) + (i % 5), levels(100)],
  ["run backward", (i) => 99 - i, levels(100).reverse()],
])("days without a year may %s, and are not months of many years", ([, day, values]) => {
  const { times, ...loaded } = read(
    table("Date", 100, (i) => new Date(isoDay(day(i))).toUTCString().replace(/.*, (..) (...) .*/, "$2 $1")),
  );
  expect([loaded.values, times.slice(0, 2)]).toEqual([values, ["2001-03-01", "2001-03-02"]]);
});

test.for([
  ["Date;Time", (day, hour) => `${isoDay(day)};${(hour / 24).toFixed(6)}`],
  ["Year;DOY;Hour", (day, hour) => `2021;${(60 + day + hour / 24).toFixed(8)};${hour}`],
  ["Year;DOY;Hour;Minute", (day, hour) => `2021;${60 + day};${hour};${(hour % 1) * 60}`],
])("under %s, a fraction is a time of day, and counts once", ([header, time]) => {
  const loaded = read(table(header, 200, (i) => time(Math.floor(i / 32), (i % 32) * 0.75)));
  expect([loaded, loaded.times[33]]).toMatchObject([whole(200), "2021-03-02T00:45"]);
});
