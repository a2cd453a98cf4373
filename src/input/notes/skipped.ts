import type { Note } from "../../core/problem";
import { counted, quoted } from "../../core/wording";
import type { Tally } from "./tally";

/** What a pass met below the header, other than data. */
export interface Skipped {
  shifted?: Tally;
  commented?: Tally;
  footer?: Tally;
  repeated?: { line: number; hasMoved: boolean; skipped: number };
  /** Another table. It `mayContinue` when its rows look like later rows of the first. */
  below?: { line: number; text: string; rows: number; mayContinue: boolean };
}

/** `isTimed`: the rows have times, which would show a second table that was taken for more of the first. */
export function skippedNotes(skipped: Skipped, width: number, isTimed: boolean): Note[] {
  const { shifted, commented, repeated, footer, below } = skipped;
  const notes: Note[] = [];
  if (shifted) {
    const message = `Left out ${counted(shifted.count, "row")} whose cells do not line up with the ${counted(width, "column")}, first on line ${shifted.line}. Check the delimiter, and quote cells that hold it.`;
    notes.push({ code: "ragged-rows", message, warning: true });
  }
  if (commented) {
    const message = `Left out ${counted(commented.count, "row")} of data marked as a comment, first on line ${commented.line}.`;
    notes.push({ code: "commented-rows", message });
  }
  if (repeated) {
    const moved = repeated.hasMoved ? ", with the columns matched by name" : "";
    const between = repeated.skipped > 0 ? ` Skipped ${counted(repeated.skipped, "line")} between them.` : "";
    const message = `The header stands again on line ${repeated.line}. The rows above and below were read as one table${moved}.${between}`;
    notes.push({ code: "repeated-header", message, ...(!isTimed && { warning: true }) });
  }
  if (footer) {
    const message = `Skipped ${counted(footer.count, "line")} below the data, from line ${footer.line}: ${quoted(footer.text)}.`;
    notes.push({ code: "footer", message });
  }
  if (below) {
    const doubt = below.mayContinue ? " If it continues the first, give both the same header." : "";
    const message = `Another table begins below, on line ${below.line}: ${quoted(below.text)}. Left out ${counted(below.rows, "row")} from there on. To read it instead, set the header row to ${below.line}.${doubt}`;
    notes.push({ code: "second-table", message, ...(below.mayContinue && { warning: true }) });
  }
  return notes;
}
