import { type Note, Problem } from "../../core/problem";
import type { Frame } from "../../input/formats/frame";
import { TypedTable } from "../../input/formats/typed-table";
import type { Origin } from "../../input/notes/decisions";
import type { ReadingOptions } from "../../input/types";
import type { Dataset } from "../types";
import { tableDataset } from "./table-dataset";

/** A format without lines numbers its rows instead. Quoted text is the file's own, and stays. */
function inRows(message: string): string {
  return message.replace(/"[^"]*"|\b(on )?line(?= \d)/g, (all, on?: string) =>
    all[0] === '"' ? all : on ? "in row" : "row",
  );
}

function reworded<Result extends { notes: Note[] }>(read: () => Result): Result {
  try {
    const result = read();
    return { ...result, notes: result.notes.map((note) => ({ ...note, message: inRows(note.message) })) };
  } catch (error) {
    throw error instanceof Problem ? new Problem(error.kind, error.code, inRows(error.message), error.flags) : error;
  }
}

export function typedDataset(frame: Frame, options: ReadingOptions, origin: Origin): Dataset {
  const dataset = tableDataset(new TypedTable(frame, options, origin));
  const changes: Partial<Dataset> = {
    load: (selection) => ({ ...reworded(() => dataset.load(selection)), lacksLines: true }),
    summarize: () => reworded(() => dataset.summarize()),
  };
  // The getters of `dataset` must stay live.
  return Object.setPrototypeOf(changes, dataset) as Dataset;
}
