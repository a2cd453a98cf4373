// The licences of what a bundle holds.
import fs from "node:fs";

function licenceOf(folder) {
  const { name, version, license } = JSON.parse(fs.readFileSync(`${folder}/package.json`, "utf8"));
  const files = fs.readdirSync(folder).filter((file) => /^(licen[cs]e|notice)/i.test(file));
  const texts = files.map((file) => fs.readFileSync(`${folder}/${file}`, "utf8").trim()).join("\n\n");
  return { name: `${name} ${version}`, text: texts || `Published under the ${license} licence.` };
}

/** `results` are those of esbuild, with their metafiles. */
export function writeNotices(results) {
  const bundled = results
    .flatMap(({ metafile }) => Object.values(metafile.outputs).flatMap(({ inputs }) => Object.keys(inputs)))
    .flatMap((input) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? []);
  const namesByText = new Map();
  for (const { name, text } of [...new Set(bundled)].sort().map(licenceOf)) {
    namesByText.set(text, [...(namesByText.get(text) ?? []), name]);
  }
  const notices = [...namesByText].map(([text, names]) => `${names.join("\n")}\n\n${text}\n`);
  fs.writeFileSync("dist/THIRD-PARTY-NOTICES.txt", notices.join(`\n${"-".repeat(80)}\n\n`));
}
