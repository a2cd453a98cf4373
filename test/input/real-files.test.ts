import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { openDataset } from "../../src/series/datasets/dataset";
import { hasRealData, realFile } from "../support/shared";

const open = (name) => openDataset({ kind: "file", path: realFile(name) }, {});
const entries = hasRealData ? JSON.parse(readFileSync(realFile("expected.json"), "utf8")) : [];

describe.skipIf(!hasRealData)("real exports", () => {
  test.for(entries)("$file $where", ({ file, column, where, rows, valid, min, max, first, last }) => {
    const dataset = open(file);
    const [key, value] = where?.split("=") ?? [];
    const loaded = dataset.load({ column, where: where && [{ column: key, value }] });
    const { values } = loaded.series;
    expect([loaded.rows, values.length, Math.min(...values), Math.max(...values), values[0], values.at(-1)]).toEqual([
      rows,
      valid,
      min,
      max,
      first,
      last,
    ]);
    expect(loaded.notes.filter((note) => note.warning)).toEqual([]);
    expect(dataset.passes).toBe(1);
    expect(dataset.stacking({})?.column).toBe(key);
  });

  test.for([
    ["usgs-rdb.txt", "Discharge", "ft³/s"],
    ["ndbc-stdmet.txt", "Wave height", "m"],
    ["knmi-daily.txt", "Etmaalsom van de neerslag", "0.1 mm"],
    ["nasa-power.csv", "Precipitation", "mm/day"],
    ["noaa-cdo-oakland.csv", "Precipitation", null],
  ])("%s opens on %s", ([file, name, unit]) => {
    const dataset = open(file);
    expect(dataset.load({ column: dataset.featuredColumn() }).quantity).toEqual({ name, unit });
  });

  test("the DAX returns of the paper form one segment", () => {
    const { series } = open("dax-yahoo.csv").load({ to: "2012-06-29", transform: "log-returns", dropZeros: true });
    expect([...series.bounds]).toEqual([0, 3177]);
  });

  test("an impossible wind speed stays, with a note", () => {
    const where = [{ column: "origin", value: "EWR" }];
    const { notes } = open("r-writecsv-nycweather.csv").load({ column: "wind_speed", where });
    expect(notes.find(({ code }) => code === "wild-value")?.message).toContain("1048.36");
  });

  test("hourly waves in ten-minute rows are one hourly series", () => {
    const { series, time } = open("ndbc-stdmet.txt").load({ column: "WVHT" });
    expect([series.bounds.length - 1, time.step]).toEqual([1, 3_600_000]);
  });
});
