import { expect, test } from "vitest";
import { cliJson, SAMPLE } from "../support/cli";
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

test("the three answers and both charts fit 1360 × 900, and all speak of the same episodes", async () => {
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
    const [{ episodes }] = cliJson(["summary", file, "--quiet", quiet]).results;
    await expect
      .poll(() => panel.text(FIRST_SCREEN.atLevel))
      .toMatch(new RegExp(`η = ${episodes.value.toFixed(2)}[^]*\\b${episodes.count} episodes`));
    await expect.poll(() => panel.field("Quiet time").inputValue()).toBe(episodes.quietTime);
    await expect
      .poll(() => panel.text(".table-clusters .title"))
      .toBe(`${episodes.count} episodes, each ended by a quiet time of ${episodes.quietTime}`);
    await expect.poll(() => legend(panel)).toMatch(new RegExp(`^Episodes ended by ${episodes.quietTime};`));
    expect(await panel.text(FIRST_SCREEN.chosenEstimator)).toBe(`episodes:${episodes.quiet}`);
  }
  await panel.type("Quiet time", "2h");
  await expect.poll(() => panel.text(FIRST_SCREEN.atLevel)).toContain("at least the 1 day between two values");
  await panel.click("Use the automatic time");
  await expectSameAsCli(panel, [file]);
});

const plain = (text) => text.replace(/\s+/g, " ");

/** Waits until each card says what `summary` does, whose quiet time stands in a field. */
async function expectSameAsSummary(panel, args) {
  const [{ sentences }] = cliJson(["summary", ...args]).results;
  const words = (text) =>
    plain(text)
      .replace(/One ends after.*?(below|above) it\.( Use the automatic time)?/, "")
      .replace(/[.\s]/g, "");
  for (const [i, card] of [FIRST_SCREEN.atLevel, FIRST_SCREEN.follows, FIRST_SCREEN.worst].entries())
    await expect.poll(async () => words(await panel.text(card))).toContain(words(sentences[i]));
}

test("the cards say what summary says, and what the user has set is not chosen again", async () => {
  const { panel, file } = await panelOf({ copy: SAMPLE });
  await expectSameAsSummary(panel, [file]);
  await panel.click("Show losses");
  await expectSameAsSummary(panel, [file, "--tail", "lower"]);
  await panel.type("Quantile", "0.9");
  await panel.type("Quiet time", "4");
  await panel.choose("Tail", "Gains");
  await expectSameAsSummary(panel, [file, "--quantile", 0.9, "--quiet", 4]);
  await panel.type("Quantile", "");
  await panel.click("Use the automatic time");
  await expectSameAsSummary(panel, [file]);
});

test.each([1310, 850])("the charts do not move when the later answers come, at %i px", async (width) => {
  const { panel } = await panelOf({ copy: SAMPLE }, { width });
  const moved = await panel.frame.evaluate(() => {
    const top = () => document.querySelector(".first-charts").getBoundingClientRect().top;
    const filled = top();
    document.querySelectorAll(":is(.answer-follows, .answer-worst) > div").forEach((answer) => answer.remove());
    return filled - top();
  });
  expect(moved).toBe(0);
});

test("a quantile in the settings is the level", async () => {
  const { panel, file } = await panelOf(seasonal, { settings: { "upcrossings.quantile": 0.9 } });
  await expectSameAsCli(panel, [file, "--quantile", 0.9]);
});

test("a list of yearly peaks leads with its return levels", async () => {
  const peaks = values.slice(0, 40).map((x, i) => `${1951 + i},${(500 - 90 * Math.log(-Math.log(x))).toFixed(0)}`);
  const { panel, file } = await panelOf(lines(["Year,Peak", ...peaks]));
  await expectSameAsSummary(panel, [file]);
  await panel.locator(".table-levels").waitFor();
  expect(await panel.locator("details[id]:visible").count()).toBe(1);
  expect(await panel.locator(".figure-path").isVisible()).toBe(false);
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

  await panel.type("Quantile", "0.9");
  await panel.idle();
  await panel.locator(FIRST_SCREEN.remedy).first().click();
  await expectSameAsCli(panel, [file, "--quantile", 0.9, "--adjust", "year"]);
  expect(await panel.text(FIRST_SCREEN.atLevel)).toContain("above the moving level");
  await panel.idle();
  expect(await panel.locator("[data-code=seasons]").count()).toBe(0);
  await expectSameAsCli(panel, [file, "--adjust", "year", "--top", await dragUp()]);

  await panel.type("Quantile", "0.9");
  await panel.choose("Adjust", "Add trend");
  await expectSameAsCli(panel, [file, "--quantile", 0.9, "--adjust", "year,trend"]);
  await panel.choose("Adjust", "Undo yearly cycle");
  await expectSameAsCli(panel, [file, "--quantile", 0.9, "--adjust", "trend"]);
  await panel.choose("Adjust", "None");
  await expectSameAsCli(panel, [file, "--quantile", 0.9]);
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
  await expect.poll(() => legend(panel)).toContain("Towards the limit");
  await panel.choose("Transform", "Log-returns");
  await panel.locator(".problem").waitFor();
  await panel.choose("Transform", "Raw values");
  await expectSameAsCli(panel, [file]);
  await panel.idle();
  await expect.poll(() => legend(panel)).toContain("Towards the limit");
});
