// Bundles everything that runs into dist/, with the licences of what it bundles and the schema of saved analyses.
import fs from "node:fs";
import { compileCommands } from "./compile-commands.mjs";
import { writeNotices } from "./notices.mjs";
import { ensureDependencies, root } from "./setup.mjs";

process.chdir(root);
if (!fs.existsSync("node_modules/esbuild")) ensureDependencies();
const { build } = await import("esbuild");

const common = {
  bundle: true,
  minify: true,
  metafile: true,
  outdir: "dist",
  logLevel: "warning",
  legalComments: "none",
};
/** The East Asian code pages are most of a bundle's size. As files of their own, they cost nothing until one is needed. */
const separateCodePages = {
  name: "separate-code-pages",
  setup: ({ onLoad }) =>
    onLoad({ filter: /iconv-lite.*tables.*\.json$/ }, (file) => ({
      contents: fs.readFileSync(file.path),
      loader: "copy",
    })),
};
/** The libraries of binary formats are bundles of their own, which all entry points share and load on demand. */
const LIBRARIES = "src/input/formats/libraries";
const separateLibraries = {
  name: "separate-libraries",
  setup: ({ onResolve }) =>
    onResolve({ filter: /^\.\/libraries\/\w+$/ }, ({ path }) => ({ path: `${path}.js`, external: true })),
};
/** A numerical library traces its steps through `debug`, which would load the terminal's modules at every start. */
const noTraces = {
  name: "no-traces",
  setup: ({ onLoad }) =>
    onLoad({ filter: /node_modules.debug.src.index\.js$/ }, () => ({ contents: "module.exports = () => () => {};" })),
};
/** The special functions are hundreds of modules, which would all run at every start. Each loads at its first call. */
const lazyFunctions = {
  name: "lazy-functions",
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^@stdlib\// }, ({ path, kind }) =>
      kind === "import-statement" ? { path, namespace: "lazy" } : undefined,
    );
    onLoad({ filter: /./, namespace: "lazy" }, ({ path }) => ({
      contents: `let real; export default (...args) => (real ??= require("${path}"))(...args);`,
      resolveDir: root,
    }));
  },
};
const node = {
  ...common,
  platform: "node",
  target: "node20",
  mainFields: ["module", "main"],
  assetNames: "code-pages/[name]",
  supported: { "dynamic-import": false },
  plugins: [noTraces, lazyFunctions, separateCodePages, separateLibraries],
};

// V8 cannot tell that saved code belongs to an older bundle of the same length.
fs.rmSync("dist/compiled", { recursive: true, force: true });
const results = await Promise.all([
  build({
    ...node,
    entryPoints: { extension: "src/extension/activate.ts", worker: "src/worker/main.ts" },
    external: ["vscode"],
  }),
  build({ ...node, entryPoints: { commands: "src/cli/main.ts" } }),
  build({ ...node, entryPoints: { cli: "src/cli/launch.ts" }, banner: { js: "#!/usr/bin/env node" } }),
  build({ ...node, entryPoints: { library: "src/library/index.ts" } }),
  build({
    ...node,
    entryPoints: [`${LIBRARIES}/*.ts`],
    outdir: "dist/libraries",
    // HDF5 is embedded as text, which escapes would double.
    charset: "utf8",
    // With fetch, the Zstandard decoder would load a web client to read its own embedded code.
    define: { "import.meta.url": '""', fetch: "undefined" },
  }),
  build({
    ...common,
    target: "es2022",
    // The options name the models and the estimators, but a page never runs them.
    plugins: [lazyFunctions],
    external: ["@stdlib/*"],
    entryPoints: [
      { in: "webview/main.ts", out: "panel" },
      { in: "webview/report/main.ts", out: "report" },
      ...["panel", "report"].map((sheet) => ({ in: `media/styles/${sheet}.css`, out: sheet })),
    ],
  }),
]);
fs.chmodSync("dist/cli.js", 0o755);

writeNotices(results);
await compileCommands();

const { toJsonSchema } = await import("@valibot/to-json-schema");
const { tsImport } = await import("tsx/esm/api");
const { savedSchema } = await tsImport("../src/saving/saved-analysis.ts", import.meta.url);
const schema = { title: "Saved Upcrossings analysis", ...toJsonSchema(savedSchema) };
fs.writeFileSync("dist/analysis.schema.json", `${JSON.stringify(schema, null, 2)}\n`);
