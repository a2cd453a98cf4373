import { expect, test } from "vitest";
import { cliJson } from "../support/cli";
import { open } from "../support/in-page";

test("a small study gives the command line's numbers; a large one fills in, outlasts an invalid form and is cancelled; a huge one is refused", async () => {
  const study = await (await open()).study();
  await study.choose("Process", "ar1");
  await study.type("Length n", "1000");
  await study.type("Replications", "50");
  await study.type("Estimators", "blocks:7, runs:3");
  await study.click("Run");
  const { cells } = cliJson(["study", "ar1", "--n", 1000, "--replications", 50, "--estimators", "blocks:7,runs:3"]);
  const expected = cells.map(({ estimator, rmse }) => ({ estimator, rmse: expect.stringContaining(rmse.toFixed(4)) }));
  await expect.poll(() => study.rows("study")).toMatchObject(expected);
  expect(await study.locator(".column-rmse .best").count()).toBe(2);
  for (const chart of ["mean", "rmse"]) expect(await study.pixels(chart, "#56b4e9")).toBeGreaterThan(100);

  await study.type("Replications", "2000000");
  await study.click("Run");
  await expect
    .poll(() => study.locator(".table-study .title").allInnerTexts(), { timeout: 120_000 })
    .toEqual([expect.stringMatching(/0,000 samples/)]);
  await study.type("Length n", "many");
  await study.click("Run");
  await expect.poll(() => study.text(".status .problem")).toContain("whole number");
  await study.click("Cancel");
  await expect.poll(() => study.text(".status")).toContain("Cancelled");
  expect(await study.text(".table-study .title")).not.toContain("2,000,000 samples");

  await study.type("Length n", "10000000");
  await study.click("Run");
  await expect.poll(() => study.text(".status")).toContain("would run for hours");
});

test("presets set the paper's figures beside ours, and draw its diagnostics", async () => {
  const study = await (await open()).study();
  await study.choose("Study", "Table 4: all estimators on mm");
  await study.type("Replications", "200");
  await study.click("Run");
  await expect.poll(() => study.text(".table-table-4 .title")).toContain("200 samples");
  expect((await study.rows("table-4"))[0]).toMatchObject({ estimator: "blocks:5", biasPaper: "0.1964" });
  expect(await study.text(".agreement")).toContain("26 of 26 rows agree");
  await study.choose("Study", "Figures 2 and 3: the D̃⁽ᵏ⁾ diagnostic");
  await study.click("Run");
  await expect.poll(() => study.locator(".heat-maps canvas").count()).toBe(20);
});
