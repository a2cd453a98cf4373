import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { SAMPLE } from "../support/cli";
import { dated, draw } from "../support/data";
import { editorForFile, expectSameAsCli } from "../support/in-editor";

const settings = { "upcrossings.quantile": 0.9, "upcrossings.estimators": ["runs:6", "intervals"] };
const open = editorForFile({ restricted: true, settings });
const fromSettings = ["--quantile", 0.9, "--estimators", "runs:6,intervals"];

const ACTIVATED = "_doActivateExtension upcrossings.upcrossings";

function hostLogs({ profile }) {
  const folder = path.join(profile, "data/logs");
  const logs = fs.readdirSync(folder, { recursive: true }).filter((file) => file.endsWith("remoteexthost.log"));
  return logs.map((file) => fs.readFileSync(path.join(folder, file), "utf8")).join("");
}

test("nothing activates at start-up; in Restricted Mode a right-click works, with the settings' defaults", async () => {
  const window = await open({ "flows.csv": dated(draw("mm", 1000)) });
  await window.page.locator(".statusbar").getByText("Restricted Mode").waitFor();
  await window.openText("flows.csv");
  await expect.poll(() => hostLogs(window)).toContain("onStartupFinished");
  expect(hostLogs(window)).not.toContain(ACTIVATED);
  await expectSameAsCli(await window.analyse("flows.csv"), [window.path("flows.csv"), ...fromSettings]);
  await expect.poll(() => hostLogs(window)).toContain(ACTIVATED);
});

test("the empty side panel offers the sample, and the walkthrough leads on to a report", async () => {
  const window = await open({});
  await window.page.getByRole("tab", { name: "Upcrossings" }).click();
  await (await window.view("side")).click("Open sample");
  await expectSameAsCli(await window.view("analysis", "sample.csv"), [
    SAMPLE,
    "--column",
    "River flow (m3/s)",
    ...fromSettings,
  ]);

  await window.command("Welcome: Open Walkthrough...");
  await window.pick("Get started with Upcrossings");
  await window.page.locator(".getting-started-step", { hasText: "Export a report" }).click();
  await window.page.getByRole("button", { name: "Export HTML report" }).click();
  await window.saveAs("first.html");
  await expect.poll(() => fs.existsSync(window.path("first.html"))).toBe(true);
});
