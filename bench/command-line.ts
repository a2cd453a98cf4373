import fs from "node:fs";
import { cachedFile, minuteFile } from "./files";
import { CLI, medianTimes, node, peakMegabytes, report, reportRatio, ROOT } from "./measure";

const MILLION = 1_000_000;
const SMALL_HEAP = "--max-old-space-size=256";

/** `limits` holds each command's largest ratio to `estimate`. */
function benchSections(name, args, limits) {
  const commands = Object.keys(limits);
  const [estimate, ...times] = medianTimes(["estimate", ...commands].map((one) => () => node([CLI, one, ...args])));
  commands.forEach((one, i) => reportRatio(`${one} / estimate, ${name}`, times[i], estimate, limits[one]));
}

export function benchCommandLine() {
  const [file, large] = [minuteFile(MILLION), minuteFile(10 * MILLION)];
  const commands = { estimate: ["estimate"], "path --points 1000": ["path", "--points", "1000"] };
  const run = (command, data) => () => node([CLI, ...commands[command], data]);
  const [bare, estimate, path] = medianTimes([
    () => node(["bench/bare-parse.cjs", file]),
    ...Object.keys(commands).map((command) => run(command, file)),
  ]);
  reportRatio("estimate / a bare PapaParse pass", estimate, bare, 2);
  reportRatio("path --points 1000 / a bare PapaParse pass", path, bare, 2.5);

  benchSections("a million rows", [file], { explain: 4, levels: 3 });
  const fort = `${ROOT}/../shared/data/fort.csv`;
  if (fs.existsSync(fort)) benchSections("fort.csv", [fort], { levels: 3 });
  else console.log("     Skipped levels on fort.csv, which is not here");

  for (const command of Object.keys(commands)) {
    const [small, tenfold] = medianTimes([run(command, file), run(command, large)], 3);
    reportRatio(`${command}: ten million rows / one million`, tenfold, small, 13);
    report(`${command}: memory at ten million rows`, peakMegabytes([CLI, ...commands[command], large]), 1500, "MB");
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
