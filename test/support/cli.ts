import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { MessageChannel, receiveMessageOnPort, Worker } from "node:worker_threads";
import { onTestFinished } from "vitest";
import { PATIENCE } from "./until.mjs";

export const ROOT = path.resolve(import.meta.dirname, "../..");
export const CLI = path.join(ROOT, "dist/cli.js");
export const WORKER = path.join(ROOT, "dist/worker.js");
export const SAMPLE = path.join(ROOT, "media/sample.csv");
export const fixture = (name) => path.join(ROOT, "test/fixtures", name);

/** Starts the executable, which is slow. It is for what needs a process: its environment, descriptors and pipes. */
export function executable(args, options = {}) {
  return spawnSync(process.execPath, [CLI, ...args.map(String)], { encoding: "utf8", maxBuffer: 2 ** 28, ...options });
}

let thread;

function startThread() {
  const { port1, port2 } = new MessageChannel();
  const done = new Int32Array(new SharedArrayBuffer(4));
  const options = { workerData: { script: CLI, port: port2, done }, transferList: [port2], execArgv: [] };
  const worker = new Worker(path.join(import.meta.dirname, "cli-thread.mjs"), options);
  worker.unref();
  return { worker, port: port1, done };
}

/**
 * Calls the built command line in this process. It runs on a thread that stays warm, so that a test can wait for it as
 * for a function. Any option but `input` and `cwd` needs the executable.
 */
export function cli(args, options = {}) {
  const { input = "", cwd = ".", ...others } = options;
  if (Object.keys(others).length > 0) return executable(args, options);
  const { worker, port, done } = (thread ??= startThread());
  const before = process.cwd();
  process.chdir(cwd);
  Atomics.store(done, 0, 0);
  port.postMessage({ args: args.map(String), input });
  Atomics.wait(done, 0, 0, 3 * PATIENCE);
  process.chdir(before);
  const result = receiveMessageOnPort(port)?.message ?? { crash: new Error("The command line did not end.") };
  if (!result.crash) return result;
  thread = undefined;
  void worker.terminate();
  throw result.crash;
}

export function cliJson(args, options) {
  const { status, stdout, stderr } = cli([...args, "--json"], options);
  if (status !== 0) throw new Error(stderr);
  return JSON.parse(stdout);
}

/** A folder with these files, removed when the test ends. Returns a function that gives paths in it. */
export function folderWith(files = {}) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "upcrossings-"));
  onTestFinished(() => fs.rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) fs.writeFileSync(path.join(folder, name), content);
  return (name = ".") => path.join(folder, name);
}
