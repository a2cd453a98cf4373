import { expect, test } from "vitest";
import { curvesIn, pathColumns } from "../../src/analysis/plots/curves";
import { crossingsAt } from "../../src/core/crossings";
import { estimateAt } from "../../src/core/estimate";
import { estimatorNamed } from "../../src/core/estimators";
import { analysed, column, draw } from "../support/data";
import { expectNear } from "../support/series";

const subjectOf = (n) => analysed(column(draw("mm", n, 2))).subject;

test.each(["theta-iwls", "theta-dgaps:2"])("%s is drawn on the grid, with the values of single levels", (name) => {
  const subject = subjectOf(4000);
  const { grid, curves } = curvesIn(subject, [name], { axis: "linear", range: [100, 3000] });
  expect(curves[0].s).toEqual(grid);
  for (const i of [0, 1, 333, 999]) {
    const crossings = crossingsAt(subject.ranking.series, subject.levelAt(grid[i]));
    expectNear(curves[0].values[i], estimateAt(crossings, estimatorNamed(name), 2).value, 0);
  }
});

test("a path has every s unless that would take too long, and then it says so", () => {
  const long = subjectOf(60_000);
  expect(pathColumns(subjectOf(2000), ["theta-iwls"])).toMatchObject({ tops: { length: 1999 }, notes: [] });
  expect(pathColumns(long, ["runs:4"])).toMatchObject({ tops: { length: 59_999 }, notes: [] });
  const { tops, notes } = pathColumns(long, ["runs:4", "theta-iwls"]);
  expect(tops).toHaveLength(1000);
  expect(notes[0].message).toMatch(/1,000 values of s, not 59,999, because theta-iwls/);
});
