import { expect, test } from "vitest";
import { Cube } from "../../src/input/formats/netcdf/cube";
import { timeOf } from "../../src/input/formats/netcdf/time-units";
import { valuesOf } from "../../src/input/formats/netcdf/variable";
import { refusal } from "../input/tables";

const variable = (name, lengths, attributes, stored?) => ({
  name,
  dimensions: Object.keys(lengths),
  shape: Object.values(lengths),
  isText: false,
  attributes: new Map(Object.entries(attributes)),
  read: () => stored,
});

function dates(units, numbers, calendar = "standard") {
  const { written } = timeOf(variable("time", {}, { units, calendar })).decode(Float64Array.from(numbers));
  return Array.from(written, (time) => new Date(time).toISOString().replace(/T00:00:00.000Z|(:00)?\.000Z|Z/, ""));
}

test.for([
  ["seconds since 1992-10-8 15:15:42.5 -6:00", [0], ["1992-10-08T21:15:42.500"]],
  ["days since 1990-1-1 0:0:0 530", [1], ["1990-01-01T18:30"]],
  ["days since 1990-1-1+11", [1], ["1990-01-01T13:00"]],
  ["days since 1970-01-01 00:00:00.0 0:00", [1], ["1970-01-02"]],
  ["Minutes since 1970-01-01 00:00:00 +0000 (UTC)", [90], ["1970-01-01T01:30"]],
  ["hours since 20000101T123000Z", [1], ["2000-01-01T13:30"]],
  ["days since 1582-10-04", [1], ["1582-10-15"]],
  ["days since -4713-01-01 12:00", [2451545], ["2000-01-01T12:00"]],
  ["days since -4712-01-01 12:00", [2451545], ["2000-01-01T12:00"]],
  ["months since 1960-01-01", [-12, -11, -0.5, 1], ["1959-01-01", "1959-02-01", "1959-12-16", "1960-02-01"]],
  ["days since 2000-01-01", [0.041667, 0.083333], ["2000-01-01T01:00", "2000-01-01T02:00"]],
  ["days since 2000-01-01", [0, 0.5 / 86_400], ["2000-01-01", "2000-01-01T00:00:00.500"]],
  ["day as %Y%m%d.%f", [19790131.75, 19790201], ["1979-01-31T18:00", "1979-02-01"]],
])("%s: %j", ([units, numbers, expected]) => {
  expect(dates(units, numbers)).toEqual(expected);
});

test.for([
  ["days since 01-01-1950", "standard", "units"],
  ["days since 1950-13-01", "standard", "units"],
  ["fortnights since 1950-01-01", "standard", "units"],
  ["years since 9999-01-01", "noleap", "years beyond 9999"],
])("%s gives no dates", ([units, calendar, cause]) => {
  expect(refusal(() => dates(units, [0, 1], calendar)).message).toContain(cause);
});

test.for([
  [
    "a 32-bit code among 64-bit values",
    "x",
    { missing_value: Float32Array.of(1e20) },
    Float64Array.of(1e20, 2),
    [NaN, 2],
  ],
  ["bytes whose range is unsigned", "x", { valid_range: Int16Array.of(0, 250) }, Int8Array.of(-56, -2), [200, NaN]],
  ["bytes whose range is signed", "x", { valid_range: Int8Array.of(0, 100) }, Int8Array.of(-56, 2), [NaN, 2]],
  ["a coordinate past its range", "time", { valid_max: Float64Array.of(1) }, Float64Array.of(1, 2), [1, 2]],
])("%s", ([, name, attributes, stored, expected]) => {
  expect([...valuesOf(variable(name, { time: 2 }, attributes, stored), [0], [2])]).toEqual(expected);
});

test("more stations than readings are still stations", () => {
  const lengths = { station: 500, obs: 40 };
  const cube = new Cube([variable("time", lengths, { units: "days since 2000-01-01" }), variable("flow", lengths, {})]);
  expect(cube.fields[0]).toMatchObject({ axis: "obs", across: ["station"] });
});
