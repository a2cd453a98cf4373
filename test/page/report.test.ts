import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { seriousViolations } from "../support/axe";
import { cli, cliJson, folderWith } from "../support/cli";
import { dated, draw } from "../support/data";
import { blankPage } from "../support/in-page";

test("the report opens offline with its charts drawn, and a hostile name stays text", async () => {
  const name = "</script><img src=x onerror=alert(1)>";
  const at = folderWith({ "flows.csv": dated(draw("mm", 3000), name) });
  expect(cli(["report", "flows.csv", "--output", "report.html"], { cwd: at() }).status).toBe(0);

  const page = await blankPage({ offline: true });
  const events = [];
  page.on("request", (request) => events.push(request.url()));
  page.on("console", (message) => events.push(message.text()));
  page.on("pageerror", (error) => events.push(error.message));
  const address = pathToFileURL(at("report.html")).href;
  await page.goto(address);
  expect(events).toEqual([address]);

  const colouredPixels = await page.locator("canvas").evaluateAll((canvases) =>
    canvases.map((canvas) => {
      const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
      return data.filter((red, i) => i % 4 === 0 && Math.abs(red - data[i + 2]) > 60).length;
    }),
  );
  const charts = JSON.parse(await page.locator("#charts").textContent());
  expect(new Set(charts.map(({ kind }) => kind))).toEqual(
    new Set(["trace", "path", "bars", "plot", "intervals", "heat"]),
  );
  expect(colouredPixels).toHaveLength(charts.length);
  expect(Math.min(...colouredPixels)).toBeGreaterThan(300);

  const text = await page.locator("main").innerText();
  const [{ estimates }] = cliJson(["estimate", at("flows.csv")]).results;
  for (const part of [name, estimates[1].value.toFixed(4), "Martins", "upcrossings report flows.csv"])
    expect(text).toContain(part);
  expect(await page.locator("img").count()).toBe(0);
  expect(await seriousViolations(page.mainFrame())).toEqual([]);
});
