import type { Verdict } from "../../src/core/automatic/types";
import type { Answer } from "../../src/display/answer";
import { VERDICT_NAMES } from "../../src/display/statements";
import { fieldText, withFieldText } from "../../src/options/flags";
import type { Client } from "../shared/client";
import { textField } from "../shared/controls";
import { fill, h, link } from "../shared/dom";

const VERDICT_HINTS: Record<Verdict, string> = {
  settled: "The answer holds still when the quiet time or the level changes.",
  sensitive: "The answer keeps moving with the quiet time or with the level, so no one number tells it all.",
  insufficient: "There are too few upcrossings for an estimate.",
};
const ETA_HINT =
  "η, the upcrossings index, is one over the mean number of crossings in an episode. 1 means no clustering. It counts two episodes that meet by chance as two, where the list has one.";
const QUIET_HINT = "Such as 13 days or 36 hours. Leave it empty for the automatic one.";

export interface AnswerCard {
  element: HTMLElement;
  /** Gives way to a refusal, where the rest of the card stays. */
  body: HTMLElement;
  show(answer: Answer): void;
}

export function answerCard(name: Answer["name"]): AnswerCard {
  const content = h("div");
  const body = h("div", { "aria-live": "polite", title: ETA_HINT }, content);
  return {
    element: h("div", { class: `answer answer-${name}` }, body),
    body,
    show({ title, lead, aside, verdict, sentences }) {
      const badge =
        verdict && h("span", { class: `verdict ${verdict}`, title: VERDICT_HINTS[verdict] }, VERDICT_NAMES[verdict]);
      fill(
        content,
        h("h2", {}, title),
        h("p", { class: "result" }, h("strong", {}, lead), h("span", {}, aside), badge),
        h("p", {}, sentences.join(" ")),
      );
    },
  };
}

export interface QuietLine {
  element: HTMLElement;
  /** Undefined after a refusal, which the quiet time itself may have caused. */
  show(quiet: Answer["quiet"]): void;
}

/** The sentence that defines an episode, with its quiet time editable in place. */
export function quietLine(client: Client): QuietLine {
  let time = "";
  const field = textField("Quiet time", { hint: QUIET_HINT }, (typed) => {
    // A bare number is meant in the unit that was on screen.
    const unit = /^[\d.,]+$/.test(typed) ? time.replace(/^(about )?[\d.,]+/, "") : "";
    return client.edit((request) => withFieldText(request, "--quiet", typed + unit));
  });
  const [before, after] = [h("span"), h("span")];
  const automatic = link("Use the automatic time", () => client.edit(() => ({ quiet: undefined })));
  const element = h("p", { class: "quiet", hidden: true }, before, field.element, after);
  client.onChange(() => field.set(time));
  return {
    element,
    show(quiet) {
      element.hidden = !quiet && client.request.quiet === undefined;
      field.set((time = quiet?.time ?? fieldText(client.request, "--quiet")));
      field.element.style.width = `${time.length + 2}ch`;
      fill(before, quiet?.before ?? "The quiet time is");
      fill(after, quiet?.after, quiet?.automatic ? " (automatic)." : [". ", automatic]);
    },
  };
}
