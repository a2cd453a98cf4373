import path from "node:path";
import { Option, type Command } from "commander";
import { FORMAT } from "../commands/json";
import { splitEstimatorList } from "../core/estimators";
import { Problem } from "../core/problem";
import { PROCESS_CHOICES } from "../core/simulation/processes";
import { sampleCsv } from "../export/csv";
import { tableAs, TABLE_FORMATS, type TableFormat } from "../export/formats";
import { tableText } from "../export/plain-text";
import { studyTable } from "../export/study-table";
import { validated, wholeNumber } from "../options/validation";
import { TABLE_PRESETS } from "../study/paper";
import { planStudy, type StudyRequest } from "../study/plan";
import { drawSample, planSample } from "../study/sample";
import { runStudy } from "../worker/study-runner";
import { aNumber, numbers } from "./option-values";
import type { Terminal } from "./terminal";

interface StudyOptions extends StudyRequest {
  threads?: number;
  json?: boolean;
  format?: TableFormat;
}

const PROCESSES = PROCESS_CHOICES.map(({ name }) => name).join(", ");

export function addSimulationCommands(program: Command, terminal: Terminal): void {
  const sampling = (name: string, description: string): Command =>
    program
      .command(name)
      .description(description)
      .option("--n <N>", "the length of a sample (default: 5000)", aNumber)
      .option("--seed <S>", "the same seed gives the same numbers (default: 1)", aNumber);

  sampling("simulate", "CSV: t,value")
    .argument("<PROCESS>", PROCESSES)
    .action((process: string, options: object) =>
      terminal.print(sampleCsv(drawSample(planSample({ process, ...options })))),
    );

  sampling("study", "bias, variance, RMSE and coverage of estimators on a known process")
    .argument("[PROCESS]", PROCESSES)
    .option("--replications <R>", "the number of samples (default: 5000)", aNumber)
    .option("--quantiles <LIST>", "(default: 0.9,0.95)", numbers)
    .option("--estimators <LIST>", "as for estimate, and auto", splitEstimatorList)
    .option("--confidence <C>", "of the intervals (default: 0.95)", aNumber)
    .option("--points <M>", "add mean and RMSE at M values of s to the JSON", aNumber)
    .addOption(
      new Option("--preset <NAME>", "reproduce tables of the paper, in place of PROCESS")
        .choices(Object.keys(TABLE_PRESETS))
        .conflicts(["n", "quantiles", "estimators", "confidence", "points"]),
    )
    .option("--threads <T>", "the result does not depend on it (default: one per core)", aNumber)
    .option("--json", "print JSON, at full precision")
    .addOption(new Option("--format <FORMAT>", "print the table this way").choices(TABLE_FORMATS).conflicts("json"))
    .action(study.bind(null, terminal));
}

async function study(
  terminal: Terminal,
  process: string | undefined,
  { threads, json, format, ...wish }: StudyOptions,
): Promise<void> {
  if ((process === undefined) === (wish.preset === undefined)) {
    throw new Problem("usage", "bad-process", `Name either a process (${PROCESSES}) or a preset.`, ["--preset"]);
  }
  const results = await runStudy(path.join(__dirname, "worker.js"), planStudy({ process, ...wish }), {
    threads: threads === undefined ? undefined : validated(wholeNumber("--threads", 1, 256), threads),
    onProgress: (share) => terminal.showProgress("Simulating", share),
  });
  if (json)
    return terminal.printJson({ format: FORMAT, ...(wish.preset === undefined ? results[0] : { tables: results }) });
  for (const [i, table] of results.map(studyTable).entries()) {
    if (i > 0) await terminal.print(["\n"]);
    await terminal.print(format ? tableAs(format, table) : [tableText(table)]);
  }
}
