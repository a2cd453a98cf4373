// ESLint on the files whose verdict may have changed. Its own cache looks at one file alone, but a typed rule or
// no-cycle can fail because of another. So a verdict is kept only while the file and all that it imports are unchanged.
import fs from "node:fs";
import path from "node:path";
import { ESLint } from "eslint";
import { lintKeys } from "./lint-keys.mjs";
import { root } from "./setup.mjs";

process.chdir(root);
const CACHE = ".cache/lint.json";

const folders = fs
  .readdirSync(".", { withFileTypes: true })
  .filter(({ name }) => !/^(\.|node_modules$|dist$)/.test(name));
const files = folders
  .flatMap((entry) =>
    entry.isDirectory()
      ? fs.readdirSync(entry.name, { recursive: true }).map((name) => path.join(entry.name, name))
      : entry.name,
  )
  .filter((file) => /\.([cm]?[jt]s|json)$/.test(file));
const keys = lintKeys(new Map(files.map((file) => [file.replaceAll(path.sep, "/"), fs.readFileSync(file, "utf8")])));

const passed = new Set(fs.existsSync(CACHE) ? JSON.parse(fs.readFileSync(CACHE, "utf8")) : []);
const due = [...keys.keys()].filter((file) => !passed.has(keys.get(file)));
if (due.length > 0) {
  const eslint = new ESLint({ warnIgnored: false });
  const faulty = (await eslint.lintFiles(due)).filter(({ messages }) => messages.length > 0);
  for (const { filePath } of faulty) keys.delete(path.relative(root, filePath).replaceAll(path.sep, "/"));
  fs.mkdirSync(".cache", { recursive: true });
  fs.writeFileSync(CACHE, JSON.stringify([...keys.values()]));
  process.stdout.write(await (await eslint.loadFormatter()).format(faulty));
  process.exitCode = faulty.length > 0 ? 1 : 0;
}
