import fs from "node:fs";
import { expect, test, vi } from "vitest";
import { FileStatus } from "../../src/extension/file-status";
import { folderWith } from "../support/cli";

async function watched() {
  const file = folderWith({ "a.csv": "1\n2\n" })("a.csv");
  fs.utimesSync(file, 1000, 1000);
  const status = new FileStatus(file);
  await status.mayHaveNewData();
  return { file, status };
}

test("new permissions are no new data, however often they are reported", async () => {
  const { file, status } = await watched();
  fs.chmodSync(file, 0o444);
  expect(await Promise.all([status.mayHaveNewData(), status.mayHaveNewData()])).toEqual([false, false]);
});

test("a write is, even one that keeps the size and the date; so are a deletion and a return", async () => {
  const { file, status } = await watched();
  const { ctimeMs } = fs.statSync(file);
  await vi.waitUntil(() => {
    fs.writeFileSync(file, "3\n4\n");
    fs.utimesSync(file, 1000, 1000);
    return fs.statSync(file).ctimeMs > ctimeMs;
  }, 60_000);
  expect(await status.mayHaveNewData()).toBe(true);
  fs.rmSync(file);
  expect(await status.mayHaveNewData()).toBe(true);
  fs.writeFileSync(file, "3\n4\n");
  expect(await status.mayHaveNewData()).toBe(true);
});
