import { pathColumns } from "../analysis/plots/curves";
import { quietNotes } from "../analysis/results/episodes";
import { notesAtLevel } from "../analysis/results/estimates";
import { atLevel } from "../answers/at-level";
import { firstLookAt } from "../answers/first-look";
import { inLimit } from "../answers/in-limit";
import { findsClusters } from "../core/clusters";
import { estimatorNamed, splitEstimatorList } from "../core/estimators";
import { levelText } from "../display/statements";
import { columnsTable, decisionsTable, estimatesTable } from "../display/tables";
import { answerText } from "../export/blocks-text";
import { pathCsv, tableCsv } from "../export/csv";
import { tableText } from "../export/plain-text";
import { reportHtml, type ReportPart } from "../export/report";
import { seriesCsv } from "../export/series";
import { writeAtomically } from "../export/write";
import { validated, wholeNumber } from "../options/validation";
import { clusterPage } from "../sections/episodes/list";
import { openJob } from "./open-job";
import { aNumber } from "./option-values";
import { JSON_OPTION, type FileOptions, type Program } from "./options";
import { printCsv, printJson, printText } from "./printing";
import type { Terminal } from "./terminal";

export function addFileCommands(program: Program, terminal: Terminal): void {
  program
    .analysingCommand("estimate", "the episodes and η at one level, and η as the level rises")
    .option(...JSON_OPTION)
    .action(estimate.bind(null, terminal));
  program.analysingCommand("clusters", "CSV: one row per episode").action(clusters.bind(null, terminal));
  program
    .analysingCommand("path", "CSV: s, u and a column per estimator")
    .option("--points <M>", "about M log-spaced values of s (default: every s)", aNumber)
    .option("--bands", "add the ends of each interval")
    .action(path.bind(null, terminal));
  program
    .analysingCommand("series", "CSV: time, segment and value of the series as it is analysed")
    .action(series.bind(null, terminal));
  program
    .readingCommand("columns", "how the file is read, and a summary of each column")
    .option(...JSON_OPTION)
    .action(columns.bind(null, terminal));
  program
    .analysingCommand("report", "one self-contained HTML page")
    .requiredOption("--output <FILE.html>", "where to write it")
    .option("--as-given", "take the defaults of estimate and levels, where summary would choose")
    .action(report.bind(null, terminal));
}

async function estimate(terminal: Terminal, file: string, options: FileOptions): Promise<void> {
  const job = await openJob(terminal, file, options);
  if (options.json) return printJson(terminal, job, "estimate");
  await printText(terminal, job, ({ subject, request }) => {
    const here = atLevel(subject, request);
    const paragraphs = [
      ...[here, inLimit(subject, request)].map(({ answer }) => answerText(answer)),
      tableText(estimatesTable(here, request.confidence)),
      ...(here.difference ? [`${here.difference}\n`] : []),
    ];
    return { paragraphs, notes: notesAtLevel(subject, request) };
  });
}

async function path(
  terminal: Terminal,
  file: string,
  options: FileOptions & { points?: number; bands?: boolean },
): Promise<void> {
  const points =
    options.points === undefined ? Infinity : validated(wholeNumber("--points", 1, 2 ** 31), options.points);
  await printCsv(
    terminal,
    await openJob(terminal, file, options),
    ({ subject, request: { estimators, confidence } }) => {
      const columns = pathColumns(subject, estimators, points, options.bands ? confidence : undefined);
      return { lines: (labels) => pathCsv(columns, labels), notes: columns.notes };
    },
  );
}

async function clusters(
  terminal: Terminal,
  file: string,
  options: FileOptions & { estimators?: string[] },
): Promise<void> {
  const listed = splitEstimatorList(options.estimators?.at(-1) ?? "");
  const named = listed.find((name) => findsClusters(estimatorNamed(name))) ?? listed.at(0);
  await printCsv(
    terminal,
    await openJob(terminal, file, { clusterBy: named && [named], ...options }),
    ({ subject, request }) => {
      const { table } = clusterPage(subject, request, { by: "cluster", descending: false });
      const message = [table.title, levelText(subject.cut(request.level).level), table.footnote ?? ""]
        .join(". ")
        .trim();
      return {
        lines: (labels) => tableCsv(table, labels),
        notes: [...quietNotes(subject, request), { code: "list", message }],
      };
    },
  );
}

async function series(terminal: Terminal, file: string, options: FileOptions): Promise<void> {
  await printCsv(terminal, await openJob(terminal, file, options), ({ subject }) => ({
    lines: (labels) => seriesCsv(subject, labels),
  }));
}

async function columns(terminal: Terminal, file: string, options: FileOptions): Promise<void> {
  const job = await openJob(terminal, file, options);
  if (options.json) return printJson(terminal, job, "columns");
  const summary = job.columns();
  const parts = [decisionsTable(summary.decisions), columnsTable(summary.columns, summary.rows)];
  await terminal.print([parts.map(tableText).join("\n")]);
}

async function report(
  terminal: Terminal,
  file: string,
  options: FileOptions & { output: string; asGiven?: boolean },
): Promise<void> {
  const job = await openJob(terminal, file, options, options.asGiven ? undefined : { choose: firstLookAt });
  function* parts(): Generator<ReportPart> {
    for (const outcome of job.outcomes(({ subject, request }) => atLevel(subject, request))) {
      terminal.tellNotes(outcome.subject.loaded.notes, outcome.about);
      yield outcome;
    }
  }
  const inputs = file === "-" ? ["/dev/stdin"] : [file, job.opened.file];
  writeAtomically(options.output, [reportHtml(job.opened.file, parts())], inputs);
}
