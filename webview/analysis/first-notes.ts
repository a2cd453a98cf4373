import type { Note } from "../../src/core/problem";
import type { Client } from "../shared/client";
import { fill, h } from "../shared/dom";
import { noteItems } from "../shared/notes";

export interface FirstNotes {
  element: HTMLElement;
  /** What concerns one of the paper's estimators alone, to stand by their table. */
  ofEstimators: HTMLElement;
  showReading(notes: Note[]): void;
  showCautions(notes: Note[]): void;
}

/** What the owner of the data must know before trusting the answers. */
export function firstNotes(client: Client): FirstNotes {
  const [element, ofEstimators] = [h("ul", { class: "notes" }), h("ul", { class: "notes" })];
  const known = { source: [] as Note[], reading: [] as Note[], cautions: [] as Note[] };
  const learn = (parts: Partial<typeof known>): void => {
    const all = Object.values(Object.assign(known, parts)).flat();
    fill(
      element,
      noteItems(
        client,
        all.filter(({ estimators }) => !estimators),
      ),
    );
    fill(
      ofEstimators,
      noteItems(
        client,
        all.filter(({ estimators }) => estimators),
      ),
    );
  };
  client.onChange(() => {
    const note = client.state?.editsLeftOut;
    if (note?.message !== known.source.at(0)?.message) learn({ source: note ? [note] : [] });
  });
  client.views.onNewSeries(() => learn({ cautions: [] }));
  return {
    element,
    ofEstimators,
    showReading: (notes) => learn({ reading: notes }),
    showCautions: (cautions) => learn({ cautions }),
  };
}
