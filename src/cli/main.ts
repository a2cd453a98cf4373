import { writeProblem } from "../export/write";
import { run } from "./run";

export { run };

// A test loads the bundle once, and calls `run` itself.
if (require.main === module) {
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code === "EPIPE") process.exit(0);
    process.stderr.write(`error: ${writeProblem("the output", error).message}\n`);
    process.exit(1);
  });
  // Notes that nobody reads are no reason to stop.
  process.stderr.on("error", () => {});
  void run(process.argv.slice(2), process).then((code) => (process.exitCode = code));
}
