// One browser, and one editor, for all the test files of a run.
import { chromium } from "playwright-core";
import { hasCodeServer } from "../../scripts/code-server.mjs";
import { findBrowser } from "../../scripts/setup.mjs";
import { browserOptions } from "./browser";
import { startServer } from "./editor";
import { recordThemes } from "./themes";

export default async function setup(project) {
  if (!findBrowser() || !hasCodeServer()) return undefined;
  const editor = await (project.name === "e2e" ? startServer() : recordThemes());
  const browser = await chromium.launchServer({ ...browserOptions(), host: "127.0.0.1" });
  project.provide("browser", browser.wsEndpoint());
  project.provide("server", editor?.server);
  return async () => {
    await browser.close();
    await editor?.stop();
  };
}
