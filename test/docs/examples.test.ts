// Runs each example of the docs, in a folder that has the samples. What a page shows of the output must be in it.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { expect } from "vitest";
import { CLI, folderWith, ROOT } from "../support/cli";
import { onPosix } from "../support/posix";
import { PAGES } from "./pages";

/** A study of full size takes minutes. */
const PRELUDE = `set -eo pipefail
upcrossings() { if [ "$1" = study ]; then set -- "$@" --replications 4; fi; node "${CLI}" "$@"; }
`;

const blocksIn = (language) =>
  PAGES.flatMap(({ file, text }) =>
    Array.from(text.matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, "gms")), ([, code]) => ({ file, code })),
  );

const squeezed = (text) => text.replace(/\s+/g, " ").trim();

function outputOf(program, ...args) {
  const at = folderWith();
  fs.mkdirSync(at("node_modules"));
  fs.symlinkSync(ROOT, at("node_modules/upcrossings"));
  for (const name of ["media", "dist"]) fs.symlinkSync(`${ROOT}/${name}`, at(name));
  const { status, stdout, stderr } = spawnSync(program, args, { cwd: at(), encoding: "utf8", maxBuffer: 2 ** 26 });
  expect(status, stderr).toBe(0);
  return squeezed(stdout + stderr);
}

for (const { file, code } of blocksIn("sh")) {
  const ours = code.replace(/^(npm|code) .*\n/gm, "");
  if (ours.trim())
    onPosix(`${file}: ${ours.split("\n")[0]}`, () => expect(outputOf("bash", "-c", PRELUDE + ours)).not.toBe(""));
}

for (const { file, code } of blocksIn("console")) {
  onPosix(`${file}: ${code.split("\n")[0]}`, () => {
    const COMMAND = /^\$ ((?:.*[|\\]\n)*.*)\n/gm;
    const output = outputOf("bash", "-c", PRELUDE + Array.from(code.matchAll(COMMAND), ([, line]) => line).join("\n"));
    // A blank line or an ellipsis may stand for what is left out.
    for (const shown of code.replace(COMMAND, "\n\n").split(/\n\n|…/)) expect(output).toContain(squeezed(shown));
  });
}

for (const { file, code } of blocksIn("js")) {
  onPosix(`${file}: ${code.match(/^import .*upcrossings.*/m)}`, () => {
    const shown = Array.from(code.matchAll(/^console\.log.* \/\/ (.*)/gm), ([, comment]) => comment);
    expect(outputOf(process.execPath, "--input-type=module", "--eval", code)).toBe(shown.join(" "));
  });
}
