import { chromium } from "playwright-core";
import { expect, inject, onTestFinished } from "vitest";
import { ROOT } from "./cli";
import { PlainWindow } from "./plain-window";

let browser;
export const sharedBrowser = () => (browser ??= chromium.connect(inject("browser")));

/** A blank page that closes with the test. */
export async function blankPage(options) {
  const page = await (await sharedBrowser()).newPage(options);
  onTestFinished(() => page.close());
  return page;
}

/** The extension on a folder with these files. Its pages must end without a fault. */
export async function open(files = {}, options = {}) {
  const window = await PlainWindow.open(await sharedBrowser(), files, options);
  onTestFinished(async ({ task }) => {
    const path = `${ROOT}/.cache/failed-${task.id}.png`;
    if (task.result.state === "fail") await window.context.pages()[0]?.screenshot({ path, fullPage: true });
    await window.close();
    expect(window.faults).toEqual([]);
  });
  return window;
}

/** The panel of one file, once it has done its work. */
export async function panelOf(content, { name = "flows.csv", ...options } = {}) {
  const window = await open({ [name]: content }, options);
  return { window, file: window.path(name), panel: await (await window.analyse(name)).idle() };
}
