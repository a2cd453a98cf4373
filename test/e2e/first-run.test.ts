import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { expect, inject, test } from "vitest";
import { cli, SAMPLE } from "../support/cli";
import { dated, draw } from "../support/data";
import { written } from "../support/files";
import { expectSameAsCli } from "../support/first-screen";
import { open } from "../support/in-editor";

// Git stays on in a window once it has started. The next test leaves that window anyway.
test("a Git diff opens as text", async () => {
  const name = "mine.upcrossings.json";
  const saved = (value) => JSON.stringify({ format: 1, data: "flows.csv", request: { level: { by: "top", value } } });
  const window = await open({ "flows.csv": dated(draw("mm", 1500)), [name]: saved(60) });
  const git = (...args) => execFileSync("git", args, { cwd: window.folder, stdio: "pipe" });
  git("init");
  git("add", ".");
  fs.writeFileSync(window.path(name), saved(75));
  fs.mkdirSync(window.path(".vscode"));
  fs.writeFileSync(window.path(".vscode/settings.json"), JSON.stringify({ "git.enabled": true }));
  await window.page.getByRole("tab", { name: "Source Control" }).click();
  await window.page
    .locator(".scm-view")
    .getByRole("treeitem", { name: `${name}, Modified` })
    .click();
  await expect.poll(() => window.page.locator(".monaco-diff-editor").innerText()).toMatch(/60[^]*75/);
  expect(await window.page.locator("iframe.webview:visible").count()).toBe(0);
});

test("in a workspace with no folder, a simulated series opens as text and is analysed, with its true η, and a study runs", async () => {
  const window = await open({ "empty.code-workspace": JSON.stringify({ folders: [] }) });
  await window.openWorkspace("empty.code-workspace");
  await window.command("Upcrossings: Simulate a series");
  await window.pick("mm");
  for (const [prompt, answer] of [
    ["How many values", "2000"],
    ["same seed", "3"],
  ]) {
    await window.page.locator(".quick-input-message", { hasText: prompt }).waitFor();
    await window.quickInput.fill(answer);
    await window.quickInput.press("Enter");
  }
  await window.page.locator(".notification-toast").getByRole("button", { name: "Analyse" }).click();
  const panel = await window.view("analysis");
  await expectSameAsCli(panel, ["-"], { input: cli(["simulate", "mm", "--n", 2000, "--seed", 3]).stdout });
  await expect
    .poll(() => panel.locator(".figure-path canvas").getAttribute("aria-description"))
    .toContain("true η = 0.5");

  await window.command("Upcrossings: Run a simulation study");
  const study = await window.view("study");
  await study.type("Replications", "10");
  await study.click("Run");
  await expect.poll(() => study.text(".table-study .title")).toContain("10 samples");
});

const settings = {
  "security.workspace.trust.enabled": true,
  "upcrossings.quantile": 0.9,
  "upcrossings.estimators": ["runs:6", "intervals"],
};
const fromSettings = ["--quantile", 0.9, "--estimators", "runs:6,intervals"];

const ACTIVATED = "_doActivateExtension upcrossings.upcrossings";

/** Each window has a host of its own, with its own log. */
function hostLogs() {
  const folder = path.join(inject("server").profile, "data/logs");
  const logs = fs.readdirSync(folder, { recursive: true }).filter((file) => file.endsWith("remoteexthost.log"));
  return logs.map((file) => path.join(folder, file));
}

test("nothing activates at start-up; in Restricted Mode a right-click works, with the settings' defaults", async () => {
  const earlier = hostLogs();
  const log = () =>
    hostLogs()
      .filter((file) => !earlier.includes(file))
      .map(written)
      .join("");
  const window = await open({ "flows.csv": dated(draw("mm", 1000)) }, { settings });
  await window.page.locator(".statusbar").getByText("Restricted Mode").waitFor();
  await window.openText("flows.csv");
  await expect.poll(log).toContain("onStartupFinished");
  expect(log()).not.toContain(ACTIVATED);
  await expectSameAsCli(await window.analyse("flows.csv"), [window.path("flows.csv"), ...fromSettings]);
  await expect.poll(log).toContain(ACTIVATED);
});

test("the empty side panel offers the sample, and the walkthrough leads on to a report", async () => {
  const window = await open({}, { settings });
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
