import type { Request } from "../../src/analysis/session/request";
import type { Remedy } from "../../src/core/problem";
import { grouped } from "../../src/core/wording";
import type { Change, Client } from "../shared/client";
import { fill, h, link } from "../shared/dom";
import { noteItem, noteItems } from "../shared/notes";

/** What the panel guessed or was told to leave out, each with the way to undo it. */
export function guessList(client: Client): HTMLElement {
  const element = h("ul", { class: "notes" });
  const guess = (code: string, message: string, undo: Change): HTMLElement =>
    noteItem(
      { code, message },
      link("Use all rows", () => client.edit(undo)),
    );
  client.onChange(() => {
    const { choices, request } = client;
    const groupings = choices?.groupings ?? [];
    const filters = request.where ?? [];
    fill(
      element,
      noteItems(
        client,
        (choices?.guesses ?? []).map((note) =>
          note.code === "price" ? { ...note, alternative: otherTail(request) } : note,
        ),
      ),
      filters
        .filter((filter) => !groupings.some(({ column }) => column === filter.column))
        .map((filter) =>
          guess("filter", `Only the rows where ${filter.column} is ${filter.value} are analysed.`, ({ where }) => ({
            where: where?.filter(({ column, value }) => column !== filter.column || value !== filter.value),
          })),
        ),
      request.lines &&
        guess("lines", `Only the selected lines, ${request.lines.map(grouped).join(" to ")}, are analysed.`, () => ({
          lines: undefined,
        })),
    );
  });
  return element;
}

function otherTail({ tail }: Request): Remedy {
  return tail === "lower"
    ? { remedy: ["--tail", "upper"], remedyLabel: "Show gains" }
    : { remedy: ["--tail", "lower"], remedyLabel: "Show losses" };
}
