import { isDeepStrictEqual } from "node:util";
import { expect, inject, onTestFinished } from "vitest";
import { ROOT } from "./cli";
import { openWindow } from "./editor";
import { sharedBrowser } from "./in-page";

/** The window that the last test left in good order. */
let spare = {};

/**
 * The editor on a folder with these files. Its pages must end without a fault. Tests pass one window on, since a new one
 * takes many seconds. Other settings need a new one.
 */
export async function open(files = {}, { settings = {} } = {}) {
  let { window } = spare;
  const fits = window && isDeepStrictEqual(settings, spare.settings);
  spare = {};
  if (fits) await window.add(files);
  else {
    await window?.close();
    window = await openWindow(await sharedBrowser(), inject("server"), files, { settings });
  }
  onTestFinished(async ({ task }) => {
    const failed = task.result.state === "fail";
    if (failed) await window.page.screenshot({ path: `${ROOT}/.cache/failed-${task.id}.png` });
    if (failed || !window.page.url().includes("?folder=")) await window.close();
    else {
      await window.clear();
      spare = { window, settings };
    }
    expect(window.faults.splice(0)).toEqual([]);
  });
  return window;
}
