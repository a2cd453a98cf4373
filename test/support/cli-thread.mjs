// Runs the built command line for test/support/cli.ts, which blocks until `done` is set.
import { createRequire } from "node:module";
import { Writable } from "node:stream";
import { workerData } from "node:worker_threads";

const { script, port, done } = workerData;

function answer(message) {
  port.postMessage(message);
  Atomics.store(done, 0, 1);
  Atomics.notify(done, 0);
}

function collector() {
  const chunks = [];
  const stream = new Writable({ write: (chunk, _, next) => next(void chunks.push(chunk)) });
  return Object.assign(stream, { text: () => Buffer.concat(chunks).toString() });
}

process.on("uncaughtException", (crash) => answer({ crash }));
port.on("message", async ({ args, input }) => {
  const [stdout, stderr] = [collector(), collector()];
  const { run } = createRequire(script)(script);
  const status = await run(args, { stdin: input.length > 0 ? [Buffer.from(input)] : [], stdout, stderr });
  answer({ status, stdout: stdout.text(), stderr: stderr.text() });
});
