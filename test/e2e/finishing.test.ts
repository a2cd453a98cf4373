import fs from "node:fs";
import { expect, test } from "vitest";
import { cli, cliJson } from "../support/cli";
import { dated, draw, stacked } from "../support/data";
import { editorForFile } from "../support/in-editor";

const open = editorForFile();
const written = (path) => (fs.existsSync(path) ? fs.readFileSync(path, "utf8") : "");
const clipboard = (window) => window.page.evaluate(() => navigator.clipboard.readText());

test("a click on a cluster selects its rows in a reversed, filtered file", async () => {
  const text = stacked(900);
  const window = await open({ "stations.csv": text });
  const panel = await (await window.analyse("stations.csv")).idle();
  await panel.openSection("Episodes");
  await panel.click("Exceedances");
  await panel.frame.getByRole("button", { name: "Exceedances ↓" }).waitFor();
  const rows = await panel.rows("clusters");
  expect(rows.map(({ exceedances }) => Number(exceedances))).toEqual(
    rows.map(({ exceedances }) => Number(exceedances)).sort((a, b) => b - a),
  );
  expect(await panel.pixels("series", "#ff7f3f")).toBeGreaterThan(100);

  await panel.click(`Show episode ${rows[0].cluster} in the file`);
  await window.page.locator(".editor-instance .selected-text").first().waitFor();
  await window.tab("stations.csv").click();
  await window.page.keyboard.press("Control+C");
  const inCluster = (line) =>
    line.includes("North") && line.slice(0, 10) >= rows[0].start && line.slice(0, 10) <= rows[0].end;
  await expect
    .poll(async () => (await clipboard(window)).split("\n").filter(Boolean))
    .toEqual(text.split("\n").filter(inCluster));
});

test("a comparison of groups and tails, and θ beside η", async () => {
  const window = await open({ "stations.csv": stacked(2500) });
  const panel = await (await window.analyse("stations.csv")).idle();
  await panel.click("blocks:7");
  await panel.openSection("Compare");
  await panel.choose("Split by", "Station");
  const results = ["upper", "lower"].map(
    (tail) => cliJson(["estimate", window.path("stations.csv"), "--group-by", "Station", "--tail", tail]).results,
  );
  const expected = [0, 1].flatMap((group) =>
    results.map((ofTail) => ({
      label: expect.stringContaining(ofTail[group].series.group),
      automaticLower: ofTail[group].automatic.lower?.toFixed(2) ?? "–",
      eta: ofTail[group].episodes.value.toFixed(2),
      value: ofTail[group].estimates[1].value.toFixed(3),
    })),
  );
  await expect.poll(() => panel.rows("comparison")).toMatchObject(expected);
  expect(await panel.pixels("comparison", "#56b4e9")).toBeGreaterThan(100);

  await panel.openSection("θ beside η");
  const [{ estimates }] = cliJson([
    "estimate",
    window.path("stations.csv"),
    "--where",
    "Station=North",
    "--estimators",
    "theta-intervals",
  ]).results;
  await expect
    .poll(() => panel.rows("theta"))
    .toContainEqual(expect.objectContaining({ estimator: "theta-intervals", value: estimates[0].value.toFixed(4) }));
});

test("tables, curves, pictures, the report and the command are exported, and a hostile name stays text", async () => {
  const name = "<img src=x onerror=alert(1)> $(x) & 50%";
  const window = await open({ "flows.csv": dated(draw("mm", 1500), name) });
  const panel = await (await window.analyse("flows.csv")).idle();
  expect(await panel.chosen("Column")).toBe(name);
  expect(await panel.locator("img").count()).toBe(0);

  await panel.click("Export: the estimates table");
  await window.pick("Copy as Markdown");
  await expect.poll(() => clipboard(window)).toMatch(/\| Estimator \| η \|[^]*\| blocks:7 \| 0\.\d{4} \|/);

  await panel.click("Export…");
  await window.pick("Copy the command line");
  await expect.poll(() => clipboard(window)).toContain(`--column '${name}'`);

  await panel.click("CSV: the numbers behind “η against s”");
  await window.saveAs("curves.csv");
  const shown = (await panel.rows("estimates")).map(({ estimator }) => estimator).join();
  await expect
    .poll(() => written(window.path("curves.csv")))
    .toBe(cli(["path", window.path("flows.csv"), "--bands", "--estimators", shown]).stdout);

  await panel.click("CSV: the series as it is analysed");
  await window.saveAs("series.csv");
  await expect.poll(() => written(window.path("series.csv"))).toBe(cli(["series", window.path("flows.csv")]).stdout);

  await panel.click("Save “η against s” as PNG");
  await window.saveAs("chart.png");
  await expect.poll(() => written(window.path("chart.png"))).toContain("IEND");
  const png = fs.readFileSync(window.path("chart.png"));
  const picture = await panel.frame.evaluate(
    async (bytes) => {
      const image = await createImageBitmap(new Blob([Uint8Array.from(bytes)]));
      const context = new OffscreenCanvas(1, 1).getContext("2d");
      context.drawImage(image, 0, 0);
      return { width: image.width, corner: [...context.getImageData(0, 0, 1, 1).data] };
    },
    [...png],
  );
  expect(picture).toEqual({ width: 2700, corner: [255, 255, 255, 255] });

  await panel.click("Export…");
  await window.pick("HTML report");
  await window.saveAs("report.html");
  await expect.poll(() => written(window.path("report.html"))).toContain("&#60;img src=x");
  expect(written(window.path("report.html"))).toMatch(/<h3>Compare<[^]*· lower tail/);
});
