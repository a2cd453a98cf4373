import { describe, expect, test } from "vitest";
import { seriousViolations } from "../support/axe";
import { stacked } from "../support/data";
import { editorForFile } from "../support/in-editor";

describe.each(["Default Dark Modern", "Default Light Modern", "Default High Contrast"])("%s", (theme) => {
  const open = editorForFile({ settings: { "workbench.colorTheme": theme } });

  test("axe-core finds no serious violation in any webview, and none overflows at 400 px", async () => {
    const window = await open({ "stations.csv": stacked(1500) });
    const check = async (view) => {
      await expect.poll(() => seriousViolations(view.frame)).toEqual([]);
      await expect
        .poll(() => view.frame.evaluate("document.documentElement.scrollWidth - innerWidth"))
        .toBeLessThanOrEqual(0);
    };
    const panel = await (await window.analyse("stations.csv")).idle();
    for (const summary of await panel.locator("summary:has(h2)").all()) await summary.click();
    await panel.locator(".table-comparison").waitFor();
    await check(await panel.idle());
    await window.command("Upcrossings: Show diagnostics");
    const side = await window.view("side", "stations.csv");
    await side.openSection("Change the grid");
    await check(await side.idle());

    await window.command("View: Close Primary Side Bar");
    await window.page.setViewportSize({ width: 448, height: 1000 });
    await expect.poll(() => panel.frame.evaluate("innerWidth")).toBe(400);
    await check(panel);

    await window.command("Upcrossings: Run a simulation study");
    const study = await window.view("study");
    await study.type("Replications", "10");
    await study.click("Run");
    await study.locator(".table-study").waitFor();
    await check(await study.idle());
  });
});
