import { expect, test } from "vitest";
import { dated, day, draw, lines } from "../support/data";
import { expectSameAsCli, FIRST_SCREEN } from "../support/first-screen";
import { panelOf } from "../support/in-page";
import { hasRealData, realFile } from "../support/shared";

const flows = dated(draw("mm", 3000));

test("the level moves by pointer, keyboard and number, and every control changes the result in place", async () => {
  const { panel, file } = await panelOf(flows);
  const line = panel.locator(".figure-path .level-line");
  const top = async () => Number(await line.getAttribute("aria-valuenow"));

  const { x, y } = await line.boundingBox();
  await panel.page.mouse.move(x + 6, y + 40);
  await panel.page.mouse.down();
  await panel.page.mouse.move(x - 120, y + 40, { steps: 8 });
  await panel.page.mouse.up();
  await expect.poll(top).toBeLessThan(100);
  await panel.idle();
  const dragged = await top();
  await expectSameAsCli(panel, [file, "--top", dragged]);
  await line.press("ArrowRight");
  await expect.poll(() => panel.field("Rank s").inputValue()).toBe(String(dragged + 1));

  await panel.page.mouse.move(x - 250, y + 60);
  await expect.poll(() => panel.text(".readout")).toMatch(/s = \d+ · quantile 0\.9\d+ · u = 0\.9[^]*Blocks of 5 days/);
  await panel.locator(".figure-path canvas").press("+");
  await panel.click("Reset zoom");
  await panel.locator(".figure-path .switch").getByText("linear").click();
  await expect.poll(async () => (await line.boundingBox()).x).toBeLessThan(x - 300);

  await panel.type("Level u", "7");
  await expect.poll(() => panel.text()).toMatch(/No value of "Flow" exceeds 7; the largest is/);
  await panel.type("Quantile", "95");
  await expect.poll(() => panel.text(".status")).toContain("between 0 and 1");
  await panel.type("Quantile", "0.9");
  await panel.type("Confidence", "0.8");
  await panel.click("Dates, sums, zeros…");
  await panel.type("From", "2002-01-01");
  await panel.choose("Tail", "Lower tail");
  await panel.choose("Transform", "Differences");
  await panel.click("Remove blocks:10");
  await panel.choose("Add an estimator", "disjoint");
  await panel.type("r", "900");
  const options = "--quantile 0.9 --confidence 0.8 --from 2002-01-01 --tail lower --transform differences";
  await expectSameAsCli(panel, [file, ...options.split(" "), "--estimators", "blocks:5,7,runs:3,4,5,disjoint:900"]);
  expect(await panel.text(".reason")).toContain("disjoint:900 – Every block exceeds the level");
});

test("a newest-first, semicolon, decimal-comma file shows its notes, and a decision can be overridden", async () => {
  const rows = draw("mm", 400).map(
    (x, i) =>
      `${day(i).split("-").reverse().join(".")};${i % 100 === 50 ? "-999" : (20 * x).toFixed(3).replace(".", ",")}`,
  );
  const { panel, window } = await panelOf(lines(["Datum;Abfluss", ...rows.reverse()]), { name: "pegel.csv" });
  expect(await panel.text(FIRST_SCREEN.size)).toBe("Abfluss · 396 values in 5 segments, 4 missing");
  expect(await panel.locator("[data-code=reversed]").count()).toBe(0);
  const side = await (await window.side()).idle();
  await side.locator("[data-code=reversed]").waitFor();
  const decided = (topic) => side.text(`[data-topic=${topic}] .decided`);
  await expect
    .poll(() => Promise.all(["delimiter", "decimal", "order", "na"].map(decided)))
    .toEqual([/semicolon/, /comma/, /newest/, /-999/].map((text) => expect.stringMatching(text)));
  await side.type("Missing values", "none");
  await expect.poll(() => panel.text(FIRST_SCREEN.size)).toBe("Abfluss · 400 values");
});

test("a file that stacks hundreds of series offers them all", async () => {
  const values = draw("iid", 300 * 40);
  const rows = values.map((x, i) => `${day(i % 40)},S${Math.floor(i / 40)},${x}`);
  const { panel, file } = await panelOf(lines(["Date,Station,Flow", ...rows]), { name: "many.csv" });
  await panel.frame.getByRole("combobox", { name: "Station" }).selectOption("S299");
  await expectSameAsCli(panel, [file, "--where", "Station=S299"]);
});

test.skipIf(!hasRealData)("the paper's DAX application", async () => {
  const { panel } = await panelOf({ copy: realFile("dax-yahoo.csv") }, { name: "dax.csv" });
  expect(await panel.text("[data-code=price]")).toContain("Close looks like a price");
  await panel.click("Dates, sums, zeros…");
  await panel.type("Quantile", "0.95");
  await panel.type("To", "2012-06-29");
  await expect.poll(() => panel.text(FIRST_SCREEN.size)).toContain("3,177 values,");
  await expect
    .poll(() => panel.rows("estimates"))
    .toContainEqual(expect.objectContaining({ estimator: "blocks:7", value: "0.8451" }));
  await expect.poll(() => panel.text(FIRST_SCREEN.inLimit)).toContain("Sensitive");
  await expect.poll(() => panel.text(".paper")).toMatch(/paper's recipe gives η ≈ 0\.8\d/);
  await panel.openSection("Episodes");
  await expect.poll(() => panel.pixels("spans", "#56b4e9")).toBeGreaterThan(100);
});
