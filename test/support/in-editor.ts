import { afterAll, beforeAll, beforeEach, expect, onTestFinished } from "vitest";
import { hasCodeServer } from "../../scripts/code-server.mjs";
import { findBrowser } from "../../scripts/setup.mjs";
import { cliJson, ROOT } from "./cli";
import { startEditor } from "./editor";

/** One editor for a test file. The returned function opens a window, whose pages must end without a fault. */
export function editorForFile(options) {
  let editor;
  if (findBrowser() && hasCodeServer()) beforeAll(async () => void (editor = await startEditor(options)));
  else beforeEach(({ skip }) => skip("needs a browser and code-server, which npm test installs where it can"));
  afterAll(() => editor?.stop());
  return async (files, viewport) => {
    const window = await editor.open(files, viewport);
    window.profile = editor.profile;
    onTestFinished(async ({ task }) => {
      if (task.result.state === "fail") await window.page.screenshot({ path: `${ROOT}/.cache/failed-${task.id}.png` });
      await window.close();
      expect(window.faults).toEqual([]);
    });
    return window;
  };
}

/** Waits until the panel's table shows what the command line gives for these arguments. */
export async function expectSameAsCli(panel, args, options) {
  const [{ estimates, episodes }] = cliJson(["estimate", ...args], options).results;
  const expected = [{ estimator: `episodes:${episodes.quiet}`, ...episodes }, ...estimates].map(
    ({ estimator, value, lower }) => ({
      estimator,
      value: value?.toFixed(4) ?? "–",
      lower: lower?.toFixed(4) ?? "–",
    }),
  );
  await expect.poll(() => panel.rows("estimates")).toMatchObject(expected);
}
