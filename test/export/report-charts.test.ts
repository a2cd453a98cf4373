import fs from "node:fs";
import { expect, test } from "vitest";
import { decodeCharts } from "../../src/export/report-content";
import { cli, folderWith } from "../support/cli";
import { dated, draw } from "../support/data";

test("a report has every kind of chart, each drawn once under its own title, and the series is the file's", () => {
  const values = draw("mm", 3000);
  const at = folderWith({ "data.csv": dated(values) });
  expect(cli(["report", at("data.csv"), "--output", at("report.html")]).status).toBe(0);
  const html = fs.readFileSync(at("report.html"), "utf8");
  const charts = decodeCharts(html.match(/id="charts">(.*?)<\/script>/s)[1]);
  const figures = [...html.matchAll(/<figure class="(\w+)">.*?<canvas id="chart-(\d+)"/g)];
  expect(new Set(charts.map(({ kind }) => kind))).toEqual(
    new Set(["trace", "path", "bars", "plot", "intervals", "heat"]),
  );
  expect(figures.map(([, , index]) => Number(index)).sort((a, b) => a - b)).toEqual([...charts.keys()]);
  expect(figures.map(([, , index]) => charts[index].kind)).toEqual(figures.map(([, kind]) => kind));
  expect(JSON.stringify(charts.find(({ kind }) => kind === "trace"))).toContain(String(Math.max(...values)));
});
