import { createHash } from "node:crypto";
import { posix as path } from "node:path";

const hash = (...parts) => createHash("sha256").update(JSON.stringify(parts)).digest("base64");

/** Only these are linted with their types. */
const isTyped = (file) => /^(src|webview)\//.test(file);

/** What bears on a file without being imported by it. */
const isAmbient = (file, text) =>
  /(^eslint\.config\.mjs|^package-lock\.json|tsconfig\.json|\.d\.ts)$/.test(file) ||
  (isTyped(file) && /^declare (global|module)\b/m.test(text));

/** For each file of code among `texts`, a key that changes whenever ESLint's verdict on it could. */
export function lintKeys(texts) {
  const hashes = new Map([...texts].map(([file, text]) => [file, hash(file, text)]));
  const imports = new Map();
  for (const [file, text] of texts) {
    const named = [...text.matchAll(/\b(?:from|import)\s*\(?\s*["'](\.[^"']*)["']/g)];
    const stems = named.map(([, name]) => path.join(path.dirname(file), name));
    const candidates = stems.flatMap((stem) => [stem, `${stem.replace(/\.js$/, "")}.ts`, path.join(stem, "index.ts")]);
    imports.set(file, isTyped(file) ? candidates.filter((candidate) => texts.has(candidate)) : []);
  }
  const keyOf = (files) => {
    const reached = new Set(files);
    for (const file of reached) for (const next of imports.get(file)) reached.add(next);
    return hash([...reached].map((file) => hashes.get(file)));
  };
  const files = [...texts.keys()];
  const ambient = keyOf(files.filter((file) => isAmbient(file, texts.get(file))));
  return new Map(files.filter((file) => !file.endsWith(".json")).map((file) => [file, hash(ambient, keyOf([file]))]));
}
