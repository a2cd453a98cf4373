import { expect, test } from "vitest";
import { curvesIn, pathColumns } from "../../src/analysis/plots/curves";
import { traceOf } from "../../src/analysis/plots/trace";
import { linesOfCluster } from "../../src/analysis/results/clusters";
import { clusterPage } from "../../src/sections/episodes/list";
import { thetaBesideEta } from "../../src/sections/theta/theta";
import { analysed, column, dated, draw, stacked } from "../support/data";

const values = draw("garch", 60_000);
const long = analysed(column(values), { clusterBy: "runs:4" });

test.each(["log", "linear"])("on a %s axis a curve is thinned, and keeps each column's extremes", (axis) => {
  const { grid, curves } = curvesIn(long.subject, ["runs:4"], { axis });
  const whole = pathColumns(long.subject, ["runs:4"]).columns[0].values;
  const kept = new Set(curves[0].values);
  expect(curves[0].s.length).toBeLessThanOrEqual(2000);
  expect([...curves[0].values]).toEqual([...curves[0].s].map((s) => whole[s - 1]));
  for (let i = 0; i + 1 < grid.length; i++) {
    const stretch = whole.subarray(grid[i] - 1, grid[i + 1] - 1);
    expect(kept.has(Math.min(...stretch)) && kept.has(Math.max(...stretch))).toBe(true);
  }
});

test("zooming brings every s", () => {
  const [{ s }] = curvesIn(long.subject, ["blocks:7"], { axis: "log", range: [30_000.4, 30_500] }).curves;
  expect([...s]).toEqual(Array.from({ length: 501 }, (_, i) => 30_000 + i));
});

test.each([[undefined], [[1000, 40_000]], [[500, 900]]])("the series over %j loses no peak", (range) => {
  const { line, upcrossings } = traceOf(long.subject, long.request, range);
  const inView = range ? values.slice(range[0] - 1, range[1]) : values;
  expect(line.x.length).toBeLessThanOrEqual(3000);
  expect(line.y).toContain(inView.reduce((a, b) => Math.max(a, b)));
  expect(line.y).toContain(inView.reduce((a, b) => Math.min(a, b)));
  const { u } = long.subject.cut(long.request.level).level;
  expect(upcrossings.x.length).toBeGreaterThan(0);
  expect([...upcrossings.x].every((x) => values[x - 1] > u && values[x - 2] <= u)).toBe(true);
});

test.each([300, 9000])("a gap in %i values breaks the line", (n) => {
  const { subject, request } = analysed(dated(draw("iid", n).map((x, i) => (i >= 100 && i < 200 ? "" : x))));
  const { x, y } = traceOf(subject, request).line;
  const breaks = [...y.keys()].filter((i) => Number.isNaN(y[i]));
  expect(breaks).toHaveLength(1);
  expect(x[breaks[0] + 1] - x[breaks[0] - 1]).toBeGreaterThan(100 * 86_400_000);
});

test("a cluster's lines are its own rows in a reversed, filtered file", () => {
  const text = stacked(500);
  const { subject, request } = analysed(text, { where: [{ column: "Station", value: "North" }], clusterBy: "runs:4" });
  const [largest] = clusterPage(subject, request, { by: "exceedances", descending: true }, 1).rows;
  const rows = linesOfCluster(subject, request, largest.cluster).map(([first]) =>
    text.split("\n")[first - 1].split(","),
  );
  expect(rows.length).toBeGreaterThan(3);
  expect([rows[0][0], rows.at(-1)[0]]).toEqual([largest.end, largest.start]);
  expect(new Set(rows.map(([, station]) => station))).toEqual(new Set(["North"]));
  expect(Math.max(...rows.map((row) => Number(row[2])))).toBe(largest.peak);
});

test.each([
  ["mar1:0.9", /^Extremes cluster by long stays/],
  ["maxima:1/0/1", /^Extremes cluster by repeated returns/],
  ["mm", /both/],
  ["iid", /mostly come alone/],
])("θ beside η tells how %s clusters", (process, sentence) => {
  const { subject, request } = analysed(column(draw(process, 5000)));
  expect(thetaBesideEta(subject, request).sentence).toMatch(sentence);
});
