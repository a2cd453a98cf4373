import { expect, test } from "vitest";
import { drawn } from "../core/return-levels/literal";
import { cliJson } from "../support/cli";
import { column } from "../support/data";
import { editorForFile } from "../support/in-editor";

const open = editorForFile();

test("a file without dates asks for its year, and a click on a chart moves the threshold", async () => {
  const window = await open({ "rain.csv": column(drawn("gpd", 7300, 0.1, 1), "Rain") });
  const panel = await (await window.analyse("rain.csv")).idle();
  const expectLevelsOf = async (...args) => {
    const [{ fit, levels }] = cliJson(["levels", window.path("rain.csv"), "--per-year", 365, ...args]).results;
    const shown = async () => (await panel.rows("levels")).map(({ value }) => Number(value));
    await expect.poll(shown).toEqual(levels.map(({ value }) => expect.closeTo(value, 1)));
    await expect.poll(() => panel.text()).toContain(`the peaks of ${fit.peaks} episodes`);
    return fit;
  };

  await panel.openSection("Return levels");
  await expect.poll(() => panel.text()).toContain("Give the values per year");
  await panel.type("Values per year", "365");
  const automatic = await expectLevelsOf();
  await panel.type("Period of a value", "9");
  await expect.poll(() => panel.rows("passing")).toMatchObject([{ value: "9" }]);

  await panel.openSection("Check the fit");
  const chart = panel.locator(".figure-mean-excess canvas");
  await panel.idle();
  const { width, height } = await chart.boundingBox();
  await chart.click({ position: { x: 0.6 * width, y: 0.4 * height } });
  const threshold = () => panel.field("Threshold").inputValue();
  await expect.poll(async () => Number(await threshold())).toBeGreaterThan(automatic.u);
  await expectLevelsOf("--threshold", await threshold());

  await panel.type("Threshold", "");
  await expectLevelsOf();
});
