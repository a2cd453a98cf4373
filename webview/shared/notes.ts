import type { Note } from "../../src/core/problem";
import type { Client } from "./client";
import { h, link, type Child } from "./dom";

export function noteItem({ code, message, warning }: Note, action?: Child): HTMLElement {
  const sign = h(
    "span",
    { class: "sign", role: "img", "aria-label": warning ? "Warning" : "Note" },
    warning ? "!" : "i",
  );
  return h("li", { class: warning ? "warning" : "info", "data-code": code }, sign, h("span", {}, message, " ", action));
}

/** Each note with the buttons that follow its advice. */
export function noteItems(client: Client, notes: readonly Note[]): HTMLElement[] {
  return notes.map((note) => {
    const buttons = [note, note.alternative ?? {}].map(({ remedy, remedyLabel }: Partial<Note>) =>
      remedy
        ? [
            link(remedyLabel ?? `Use ${remedy.join(" ")}`, () => client.addOptions(remedy), { class: "link remedy" }),
            " ",
          ]
        : null,
    );
    return noteItem(note, buttons);
  });
}
