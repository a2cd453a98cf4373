import { Problem } from "../../src/core/problem";
import { openDataset } from "../../src/series/datasets/dataset";

export const DAY = 86_400_000;

export function open(content, options = {}) {
  return openDataset(
    typeof content === "string" ? { kind: "text", text: content } : { kind: "bytes", bytes: content },
    options,
  );
}

/** A loaded series in plain arrays. */
export function read(content, selection = {}, options = {}) {
  const loaded = open(content, options).load(selection);
  return {
    ...loaded,
    values: [...loaded.series.values],
    bounds: [...loaded.series.bounds],
    lines: [...loaded.lines],
    times:
      loaded.time &&
      [...loaded.time.times].map((time) => new Date(time).toISOString().replace(/T00:00:00.000Z|(:00)?\.000Z|Z/, "")),
    codes: loaded.notes.map(({ code }) => code),
    warnings: loaded.notes.filter(({ warning }) => warning).map(({ code }) => code),
    note: (code) => loaded.notes.find((note) => note.code === code)?.message,
    decided: Object.fromEntries(loaded.decisions.map(({ topic, value }) => [topic, value])),
  };
}

export function refusal(action) {
  try {
    action();
  } catch (error) {
    if (error instanceof Problem)
      return { kind: error.kind, code: error.code, message: error.message, flags: error.flags };
    throw error;
  }
  throw new Error("Nothing was refused.");
}

export const isoDay = (offset, start = "2021-03-01") =>
  new Date(Date.parse(start) + offset * DAY).toISOString().slice(0, 10);

export const linesOf = (count, line) => Array.from({ length: count }, (_, i) => line(i)).join("\n") + "\n";

/** One cell a day, from 1 March 2021. */
export const daily = (cells, delimiter = ",") =>
  `Date${delimiter}Flow\n${linesOf(cells.length, (i) => isoDay(i) + delimiter + cells[i])}`;

/** Varied values from 1.25 to 10.25. */
export const level = (i) => ((i * 7) % 10) + 1.25;
export const levels = (count) => Array.from({ length: count }, (_, i) => level(i));
