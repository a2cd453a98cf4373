import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { cachedFile, minuteFile } from "./files";
import { CLI, command, costOf, medianTimes, node, report, reportRatio, ROOT } from "./measure";

const MILLION = 1_000_000;
const SMALL_HEAP = "--max-old-space-size=256";
const PATH = ["path", "--points", "1000"];

/** R's quickest way from a file to an estimate. */
const IN_R = "x <- data.table::fread(commandArgs(TRUE)[1])$value; cat(evd::exi(x, quantile(x, 0.95), r = 0))";
const hasR = () => spawnSync("Rscript", ["-e", "library(data.table); library(evd)"]).status === 0;

const run =
  (...args) =>
  () =>
    node([CLI, ...args]);

/** `limits` holds each command's largest ratio to `estimate`. */
function benchSections(name, file, limits) {
  const commands = Object.keys(limits);
  const [estimate, ...times] = medianTimes(
    ["estimate", ...commands].map((one) => run(one, file)),
    3,
  );
  commands.forEach((one, i) => reportRatio(`${one} / estimate, ${name}`, times[i], estimate, limits[one]));
}

export function benchCommandLine() {
  const [file, large] = [minuteFile(MILLION), minuteFile(10 * MILLION)];
  if (hasR()) {
    const [ours, theirs] = medianTimes([run("estimate", file), () => command("Rscript", ["-e", IN_R, file])], 31);
    reportRatio("estimate / R's fread and evd::exi", ours, theirs, 1.2);
  } else console.log("     Skipped estimate against R, which is not here with data.table and evd");

  const bareParse = () => node(["bench/bare-parse.cjs", file]);
  const [bare, estimate, path] = medianTimes([bareParse, run("estimate", file), run(...PATH, file)], 5);
  reportRatio("estimate / a bare PapaParse pass", estimate, bare, 2);
  reportRatio("path --points 1000 / a bare PapaParse pass", path, bare, 2.5);

  benchSections("a million rows", file, { summary: 3, explain: 4, levels: 3 });
  const fort = `${ROOT}/../shared/data/fort.csv`;
  if (fs.existsSync(fort)) benchSections("fort.csv", fort, { levels: 3 });
  else console.log("     Skipped levels on fort.csv, which is not here");

  for (const [args, atOneMillion] of [
    [["estimate"], estimate],
    [PATH, path],
  ]) {
    const { time, megabytes } = costOf([CLI, ...args, large]);
    reportRatio(`${args[0]}: ten million rows / one million`, time, atOneMillion, 13);
    report(`${args[0]}: memory at ten million rows`, megabytes, 1500, "MB");
  }

  const refused = {
    "one line of 200 MB": cachedFile("endless.csv", (append) => append("1".repeat(200 * MILLION))),
    "100,000 columns": cachedFile("wide.csv", (append) => append(`${Array(100_000).fill("1.5").join()}\n`.repeat(100))),
    "an unclosed quote in 200 MB": cachedFile("quote.csv", (append) =>
      append(`t,x\n1,2\n2,"3\n${"3,4.25678\n".repeat(20 * MILLION)}`),
    ),
  };
  for (const [name, data] of Object.entries(refused)) {
    const [time] = medianTimes([() => node([SMALL_HEAP, CLI, "estimate", data], 1)], 3);
    reportRatio(`Refusing ${name} / estimate`, time, estimate, 1);
  }
}
