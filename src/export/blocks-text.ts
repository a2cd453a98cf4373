import type { Note } from "../core/problem";
import { sentencesOf, type Answer } from "../display/answer";
import { shortened, type Block } from "../display/blocks";
import { VERDICT_NAMES } from "../display/statements";
import { printable, tableText } from "./plain-text";
import { shellWords } from "./shell";

export function noteText({ message, remedy, alternative }: Note): string {
  const remedies = [remedy, alternative?.remedy].flatMap((words) => (words ? shellWords(words) : []));
  return remedies.length > 0 ? `${message} (Add ${remedies.join(", or ")}.)` : message;
}

export function answerText(answer: Answer): string {
  const { title, lead, aside, verdict } = answer;
  const head = [lead, aside, verdict && VERDICT_NAMES[verdict]].filter(Boolean).join("   ");
  return `${[`${title}: ${head}`, ...sentencesOf(answer)].map(printable).join("\n")}\n`;
}

/** A paragraph for each block that a terminal can show. */
export function blocksText(blocks: Block[]): string[] {
  return blocks.flatMap((block) => {
    switch (block.kind) {
      case "text":
        return `${printable(block.text)}\n`;
      case "table":
        return tableText(shortened(block));
      case "chart":
        return block.spelledOut ? tableText(block.spelledOut) : [];
      case "action":
        return `${printable(block.label)}: add ${shellWords(block.options)}.\n`;
      case "row":
        return blocksText(block.blocks);
      default:
        return [];
    }
  });
}

/** A terminal keeps these apart from the results. */
export function notesIn(blocks: Block[]): Note[] {
  return blocks.flatMap((block) =>
    block.kind === "notes" ? block.notes : block.kind === "row" ? notesIn(block.blocks) : [],
  );
}
