import fs from "node:fs";
import { expect, test } from "vitest";
import { decodeCharts } from "../../src/export/report-content";
import { cli, folderWith } from "../support/cli";
import { dated, draw } from "../support/data";

test("each chart of a report is drawn under its own title", () => {
  const at = folderWith({ "data.csv": dated(draw("mm", 3000)) });
  cli(["report", at("data.csv"), "--output", at("report.html")]);
  const html = fs.readFileSync(at("report.html"), "utf8");
  const charts = decodeCharts(html.match(/id="charts">(.*?)<\/script>/s)[1]);
  const figures = [...html.matchAll(/<figure class="(\w+)">.*?<canvas id="chart-(\d+)"/g)];
  expect(figures).toHaveLength(charts.length);
  expect(figures.map(([, , index]) => charts[index].kind)).toEqual(figures.map(([, kind]) => kind));
});
