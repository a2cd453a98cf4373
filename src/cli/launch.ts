// The executable. It starts the command line from the code that V8 compiled during the build, which spares every call
// the parsing of the bundle. Another Node finds no code of its own, and compiles as usual.
import fs from "node:fs";
import path from "node:path";
import vm from "node:vm";

const bundle = path.join(__dirname, "commands.js");
const compiled = path.join(__dirname, "compiled", `${process.platform}-${process.arch}-${process.versions.v8}.bin`);

/** Few calls use these parts of Node, which are slow to load. */
const RARE = /^node:(child_process|crypto|os|worker_threads|zlib)$/;

function load(name: string): unknown {
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  const loaded = (): Record<string | symbol, unknown> => require(name) as Record<string | symbol, unknown>;
  return RARE.test(name)
    ? Object.create(new Proxy({}, { get: (_, key) => key !== "__esModule" && loaded()[key] }))
    : loaded();
}

const script = new vm.Script(
  `(function (module, require, __filename, __dirname) {${fs.readFileSync(bundle, "utf8")}\n})`,
  {
    filename: bundle,
    cachedData: fs.existsSync(compiled) ? fs.readFileSync(compiled) : undefined,
  },
);
(script.runInThisContext() as (...scope: unknown[]) => void)(module, Object.assign(load, require), bundle, __dirname);

// Once all is written, the system frees the memory sooner than V8 would.
if (require.main === module) process.once("beforeExit", () => process.exit());

Object.assign(module.exports as object, {
  /** For the build: keeps the code of all that has run so far. */
  saveCompiledCode(): void {
    fs.mkdirSync(path.dirname(compiled), { recursive: true });
    fs.writeFileSync(`${compiled}.part`, script.createCachedData());
    fs.renameSync(`${compiled}.part`, compiled);
  },
});
