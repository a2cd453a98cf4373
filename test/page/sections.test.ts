import { expect, test } from "vitest";
import { drawn } from "../core/return-levels/literal";
import { cliJson } from "../support/cli";
import { column, stacked } from "../support/data";
import { panelOf } from "../support/in-page";

test("a comparison of groups and tails, and θ beside η", async () => {
  const { panel, file } = await panelOf(stacked(2500), { name: "stations.csv" });
  await panel.click("blocks:7");
  await panel.openSection("Compare");
  await panel.choose("Split by", "Station");
  const [{ level, episodes }] = cliJson(["summary", file]).results;
  const chosen = ["--quantile", level.quantile, "--quiet", episodes.quiet];
  const results = ["upper", "lower"].map(
    (tail) => cliJson(["estimate", file, "--group-by", "Station", "--tail", tail, ...chosen]).results,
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
    file,
    "--where",
    "Station=North",
    "--estimators",
    "theta-intervals",
  ]).results;
  await expect
    .poll(() => panel.rows("theta"))
    .toContainEqual(expect.objectContaining({ estimator: "theta-intervals", value: estimates[0].value.toFixed(4) }));
});

test("a file without dates asks for its year, and a click on a chart moves the threshold", async () => {
  const { panel, file } = await panelOf(column(drawn("gpd", 7300, 0.1, 1), "Rain"), { name: "rain.csv" });
  const expectLevelsOf = async (...args) => {
    const [{ fit, levels }] = cliJson(["levels", file, "--per-year", 365, "--fit", "prior", ...args]).results;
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
