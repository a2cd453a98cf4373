import type { Job } from "../commands/job";
import { jsonCommand } from "../commands/json";
import type { Note } from "../core/problem";
import { seriesName, sizeText } from "../display/statements";
import type { Labels } from "../export/csv";
import { printable } from "../export/plain-text";
import type { Input } from "../sections/section";
import type { Terminal } from "./terminal";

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
export async function printText(terminal: Terminal, job: Job, compute: (input: Input) => Text): Promise<void> {
  let between = "";
  for (const { subject, request, result, about } of job.outcomes(compute)) {
    terminal.tellNotes([...subject.loaded.notes, ...result.notes], about);
    const heading = `${printable(seriesName(subject, request))}: ${sizeText(subject.summary)}\n`;
    await terminal.print([between, [heading, ...result.paragraphs].join("\n")]);
    between = "\n\n";
  }
}

export function printJson(terminal: Terminal, job: Job, command: string): Promise<void> {
  return terminal.printJson(jsonCommand(command).json(job));
}

/** Prints one CSV table, with leading columns that tell several series apart. */
export async function printCsv(terminal: Terminal, job: Job, compute: (input: Input) => Csv): Promise<void> {
  let withHeader = true;
  for (const { subject, result, about } of job.outcomes(compute)) {
    terminal.tellNotes([...subject.loaded.notes, ...(result.notes ?? [])], about);
    const { column, group } = subject.summary;
    const labels = job.several ? { keys: ["column", "group"], cells: [column, group] } : { keys: [], cells: [] };
    await terminal.print(result.lines({ ...labels, withHeader }));
    withHeader = false;
  }
}
