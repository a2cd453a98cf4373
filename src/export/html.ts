import { rowTexts, type Table } from "../display/table";

/** Markup that is safe to insert as it is. */
export class Html {
  constructor(readonly text: string) {}
}

type Part = Html | string | number | null | undefined | false | Part[];

function markupOf(part: Part): string {
  if (part instanceof Html) return part.text;
  if (Array.isArray(part)) return part.map(markupOf).join("");
  if (part === null || part === undefined || part === false) return "";
  return String(part).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** A template that escapes whatever is put into it, so that text can only become markup on purpose. */
export function markup(literals: TemplateStringsArray, ...parts: Part[]): Html {
  return new Html(literals.reduce((text, literal, i) => text + markupOf(parts[i - 1]) + literal));
}

export function tableHtml({ title, columns, rows, footnote }: Table): Html {
  const kind = (i: number): string => (columns[i].style === "text" ? "text" : "number");
  const head = columns.map(({ label }, i) => markup`<th scope="col" class="${kind(i)}">${label}</th>`);
  const body = rows.map(
    (row) => markup`<tr>${rowTexts(row, columns).map((text, i) => markup`<td class="${kind(i)}">${text}</td>`)}</tr>\n`,
  );
  return markup`<div class="scroll" tabindex="0"><table><caption>${title}</caption>
<thead><tr>${head}</tr></thead><tbody>${body}</tbody></table></div>${footnote && markup`<p class="small">${footnote}</p>`}\n`;
}
