// The licences of what the bundles hold: all of them in one file, and the report's in the script that it embeds.
import fs from "node:fs";

/** Files in licences/, for a package that ships no notice, or that holds code of others which its notice leaves out. */
const ADDED = {
  "@microsoft/fast-element": ["fast"],
  "@microsoft/fast-foundation": ["fast"],
  "@microsoft/fast-web-utilities": ["fast"],
  h5wasm: ["emscripten", "libaec", "zlib"],
  hyparquet: ["hyperparam", "snappyjs"],
  "hyparquet-compressors": ["hyperparam"],
  hysnappy: ["hyperparam"],
  pako: ["zlib"],
};
const REPORT = "dist/report.js";

// A browser turns CR LF into LF before it checks the hash of the report's script.
const read = (file) => fs.readFileSync(file, "utf8").replace(/\r\n?/g, "\n").trim();

export function noticeOf(folder) {
  const { name, version } = JSON.parse(read(`${folder}/package.json`));
  const matching = (pattern) =>
    fs.readdirSync(folder).flatMap((file) => (pattern.test(file) ? read(`${folder}/${file}`) : []));
  const texts = [
    ...matching(/^(licen[cs]e|notice)/i),
    ...(ADDED[name] ?? []).map((file) => read(`licences/${file}.txt`)),
  ];
  const text = texts.join("\n\n") || /^#+ *licen[cs]e\n+([^#]*)/im.exec(matching(/^readme/i).join())?.[1].trim();
  if (!/copyright/i.test(text) || !/warrant/i.test(text)) {
    throw new Error(`${name} ships no full notice. Put it in licences/, and name it in scripts/notices.mjs.`);
  }
  return { name: `${name} ${version}`, text };
}

function noticesOf(outputs) {
  const folders = outputs
    .flatMap(({ inputs }) => Object.keys(inputs))
    .flatMap((input) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? []);
  const namesByText = new Map();
  for (const { name, text } of [...new Set(folders)].sort().map(noticeOf)) {
    namesByText.set(text, [...(namesByText.get(text) ?? []), name]);
  }
  return [...namesByText].map(([text, names]) => `${names.join("\n")}\n\n${text}\n`).join(`\n${"-".repeat(80)}\n\n`);
}

/** `results` are those of esbuild, with their metafiles. */
export function writeNotices(results) {
  const outputs = Object.assign({}, ...results.map(({ metafile }) => metafile.outputs));
  fs.writeFileSync("dist/THIRD-PARTY-NOTICES.txt", noticesOf(Object.values(outputs)));
  // Nothing in the text may end the comment, or the element that holds it.
  const embedded = noticesOf([outputs[REPORT]]).replace(/\*(?=\/)|<(?=[/!])/g, "$& ");
  fs.appendFileSync(REPORT, `/*! This script includes the following software.\n\n${embedded}*/\n`);
}
