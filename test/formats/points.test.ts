import { readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { withLibraries } from "../../src/input/formats/libraries";
import { open, read, refusal } from "../input/tables";

const fixture = (name) => readFileSync(path.join(import.meta.dirname, "../fixtures/writers", name));
const where = (filters) => Object.entries(filters).map(([column, value]) => ({ column, value }));
const sea = fixture("era5-packed.nc");

test("each dimension has a menu, and a wish settles on one of its values", () => {
  expect(open(sea).point({ where: where({ lon: "-70", Latitude: "51.93" }) })).toEqual({
    dimensions: [
      { column: "latitude", values: ["52.1", "52", "51.9"] },
      { column: "longitude", values: ["0", "72", "144", "216", "288"] },
    ],
    where: where({ latitude: "51.9", longitude: "288" }),
  });
});

test("without a wish, the point is one with values, though the middle of the grid is land", () => {
  expect(refusal(() => read(sea, { where: where({ latitude: "52", longitude: "144" }) })).code).toBe("no-values");
  expect(read(sea, open(sea).point({})).values).toHaveLength(60);
});

test("two points along one dimension are never pooled", () => {
  const both = [...where({ latitude: "52", longitude: "0" }), ...where({ lat: "51.9" })];
  expect(refusal(() => read(sea, { where: both })).message).toMatch(/more than one point/);
});

test("a dimension gives groups, and is no series", () => {
  const stations = open(fixture("stations.nc"));
  expect(stations.groups("Station", {})).toEqual({ column: "station", values: ["Brest", "Gijón", "Å"] });
  expect(refusal(() => stations.load({ column: "member" })).message).toMatch(/is a dimension.*"surge"/);
  expect(stations.summarize().columns.map(({ name, role }) => `${name}: ${role}`)).toEqual([
    "time: time",
    "surge_qc: index",
    "surge: value",
    "station: index",
    "member: index",
  ]);
});

test("a variable along time filters the rows at the point", async () => {
  const bytes = fixture("era5.nc");
  await withLibraries({ kind: "bytes", bytes });
  expect(read(bytes, { where: where({ lat: "48", lon: "0", expver: "0001" }) }).values).toHaveLength(50);
});

test("a calendar that is unknown does not keep the values from being read", () => {
  expect(read(fixture("mars.nc"), {}, { timeColumn: "none" }).values).toHaveLength(60);
});

test("every day of a 360-day year follows the last, and February has thirty", async () => {
  const model = readFileSync(path.join(import.meta.dirname, "../fixtures/formats/model-360-day.nc"));
  await withLibraries({ kind: "bytes", bytes: model });
  expect(read(model, { from: "2041-02", to: "2041-02" })).toMatchObject({
    bounds: [0, 30],
    decided: { calendar: "360-day" },
  });
});
