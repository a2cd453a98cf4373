import { spawn } from "node:child_process";
import { EventEmitter } from "node:events";
import { afterEach, expect, test, vi } from "vitest";
import { env } from "vscode";
import { openInBrowser } from "../../src/extension/open-in-browser";

vi.mock("vscode", () => ({ env: { openExternal: vi.fn() } }));
vi.mock("node:child_process");
afterEach(() => vi.resetAllMocks());

const report = { fsPath: "c:\\Users\\Jörg\\Köln,Pegel & 50%.html" };

test("Windows is given the report's path as it is, not as an address", async () => {
  vi.spyOn(process, "platform", "get").mockReturnValue("win32");
  const child = Object.assign(new EventEmitter(), { unref() {} });
  spawn.mockReturnValue(child);
  const opening = openInBrowser(report);
  child.emit("spawn");
  await opening;
  expect(spawn).toHaveBeenCalledExactlyOnceWith(
    expect.stringMatching(/^\w:\\.*explorer\.exe$/),
    [`"${report.fsPath}"`],
    expect.objectContaining({ windowsVerbatimArguments: true }),
  );
  expect(env.openExternal).not.toHaveBeenCalled();
});

test("elsewhere the editor opens it", async () => {
  vi.spyOn(process, "platform", "get").mockReturnValue("darwin");
  await openInBrowser(report);
  expect(env.openExternal).toHaveBeenCalledExactlyOnceWith(report);
  expect(spawn).not.toHaveBeenCalled();
});
