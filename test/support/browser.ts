import { chromium } from "playwright-core";
import { findBrowser } from "../../scripts/setup.mjs";

const OFFLINE = ["gpu", "quic", "background-networking", "component-update", "sync"].map((name) => `--disable-${name}`);

export const launchBrowser = () =>
  chromium.launch({ executablePath: findBrowser(), args: [...OFFLINE, "--no-first-run"] });
