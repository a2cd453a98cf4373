import { expect, test } from "vitest";
import { seriousViolations } from "../support/axe";
import { stacked } from "../support/data";
import { panelOf } from "../support/in-page";
import { THEMES } from "../support/themes";

async function check(view) {
  await expect.poll(() => seriousViolations(view.frame)).toEqual([]);
  await expect
    .poll(() => view.frame.evaluate("document.documentElement.scrollWidth - innerWidth"))
    .toBeLessThanOrEqual(0);
}

test.each(Object.keys(THEMES))(
  "%s: axe-core finds no serious violation in any webview, and none overflows at 400 px",
  async (theme) => {
    const { panel, window } = await panelOf(stacked(1500), { theme });
    await panel.locator("details:has(> summary h2)").evaluateAll((all) => all.forEach((one) => (one.open = true)));
    await panel.locator(".table-comparison").waitFor();
    await check(await panel.idle());
    await panel.page.setViewportSize({ width: 400, height: 900 });
    await check(await panel.idle());

    const side = await window.side();
    await side.openSection("Change the grid");
    await check(await side.idle());

    const study = await window.study();
    await study.page.setViewportSize({ width: 400, height: 900 });
    await study.type("Replications", "10");
    await study.click("Run");
    await study.locator(".table-study").waitFor();
    await check(await study.idle());
  },
);
