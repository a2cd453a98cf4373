import type { Answer } from "../../src/display/answer";
import { fieldText, withFieldText } from "../../src/options/flags";
import type { Client } from "../shared/client";
import { textField } from "../shared/controls";
import { fill, h, link } from "../shared/dom";

const HINT = "Such as 13 days or 36 hours. Leave it empty for the automatic one.";

export interface QuietLine {
  element: HTMLElement;
  /** Undefined after a refusal, which the quiet time itself may have caused. */
  show(quiet: Answer["quiet"]): void;
}

/** The sentence that defines an episode, with its quiet time editable in place. */
export function quietLine(client: Client): QuietLine {
  let time = "";
  const field = textField("Quiet time", { hint: HINT }, (typed) => {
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
      const isSet = client.state!.request.quiet !== undefined;
      element.hidden = !quiet && (!isSet || client.isPeakList);
      field.set((time = quiet?.time ?? fieldText(client.request, "--quiet")));
      field.element.style.width = `${time.length + 2}ch`;
      fill(before, quiet?.before ?? "The quiet time is");
      fill(after, quiet?.after, ".", isSet && [" ", automatic]);
    },
  };
}
