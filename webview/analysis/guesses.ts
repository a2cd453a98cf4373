import { grouped } from "../../src/core/wording";
import type { Change, Client } from "../shared/client";
import { fill, h, link } from "../shared/dom";
import { noteItem } from "../shared/notes";

/** What the panel guessed or was told to leave out, each with the way to undo it. */
export function guessList(client: Client): HTMLElement {
  const element = h("ul", { class: "notes" });
  const guess = (code: string, message: string, label?: string, change?: Change): HTMLElement =>
    noteItem({ code, message }, label && link(label, () => client.edit(change!)));
  client.onChange(() => {
    const { choices, request } = client;
    const groupings = choices?.groupings ?? [];
    const filters = request.where ?? [];
    fill(
      element,
      choices?.guessedPrice &&
        guess(
          "price",
          `${request.column} looks like a price, so its log-returns are analysed.`,
          "Use raw values",
          () => ({ transform: "none" }),
        ),
      filters.map((filter) => {
        const stacked = groupings.find(({ column }) => column === filter.column);
        const rows = `Only the rows where ${filter.column} is ${filter.value} are analysed.`;
        return stacked
          ? guess("group", `The file stacks ${grouped(stacked.values.length)} series. ${rows}`)
          : guess("filter", rows, "Use all rows", ({ where }) => ({
              where: where?.filter(({ column, value }) => column !== filter.column || value !== filter.value),
            }));
      }),
      request.lines &&
        guess(
          "lines",
          `Only the selected lines, ${request.lines.map(grouped).join(" to ")}, are analysed.`,
          "Use all rows",
          () => ({ lines: undefined }),
        ),
    );
  });
  return element;
}
