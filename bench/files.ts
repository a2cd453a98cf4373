import fs from "node:fs";
import path from "node:path";
import { processNamed, simulate } from "../src/core/simulation/processes";
import { randomStream } from "../src/core/simulation/random";
import { ROOT } from "./measure";

const FOLDER = path.join(ROOT, ".cache/bench");
const ROWS_PER_WRITE = 100_000;

export const sample = (n) => simulate(processNamed("ar1:2"), n, randomStream(1));

/** Written once, and kept for later runs. */
export function cachedFile(name, write) {
  const file = path.join(FOLDER, name);
  if (!fs.existsSync(file)) {
    fs.mkdirSync(FOLDER, { recursive: true });
    fs.writeFileSync(`${file}.part`, "");
    write((text) => fs.appendFileSync(`${file}.part`, text));
    fs.renameSync(`${file}.part`, file);
  }
  return file;
}

/** Minute values with ISO times: 33 bytes a row. */
export function minuteFile(rows) {
  return cachedFile(`random-${rows}.csv`, (append) => {
    const values = sample(rows);
    const time = (i) => `${new Date(Date.UTC(2005, 0, 1, 0, i)).toISOString().slice(0, 19)}Z`;
    append("time,value\n");
    for (let from = 0; from < rows; from += ROWS_PER_WRITE) {
      append(
        Array.from(values.subarray(from, from + ROWS_PER_WRITE), (x, i) => `${time(from + i)},${x.toFixed(9)}\n`).join(
          "",
        ),
      );
    }
  });
}
