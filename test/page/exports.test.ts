import fs from "node:fs";
import { expect, test } from "vitest";
import { cli } from "../support/cli";
import { dated, draw } from "../support/data";
import { written } from "../support/files";
import { panelOf } from "../support/in-page";

test("tables, curves, pictures, the report and the command are exported, and a hostile name stays text", async () => {
  const name = "<img src=x onerror=alert(1)> $(x) & 50%";
  const { panel, file, window } = await panelOf(dated(draw("mm", 1500), name));
  expect(await panel.chosen("Column")).toBe(name);
  expect(await panel.locator("img").count()).toBe(0);

  await panel.click("Export: the estimates table");
  await window.pick("Copy as Markdown");
  await expect
    .poll(() => window.state.clipboard)
    .toMatch(/\| Estimator \| In words \| η \|[^]*\| blocks:7 \| Blocks of 7 days \| 0\.\d{4} \|/);

  await panel.click("Export…");
  await window.pick("Copy the command line");
  await expect.poll(() => window.state.clipboard).toContain(`--column '${name}'`);

  await panel.click("CSV: the numbers behind “η against s”");
  const shown = (await panel.rows("estimates")).map(({ estimator }) => estimator).join();
  await expect
    .poll(() => written(window.path("flows-curves.csv")))
    .toBe(cli(["path", file, "--bands", "--estimators", shown]).stdout);

  await panel.click("CSV: the series as it is analysed");
  await expect.poll(() => written(window.path("flows-series.csv"))).toBe(cli(["series", file]).stdout);

  await panel.click("Save “η against s” as PNG");
  await expect.poll(() => written(window.path("flows-path.png"))).toContain("IEND");
  const png = fs.readFileSync(window.path("flows-path.png"));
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
  await expect.poll(() => written(window.path("flows-report.html"))).toContain("&#60;img src=x");
  expect(written(window.path("flows-report.html"))).toMatch(/<h3>Compare<[^]*· lower tail/);
});
