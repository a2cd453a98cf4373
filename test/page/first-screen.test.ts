import { expect, test } from "vitest";
import { cliJson } from "../support/cli";
import { dated, day, draw, lines } from "../support/data";
import { expectSameAsCli, FIRST_SCREEN } from "../support/first-screen";
import { panelOf } from "../support/in-page";

const values = draw("mm", 3000);
const seasonal = dated(
  draw("iid", 4000).map((x, i) => (10 + 4 * Math.cos((2 * Math.PI * i) / 365.25) - Math.log(-Math.log(x))).toFixed(3)),
);
/** What an editor window of 1360 × 900 leaves to a panel, with the explorer open. */
const IN_SMALL_WINDOW = { width: 1012, height: 808 };
const legend = (panel) => panel.locator(".figure-path canvas").getAttribute("aria-description");

test("both answers and both charts fit 1360 × 900, and all speak of the same episodes", async () => {
  const { panel, file } = await panelOf(seasonal, IN_SMALL_WINDOW);
  const bottom = () =>
    panel.locator(".figure-path").evaluate((chart) => chart.getBoundingClientRect().bottom - innerHeight);
  await expect.poll(bottom).toBeLessThanOrEqual(0);

  await panel.openSection("Episodes");
  for (const [typed, quiet] of [
    ["3", "3d"],
    ["2w", "14d"],
  ]) {
    await panel.type("Quiet time", typed);
    const [{ episodes }] = cliJson(["estimate", file, "--quiet", quiet]).results;
    await expect
      .poll(() => panel.text(FIRST_SCREEN.atLevel))
      .toMatch(new RegExp(`\\b${episodes.count} episodes[^]*η = ${episodes.value.toFixed(2)}`));
    await expect.poll(() => panel.field("Quiet time").inputValue()).toBe(episodes.quietTime);
    await expect
      .poll(() => panel.text(".table-clusters .title"))
      .toBe(`${episodes.count} episodes, each ended by a quiet time of ${episodes.quietTime}`);
    await expect.poll(() => legend(panel)).toMatch(new RegExp(`^episodes:${episodes.quiet};`));
    expect(await panel.text(FIRST_SCREEN.chosenEstimator)).toBe(`episodes:${episodes.quiet}`);
  }
  await panel.type("Quiet time", "2h");
  await expect.poll(() => panel.text(FIRST_SCREEN.atLevel)).toContain("at least the 1 day between two values");
  await panel.click("Use the automatic time");
  await expectSameAsCli(panel, [file]);
});

test("the level is dragged on the series, raw and adjusted, and advice is followed by its button", async () => {
  const { panel, file } = await panelOf(seasonal);
  const line = panel.locator(".figure-series .level-line");
  const dragUp = async () => {
    const before = Number(await panel.field("Rank s").inputValue());
    await line.locator("span").hover();
    const { x, y, height } = await line.locator("span").boundingBox();
    await panel.page.mouse.down();
    await panel.page.mouse.move(x + 9, y + height / 2 - 7, { steps: 3 });
    await panel.page.mouse.up();
    await expect.poll(async () => Number(await panel.field("Rank s").inputValue())).toBeLessThan(before);
    await panel.idle();
    return line.getAttribute("aria-valuenow");
  };
  await expectSameAsCli(panel, [file, "--top", await dragUp()]);

  await panel.type("Quantile", "0.95");
  await panel.idle();
  await panel.locator(FIRST_SCREEN.remedy).first().click();
  await expectSameAsCli(panel, [file, "--adjust", "year"]);
  expect(await panel.text(FIRST_SCREEN.atLevel)).toContain("above the moving level");
  await panel.idle();
  expect(await panel.locator("[data-code=seasons]").count()).toBe(0);
  await expectSameAsCli(panel, [file, "--adjust", "year", "--top", await dragUp()]);

  await panel.type("Quantile", "0.95");
  await panel.choose("Adjust", "Add trend");
  await expectSameAsCli(panel, [file, "--adjust", "year,trend"]);
  await panel.choose("Adjust", "Undo yearly cycle");
  await expectSameAsCli(panel, [file, "--adjust", "trend"]);
  await panel.choose("Adjust", "None");
  await expectSameAsCli(panel, [file]);
});

test("edits of a list that come at once all hold", async () => {
  const rows = values.map((x, i) => `${day(i)},${x},${values[(7 * i) % 3000]},${values[(11 * i) % 3000]}`);
  const { panel, file } = await panelOf(lines(["Date,Flow,Depth,Width", ...rows]));
  const clickAtOnce = (selector) => panel.locator(selector).evaluateAll((all) => all.forEach((one) => one.click()));
  await clickAtOnce('[aria-label^="Remove blocks"]');
  await expectSameAsCli(panel, [file, "--estimators", "runs:3,4,5"]);

  await panel.openSection("Compare");
  await panel.locator(".table-comparison").waitFor();
  await clickAtOnce('#compare vscode-checkbox:text-matches("Depth|Width")');
  await expect.poll(async () => (await panel.rows("comparison")).length).toBe(6);
});

test("the line of the automatic estimate comes back after a refused transform", async () => {
  const { panel, file } = await panelOf(dated(values.map((x) => x - 0.5)));
  await expect.poll(() => legend(panel)).toContain("as the level rises");
  await panel.choose("Transform", "Log-returns");
  await panel.locator(".problem").waitFor();
  await panel.choose("Transform", "Raw values");
  await expectSameAsCli(panel, [file]);
  await panel.idle();
  await expect.poll(() => legend(panel)).toContain("as the level rises");
});
