import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { cli, fixture } from "../support/cli";
import { dated, draw } from "../support/data";
import { written } from "../support/files";
import { expectSameAsCli, FIRST_SCREEN } from "../support/first-screen";
import { open } from "../support/in-editor";

test("a saved analysis reopens, notices changed data, and says when they are gone", async () => {
  const window = await open({ "flows.csv": dated(draw("mm", 1500)) });
  const panel = await (await window.analyse("flows.csv")).idle();
  await panel.type("Rank s", "60");
  await panel.choose("Tail", "Lower tail");
  const options = [window.path("flows.csv"), "--top", 60, "--tail", "lower"];
  await expectSameAsCli(panel, options);
  await window.command("Upcrossings: Save analysis");
  await window.saveAs("mine.upcrossings.json");
  await expect.poll(() => written(window.path("mine.upcrossings.json"))).toContain('"data": "flows.csv"');
  await window.command("View: Close All Editors");

  await window.inExplorer("mine.upcrossings.json").click();
  const reopened = await window.view("analysis", "flows.csv");
  await expectSameAsCli(reopened, options);
  await expectSameAsCli(reopened, [window.path("mine.upcrossings.json")]);
  await reopened.choose("Transform", "Differences");
  await expectSameAsCli(reopened, [...options, "--transform", "differences"]);
  expect(await reopened.locator("[data-code=data-changed]").count()).toBe(0);
  await reopened.choose("Transform", "Raw values");
  fs.writeFileSync(window.path("flows.csv"), dated(draw("mm", 1600)));
  await expect.poll(() => reopened.text("[data-code=data-changed]")).toContain("1500 values then, 1600 now");

  await window.command("View: Revert and Close Editor");
  fs.rmSync(window.path("flows.csv"));
  await window.inExplorer("mine.upcrossings.json").click();
  await expect.poll(async () => (await window.view("analysis")).text(".problem")).toContain("which is not there");
});

test("the first release's saved analysis opens with every setting", async () => {
  const names = ["gauge.csv", "gauge.upcrossings.json"];
  const window = await open(Object.fromEntries(names.map((name) => [name, { copy: fixture(`format-1/${name}`) }])));
  await window.inExplorer(names[1]).click();
  const panel = await window.view("analysis", "gauge.csv");
  await expectSameAsCli(panel, [window.path(names[1])]);
  expect([await panel.chosen("Tail"), await panel.field("Test η₀").inputValue()]).toEqual(["lower", "0.8"]);
});

const NAME = "mine.upcrossings.json";
const flows = dated(draw("mm", 1500));
/** As a person writes one: on one line, with CRLF, and with most fields left out. */
const BRIEF = `{ "$schema": "any.json", "format": 1, "data": "flows.csv", "request": { "level": { "by": "top", "value": 60 } } }\r\n`;

const savedIn = (window, name = NAME) => JSON.parse(written(window.path(name)) || "{}");
const dirty = (window) => expect.poll(() => window.tab(NAME).evaluate((tab) => tab.classList.contains("dirty")));
const rank = (panel) => expect.poll(() => panel.field("Rank s").inputValue());

/** What the editor has put by for a hot exit. In a browser, it does not wait for that before a reload. */
function backups({ profile }) {
  const folder = path.join(profile, "data/User/Backups");
  const entries = fs.readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  return entries.map(({ parentPath, name }) => written(path.join(parentPath, name))).join("");
}

async function openSaved(window) {
  await window.inExplorer(NAME).click();
  const panel = await window.view("analysis");
  await panel.locator(FIRST_SCREEN.estimates).waitFor();
  return panel.idle();
}

/** With the focus in the panel, as after any change there. */
async function press(window, panel, keys) {
  await panel.locator("h1").click();
  await window.page.keyboard.press(keys);
}

test("a change marks the tab, and can be undone, redone, saved and reverted; opening marks nothing", async () => {
  const window = await open({ "flows.csv": flows, [NAME]: BRIEF });
  const panel = await openSaved(window);
  await dirty(window).toBe(false);

  await panel.type("Rank s", "80");
  await dirty(window).toBe(true);
  await press(window, panel, "Control+Z");
  await rank(panel).toBe("60");
  await dirty(window).toBe(false);
  await press(window, panel, "Control+Shift+Z");
  await rank(panel).toBe("80");
  await dirty(window).toBe(true);
  expect(written(window.path(NAME))).toBe(BRIEF);

  await panel.choose("Transform", "Differences");
  await press(window, panel, "Control+S");
  await expect
    .poll(() => savedIn(window))
    .toMatchObject({
      $schema: "any.json",
      fingerprint: { n: 1499 },
      request: { level: { value: 80 }, transform: "differences" },
    });
  await dirty(window).toBe(false);
  await expectSameAsCli(panel, [window.path(NAME)]);
  expect(cli(["estimate", window.path(NAME), "--json"]).stdout).not.toContain("data-changed");

  await panel.type("Rank s", "90");
  await dirty(window).toBe(true);
  await window.command("File: Revert File");
  await rank(panel).toBe("80");
  await dirty(window).toBe(false);
});

test("unsaved changes outlive a reload, closing asks about them, and a copy elsewhere finds the data", async () => {
  const window = await open({ "flows.csv": flows, [NAME]: BRIEF });
  await (await openSaved(window)).type("Rank s", "80");
  await dirty(window).toBe(true);
  await expect.poll(() => backups(window)).toContain('"value": 80');
  await window.reload();
  await rank(await window.view("analysis", "flows.csv")).toBe("80");
  await dirty(window).toBe(true);

  await window.command("View: Close Editor");
  await window.page.getByRole("dialog").getByRole("button", { name: "Cancel" }).click();
  fs.mkdirSync(window.path("deep"));
  await window.command("File: Save As...");
  await window.saveAs("deep/copy.upcrossings.json");
  await expect
    .poll(() => savedIn(window, "deep/copy.upcrossings.json"))
    .toMatchObject({ data: "../flows.csv", request: { level: { value: 80 } } });
  expect(written(window.path(NAME))).toBe(BRIEF);
});

test("changed data are accepted by saving, and by nothing else", async () => {
  const stale = { ...JSON.parse(BRIEF), fingerprint: { n: 7, checksum: "0" } };
  stale.request.column = "Flow";
  const window = await open({ "flows.csv": flows, [NAME]: JSON.stringify(stale) });
  const panel = await openSaved(window);
  const warning = panel.locator("[data-code=data-changed]");
  await warning.waitFor();
  await panel.choose("Transform", "Differences");
  await warning.waitFor({ state: "hidden" });
  await dirty(window).toBe(true);
  await panel.choose("Transform", "Raw values");
  await warning.waitFor();

  await window.command("File: Revert File");
  await dirty(window).toBe(false);
  await press(window, panel, "Control+S");
  await expect.poll(() => savedIn(window).fingerprint?.n).toBe(1500);
  await warning.waitFor({ state: "hidden" });
  await dirty(window).toBe(false);
});
