import { chromium } from "playwright-core";
import { findBrowser } from "../../scripts/setup.mjs";

const OFFLINE = ["gpu", "quic", "background-networking", "component-update", "sync"].map((name) => `--disable-${name}`);

export const browserOptions = () => ({ executablePath: findBrowser(), args: [...OFFLINE, "--no-first-run"] });

export const launchBrowser = () => chromium.launch(browserOptions());

/** Collects uncaught errors and policy violations in the extension's own pages. */
export function faultsOf(page, faults = []) {
  page.on("pageerror", ({ stack = "" }) => stack.includes("dist/panel.js") && faults.push(stack));
  page.on("console", (message) => {
    if (/Content Security Policy/.test(message.text()) && /nonce-/.test(message.text())) faults.push(message.text());
  });
  return faults;
}
