import type { Command } from "commander";
import { compare } from "../analysis/comparison";
import { pathColumns } from "../analysis/curves";
import { diagnose } from "../analysis/diagnosis";
import { estimateResult, type EstimateResult } from "../analysis/estimates";
import { clusterPage } from "../analysis/events";
import type { Request } from "../analysis/request";
import type { Subject } from "../analysis/subject";
import { validated, wholeNumber } from "../options/validation";
import { findsClusters } from "../core/clusters";
import { estimatorNamed, splitEstimatorList } from "../core/estimators";
import { pathCsv, tableCsv, type Labels } from "../export/csv";
import { printable, tableText } from "../export/plain-text";
import { reportHtml, type ReportPart } from "../export/report";
import * as say from "../display/statements";
import * as tables from "../display/tables";
import { writeAtomically } from "../export/write";
import { Job } from "./job";
import { aNumber } from "./option-values";
import { addAnalysisOptions, addReadingOptions, type FileOptions } from "./options";
import { print, printJson, tell, tellNotes } from "./terminal";

const JSON_OPTION = ["--json", "print JSON, at full precision"] as const;

export function addFileCommands(program: Command): void {
  const analysing = (name: string, description: string): Command =>
    addAnalysisOptions(program.command(name).description(description));

  analysing("estimate", "estimates and intervals at one level, and the automatic estimate")
    .option(...JSON_OPTION)
    .action(estimate);
  analysing("path", "CSV: s, u and a column per estimator")
    .option("--points <M>", "about M log-spaced values of s (default: every s)", aNumber)
    .option("--bands", "add the ends of each interval")
    .action(path);
  analysing("diagnose", "p(k)(u, r), which shows the k that the data support")
    .option(...JSON_OPTION)
    .action(diagnosis);
  addReadingOptions(program.command("columns").description("how the file is read, and a summary of each column"))
    .option(...JSON_OPTION)
    .action(columns);
  analysing("clusters", "CSV: one row per cluster").action(clusters);
  analysing("report", "one self-contained HTML page")
    .requiredOption("--output <FILE.html>", "where to write it")
    .action(report);
}

function heading(subject: Subject, request: Request): string {
  return `${printable(say.seriesName(subject.summary, request))}: ${say.sizeText(subject.summary)}\n`;
}

/** Prints each result as text, or all of them as one JSON document. */
async function printResults<Result extends Pick<EstimateResult, "notes">>(
  job: Job,
  json: boolean | undefined,
  compute: (subject: Subject, request: Request) => Result,
  asText: (result: Result) => string[],
): Promise<void> {
  const results: Result[] = [];
  for (const { subject, request, result, about } of job.outcomes(compute)) {
    tellNotes(result.notes, about);
    if (!json)
      await print([results.length > 0 ? "\n\n" : "", [heading(subject, request), ...asText(result)].join("\n")]);
    results.push(result);
  }
  if (json) await printJson({ results, ...(job.skipped.length > 0 && { skipped: job.skipped }) });
}

/** Prints one CSV table, with leading columns that tell several series apart. */
async function printCsv<Result>(
  job: Job,
  compute: (subject: Subject, request: Request) => Result,
  asCsv: (result: Result, labels: Labels) => Iterable<string>,
): Promise<void> {
  let withHeader = true;
  for (const { subject, result, about } of job.outcomes(compute)) {
    tellNotes(subject.loaded.notes, about);
    const { column, group } = subject.summary;
    const labels = job.several ? { keys: ["column", "group"], cells: [column, group] } : { keys: [], cells: [] };
    await print(asCsv(result, { ...labels, withHeader }));
    withHeader = false;
  }
}

async function estimate(file: string, options: FileOptions): Promise<void> {
  const job = await Job.open(file, options);
  const { confidence } = job.request;
  await printResults(job, options.json, estimateResult, (result) => {
    const { automatic } = result;
    const headline = [say.etaText(automatic), say.intervalText(automatic, confidence), automatic.verdict];
    return [
      `Automatic: ${headline.filter(Boolean).join("   ")}\n${automatic.explanation}\n`,
      tableText(tables.estimatesTable(result, confidence)),
    ];
  });
}

async function diagnosis(file: string, options: FileOptions): Promise<void> {
  await printResults(
    await Job.open(file, options),
    options.json,
    (subject, { grid, confidence }) => ({
      series: subject.summary,
      ...diagnose(subject, grid, confidence),
      notes: subject.loaded.notes,
    }),
    (result) => [...result.grid.k.map((k) => tableText(tables.diagnosisMatrix(result, k))), `${result.advice}\n`],
  );
}

async function path(file: string, options: FileOptions & { points?: number; bands?: boolean }): Promise<void> {
  const points =
    options.points === undefined ? Infinity : validated(wholeNumber("--points", 1, 2 ** 31), options.points);
  await printCsv(
    await Job.open(file, options),
    (subject, { estimators, confidence }) =>
      pathColumns(subject, estimators, points, options.bands ? confidence : undefined),
    pathCsv,
  );
}

async function clusters(file: string, options: FileOptions): Promise<void> {
  const listed = options.estimators ? splitEstimatorList((options.estimators as string[]).at(-1)!) : [];
  const named = listed.find((name) => findsClusters(estimatorNamed(name))) ?? listed.at(0);
  await printCsv(
    await Job.open(file, { clusterBy: named && [named], ...options }),
    (subject, request) => {
      const table = tables.clustersTable(clusterPage(subject, request, { by: "cluster", descending: false }));
      tell(`note: ${table.title}. ${say.levelText(subject.cut(request.level).level)}.`);
      return table;
    },
    tableCsv,
  );
}

async function columns(file: string, options: FileOptions): Promise<void> {
  const job = await Job.open(file, options);
  const summary = job.session.dataset(job.request).summarize();
  tellNotes(summary.notes);
  if (options.json) return printJson(summary);
  const parts = [tables.decisionsTable(summary.decisions), tables.columnsTable(summary.columns, summary.rows)];
  await print([parts.map(tableText).join("\n")]);
}

async function report(file: string, options: FileOptions & { output: string }): Promise<void> {
  const job = await Job.open(file, options);
  function* parts(): Generator<ReportPart> {
    for (const outcome of job.outcomes((subject, { level }) => subject.cut(level))) {
      tellNotes(outcome.subject.loaded.notes, outcome.about);
      const { subject, request } = outcome;
      yield { subject, request, compared: request.compare && compare(job.session, request) };
    }
  }
  const inputs = file === "-" ? ["/dev/stdin"] : [file, job.opened.file];
  writeAtomically(options.output, [reportHtml(job.opened.file, parts())], inputs);
}
