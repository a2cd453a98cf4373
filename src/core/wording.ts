/** 12345 → "12,345", whatever the machine's locale. */
export function grouped(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}

/** "1 row", "1,200 rows". */
export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${grouped(count)} ${count === 1 ? noun : plural}`;
}

/** A measured value for a sentence or a label: whole digits are kept, and decimals up to the significant ones. */
export function rounded(value: number, significant = 4): string {
  const wholeDigits = Math.floor(Math.log10(Math.abs(value))) + 1;
  return String(Number(value.toPrecision(Math.min(15, Math.max(significant, wholeDigits)))));
}

/** The same for a sentence, where thousands are grouped: 1070.26 → "1,070". */
export function measured(value: number, significant = 4): string {
  return rounded(value, significant).replace(/^-?\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ","));
}

/** "2012-06-29", or "2012-06-29 14:30" with seconds only where there are any. */
export function timeText(milliseconds: number, hasClock: boolean): string {
  const [date, clock] = new Date(milliseconds).toISOString().split("T");
  return hasClock ? `${date} ${clock.replace(/(:00)?\.000Z$|Z$/, "")}` : date;
}

/** "a", "a and b", "a, b and c". */
export function joined(items: readonly string[], conjunction = "and"): string {
  return items.length > 1 ? `${items.slice(0, -1).join(", ")} ${conjunction} ${items.at(-1)}` : items.join("");
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** Text from a file, cut to a length that fits in a sentence. */
export function quoted(text: string): string {
  const flat = text.trim().replace(/[\s\p{Cc}]+/gu, " ");
  return `"${flat.length > 48 ? `${flat.slice(0, 47)}…` : flat}"`;
}

export function listed(items: readonly string[], most = 8): string {
  const shown = items.slice(0, most).join(", ");
  return items.length > most ? `${shown} and ${grouped(items.length - most)} more` : shown;
}
