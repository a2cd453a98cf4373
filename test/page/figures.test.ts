import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { cli, folderWith, ROOT } from "../support/cli";
import { dated, draw } from "../support/data";
import { written } from "../support/files";
import { blankPage, panelOf } from "../support/in-page";

const NAME = `</text><script>alert(1)</script> xmlns="http://www.w3.org/2000/svg" & \uffffé`;
const flows = dated(draw("mm", 6000), `"${NAME.replaceAll('"', '""')}"`);

/** Text and edges are smoothed differently, which makes about 2. One missing dot makes about 50. */
const SMOOTHING = 3;

/** Runs in a browser. */
function contentOf(svg) {
  const file = new DOMParser().parseFromString(svg, "image/svg+xml");
  const all = (selector) => [...file.querySelectorAll(selector)];
  return { tags: [...new Set(all("*").map(({ tagName }) => tagName))], texts: all("text").map((t) => t.textContent) };
}

/** Runs in a browser. The largest mean difference, from 0 to 255, in any square of 10 of the chart's pixels. */
async function largestDifference({ png, svg }) {
  const SIDE = 30;
  const images = [`data:image/png;base64,${png}`, `data:image/svg+xml;base64,${svg}`].map((src) =>
    Object.assign(new Image(), { src }),
  );
  await Promise.all(images.map((image) => image.decode()));
  const { width, height } = images[0];
  const [a, b] = images.map((image) => {
    const context = new OffscreenCanvas(width, height).getContext("2d");
    context.drawImage(image, 0, 0, width, height);
    return context.getImageData(0, 0, width, height).data;
  });
  const across = Math.ceil(width / SIDE);
  const sums = new Float64Array(4 * across * Math.ceil(height / SIDE));
  const [pixelsA, pixelsB] = [a, b].map(({ buffer }) => new Uint32Array(buffer));
  for (let at = 0; at < pixelsA.length; at++) {
    if (pixelsA[at] === pixelsB[at]) continue;
    const square = Math.floor(at / width / SIDE) * across + Math.floor((at % width) / SIDE);
    for (let channel = 0; channel < 4; channel++)
      sums[4 * square + channel] += a[4 * at + channel] - b[4 * at + channel];
  }
  return sums.reduce((most, sum) => Math.max(most, Math.abs(sum)), 0) / SIDE ** 2;
}

test("a chart is saved as SVG with its title, legend and axes as text, and a hostile name stays text", async () => {
  const { panel, window } = await panelOf(flows);
  const saved = async (figure) => {
    await panel
      .locator(`.figure-${figure}`)
      .getByRole("button", { name: / as SVG$/ })
      .click();
    const svg = () => written(window.path(`flows-${figure}.svg`));
    await expect.poll(svg).not.toBe("");
    return panel.frame.evaluate(contentOf, svg());
  };
  const legend = ["Episodes ended by 2 days", "Blocks of 5 days", "of 7"];
  expect((await saved("path")).texts).toEqual(expect.arrayContaining(["η against s", ...legend, "100"]));
  const { tags, texts } = await saved("series");
  expect(texts).toContainEqual(expect.stringContaining(NAME.replace("\uffff", "\ufffd")));
  expect(
    tags.filter((tag) => !["svg", "title", "defs", "clipPath", "g", "path", "rect", "text"].includes(tag)),
  ).toEqual([]);
});

test("every kind of chart looks the same as SVG and as PNG", async () => {
  const at = folderWith({});
  const report = cli(["report", `${ROOT}/media/sample.csv`, "--column", "2", "--output", "report.html"], { cwd: at() });
  expect(report.status, report.stderr).toBe(0);
  const contents = `
    export { specOf } from "./webview/charts";
    export { PICTURES } from "./webview/charts/picture";
    export { decodeCharts } from "./src/export/report-content";`;
  const bundle = await build({ stdin: { contents, resolveDir: ROOT }, bundle: true, write: false, globalName: "ours" });
  const page = await blankPage({ bypassCSP: true });
  await page.goto(pathToFileURL(at("report.html")).href);
  await page.addScriptTag({ content: bundle.outputFiles[0].text });
  const pictures = await page.evaluate(`Promise.all(
    ours.decodeCharts(document.getElementById("charts").textContent).map(async (chart) => ({
      kind: chart.kind,
      png: ours.PICTURES.png(ours.specOf(chart), "A title", 480),
      svg: await ours.PICTURES.svg(ours.specOf(chart), "A title", 480),
    })))`);

  expect(new Set(pictures.map(({ kind }) => kind))).toEqual(
    new Set(["plot", "bars", "intervals", "path", "trace", "heat"]),
  );
  for (const [i, picture] of pictures.entries()) {
    expect.soft(await page.evaluate(largestDifference, picture), `chart ${i}, ${picture.kind}`).toBeLessThan(SMOOTHING);
  }
});
