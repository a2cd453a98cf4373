// Compiles the scanner of bytes to WebAssembly. The result is committed, so that a build or a test needs no compiler.
import fs from "node:fs";
import path from "node:path";
import asc from "assemblyscript/asc";
import { root } from "./setup.mjs";

const folder = path.join(root, "src/input/csv/assembly");
/** The scanner lays out its arrays below this address, and the compiler puts its constants there. */
const END_OF_ARRAYS = 6_000_000;

export async function compiledScanner() {
  const source = fs.readFileSync(path.join(folder, "scanner.ts"), "utf8");
  const options = { optimizeLevel: 3, runtime: "stub", enable: ["simd"], memoryBase: END_OF_ARRAYS };
  const { error, stderr, binary } = await asc.compileString(source, options);
  if (error) throw new Error(stderr.toString());
  return { base64: Buffer.from(binary).toString("base64") };
}

if (process.argv[1] === import.meta.filename) {
  fs.writeFileSync(path.join(folder, "compiled.json"), `${JSON.stringify(await compiledScanner(), null, 2)}\n`);
}
