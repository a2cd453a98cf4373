import { type Note, Problem } from "../../core/problem";
import { counted, quoted } from "../../core/wording";
import { spread } from "../cells/kind";
import { Mark, parseNumber, Spelling } from "../cells/number";
import type { Layout } from "../layout/layout";
import type { Tally } from "../notes/tally";

export type Decimal = "point" | "comma";

export function chosenDecimal(option: string | undefined): Decimal | undefined {
  if (option === undefined) return undefined;
  if (/^(\.|point|dot)$/i.test(option)) return "point";
  if (/^(,|comma)$/i.test(option)) return "comma";
  const message = `${quoted(option)} cannot be a decimal mark. Choose point or comma.`;
  throw new Problem("usage", "bad-option", message, ["--decimal"]);
}

/** The mark that the first rows prove, when all their columns agree. */
export function sampleDecimal({ sample, kinds }: Layout): Decimal | undefined {
  const spelling = new Spelling();
  const marks = new Set<Mark>();
  const cells = spread(sample, 200).flatMap((row) => row.filter((_, column) => kinds[column] === "number"));
  for (const cell of cells) if (!Number.isNaN(parseNumber(cell, spelling))) marks.add(spelling.mark);
  if (marks.has(Mark.point) === marks.has(Mark.comma)) return undefined;
  return marks.has(Mark.point) ? "point" : "comma";
}

interface DecimalClues {
  name: string;
  /** By Mark. */
  tallies: readonly (Tally | undefined)[];
  /** Whether the column holds whole numbers from 100 to 999, as one with grouped thousands would. */
  hasHundreds: boolean;
  otherColumns: Decimal | undefined;
  delimiter: string;
}

/** Settles the mark from the whole column; failing that from the other columns; failing that by custom, with a note. */
export function settleDecimal(clues: DecimalClues): { decimal: Decimal; notes: Note[] } {
  const { name, tallies, hasHundreds, otherColumns, delimiter } = clues;
  const [point, comma] = [tallies[Mark.point], tallies[Mark.comma]];
  if (point && comma) {
    const [decimal, rare] = point.count >= comma.count ? (["point", comma] as const) : (["comma", point] as const);
    const message = `${quoted(name)} mixes decimal points and commas: ${counted(rare.count, "number")} like ${quoted(rare.text)} on line ${rare.line}. Each was read as it is written.`;
    return { decimal, notes: [{ code: "mixed-decimal", message, warning: true }] };
  }
  if (point ?? comma) return { decimal: point ? "point" : "comma", notes: [] };
  const [points, commas] = [tallies[Mark.pointOrThousands], tallies[Mark.commaOrThousands]];
  const example = commas ?? points;
  if (!example) return { decimal: otherColumns ?? "point", notes: [] };
  const byCustom = commas && !points && !hasHundreds && delimiter !== "," ? "comma" : "point";
  const decimal = otherColumns ?? byCustom;
  const isOrdinary =
    !commas && decimal === "point" && (otherColumns !== undefined || delimiter === "," || !hasHundreds);
  if (isOrdinary) return { decimal, notes: [] };
  const role = (decimal === "comma") === (example === commas) ? "the decimal mark" : "a thousands separator";
  const message = `In ${quoted(example.text)} (line ${example.line}) the ${commas ? "comma" : "point"} was read as ${role}. If that is wrong, set the decimal mark.`;
  return { decimal, notes: [{ code: "ambiguous-decimal", message, warning: otherColumns === undefined }] };
}
