import { gzipSync } from "node:zlib";
import { STYLE, styled, workbook, zip } from "../test/input/packing";
import { cachedFile, minuteFile, sample } from "./files";
import { CLI, costOf, medianTimes, node, report, reportRatio } from "./measure";

const ROWS = 500_000;
const SMALL_HEAP = "--max-old-space-size=256";

/** Hourly rows of a date cell and two numbers. */
function hourlyWorkbook() {
  const rows = Array.from(sample(ROWS), (value, i) => [styled(30_000 + i / 24, STYLE.ownDate), (i % 500) / 100, value]);
  return workbook({ Data: [["Time", "Stage", "Flow"], ...rows] });
}

export function benchWorkbook() {
  const book = cachedFile("hourly.xlsx", (append) => append(hourlyWorkbook()));
  const text = minuteFile(ROWS);
  const estimate = (file, status) => () => node([SMALL_HEAP, CLI, "estimate", file], status);
  let memory = 0;
  const onBook = () => (memory = Math.max(memory, costOf([SMALL_HEAP, CLI, "estimate", book]).megabytes));
  const [textTime, bookTime] = medianTimes([estimate(text), onBook], 5);
  reportRatio("A workbook of 500,000 rows / a CSV of as many", bookTime, textTime, 10);
  report("A workbook of 500,000 rows: memory", memory, 500, "MB");

  const repeated = (line, megabytes) => (append) => {
    const part = gzipSync(line.repeat(10_000_000 / line.length));
    for (let size = 0; size < megabytes; size += 10) append(part);
  };
  const refused = {
    "gzip of 5 GB": cachedFile("bytes.csv.gz", repeated("2021-03-01,1.25\n", 5000)),
    "gzip of 200 million rows": cachedFile("rows.csv.gz", repeated("1.25\n", 1000)),
    "a zip that states 4.1 GB": cachedFile("bytes.zip", (append) =>
      append(zip({ "a.csv": "x\n1\n" }, { size: 4.1e9 })),
    ),
  };
  for (const [name, file] of Object.entries(refused)) {
    const [time] = medianTimes([estimate(file, 1)], 1);
    reportRatio(`Refusing ${name} / that workbook`, time, bookTime, 1);
  }
}
