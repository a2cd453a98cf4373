import { bandIn, curvesIn, usefulRange, type Window } from "../analysis/plots/curves";
import type { Note } from "../core/problem";
import { sentencesOf, type Answer } from "../display/answer";
import { shortened, type Block } from "../display/blocks";
import type { Chart, PathPicture } from "../display/charts";
import { VERDICT_NAMES } from "../display/statements";
import type { Input } from "../sections/section";
import { noteText } from "./blocks-text";
import { markup, tableHtml, type Html } from "./html";

/** Leaves a place for a chart, which the report's script fills. */
export type Draw = (title: string, chart: Chart) => Html;

export function answerHtml(answer: Answer): Html {
  const { title, lead, aside, verdict } = answer;
  return markup`<section class="answer"><h3>${title}</h3><p><strong>${lead}</strong> ${aside}
${verdict && markup`<span class="verdict">${VERDICT_NAMES[verdict]}</span>`}</p><p>${sentencesOf(answer).join(" ")}</p></section>\n`;
}

export function notesHtml(notes: Note[]): Html | false {
  const items = notes.map((note) => markup`<li class="${note.warning ? "warning" : "info"}">${noteText(note)}</li>`);
  return notes.length > 0 && markup`<ul class="notes">${items}</ul>\n`;
}

export function pathPicture({ subject, request }: Input, estimators: string[], focus: string): PathPicture {
  const { level } = subject.cut(request.level);
  const [first, last] = usefulRange(subject.n);
  const window: Window = { axis: "log", range: level.s < first || level.s > last ? [1, subject.n - 1] : undefined };
  return {
    curves: curvesIn(subject, estimators, window),
    band: bandIn(subject, focus, window, request.confidence),
    level,
  };
}

export function blocksHtml(blocks: Block[], input: Input, draw: Draw): (Html | false)[] {
  return blocks.map((block) => {
    switch (block.kind) {
      case "text":
        return markup`<p class="${block.tone ?? "plain"}">${block.text}</p>\n`;
      case "notes":
        return notesHtml(block.notes);
      case "table":
        return tableHtml(shortened(block));
      case "chart":
        return draw(block.title, block.chart);
      case "paths":
        return draw(block.title, { kind: "path", ...pathPicture(input, block.estimators, block.focus) });
      case "row":
        return markup`<div class="grid">${blocksHtml(block.blocks, input, draw)}</div>\n`;
      case "fold": {
        const content = blocksHtml(block.blocks, input, draw).filter(Boolean);
        return content.length > 0 && markup`<h4>${block.title}</h4>${content}`;
      }
      case "controls":
      case "action":
        return false;
    }
  });
}
