import type { Note } from "../core/problem";
import { seriesName, sizeText } from "../display/statements";
import type { Labels } from "../export/csv";
import { printable } from "../export/plain-text";
import type { Input } from "../sections/section";
import type { Job } from "./job";

/** Each of these has the notes that go to standard error. */
export interface Text {
  paragraphs: string[];
  notes: Note[];
}

export interface Csv {
  lines(labels: Labels): Iterable<string>;
  notes?: Note[];
}

/** Prints each series under its heading. */
export async function printText(job: Job, compute: (input: Input) => Text): Promise<void> {
  let between = "";
  for (const { subject, request, result, about } of job.outcomes(compute)) {
    job.terminal.tellNotes([...subject.loaded.notes, ...result.notes], about);
    const heading = `${printable(seriesName(subject.summary, request))}: ${sizeText(subject.summary)}\n`;
    await job.terminal.print([between, [heading, ...result.paragraphs].join("\n")]);
    between = "\n\n";
  }
}

/** Prints every series in one JSON document. */
export async function printResults(job: Job, compute: (input: Input) => { notes: Note[] }): Promise<void> {
  const results = [];
  for (const { result, about } of job.outcomes(compute)) {
    job.terminal.tellNotes(result.notes, about);
    results.push(result);
  }
  await job.terminal.printJson({ results, ...(job.skipped.length > 0 && { skipped: job.skipped }) });
}

/** Prints one CSV table, with leading columns that tell several series apart. */
export async function printCsv(job: Job, compute: (input: Input) => Csv): Promise<void> {
  let withHeader = true;
  for (const { subject, result, about } of job.outcomes(compute)) {
    job.terminal.tellNotes([...subject.loaded.notes, ...(result.notes ?? [])], about);
    const { column, group } = subject.summary;
    const labels = job.several ? { keys: ["column", "group"], cells: [column, group] } : { keys: [], cells: [] };
    await job.terminal.print(result.lines({ ...labels, withHeader }));
    withHeader = false;
  }
}
