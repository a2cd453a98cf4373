import type { Note } from "../../src/core/problem";
import { withLeads, type Lead } from "../../src/display/leads";
import type { Client } from "../shared/client";
import { fill, h } from "../shared/dom";
import { noteItems } from "../shared/notes";

export interface FirstNotes {
  element: HTMLElement;
  /** Takes the warnings among them. The rest stand in the side panel. */
  showReading(notes: Note[]): void;
}

/** What the owner of the data must know before trusting the two answers. */
export function firstNotes(client: Client): FirstNotes {
  const element = h("ul", { class: "notes" });
  const known = { source: [] as Note[], reading: [] as Note[], cautions: [] as Note[], leads: [] as Lead[] };
  const learn = (parts: Partial<typeof known>): void => {
    const { source, reading, cautions, leads } = Object.assign(known, parts);
    fill(element, noteItems(client, [...source, ...reading, ...withLeads(cautions, leads)]));
  };
  client.onChange(() => {
    const note = client.state?.editsLeftOut;
    if (note?.message !== known.source.at(0)?.message) learn({ source: note ? [note] : [] });
  });
  client.views.onNewSeries(() => learn({ cautions: [], leads: [] }));
  client.views.add({
    task: "cautions",
    args: () => client.about("level", "estimators", "quiet", "confidence"),
    show: (cautions) => learn({ cautions }),
    onRefusal: () => learn({ cautions: [] }),
  });
  client.views.add({ task: "leads", args: () => client.about("confidence"), show: (leads) => learn({ leads }) });
  return { element, showReading: (notes) => learn({ reading: notes.filter(({ warning }) => warning) }) };
}
