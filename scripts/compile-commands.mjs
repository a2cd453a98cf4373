import { createRequire } from "node:module";
import { Writable } from "node:stream";

/** V8 compiles a function at its first call, so the usual commands are run once before their code is saved. */
export async function compileCommands() {
  const { run, saveCompiledCode } = createRequire(import.meta.url)("../dist/cli.js");
  const nowhere = new Writable({ write: (_chunk, _encoding, done) => done() });
  for (const command of ["estimate", "summary", "path"]) {
    await run([command, "media/sample.csv"], { stdin: [], stdout: nowhere, stderr: nowhere });
  }
  saveCompiledCode();
}
