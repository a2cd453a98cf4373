import { Problem } from "../core/problem";
import type { RowFilter } from "../series/types";

/** How a value is written as the text of a flag. Reading what was written gives the value back. */
export interface Spelling<Value> {
  /** `earlier` is what the uses of the flag before this one made. The schema checks the result. */
  read(text: string, earlier?: Value): Value;
  /** The text of each use of the flag. */
  write(value: Value): string[];
  /** The flag is used once for each item of a list. */
  repeats?: boolean;
}

export function misspelt(advice: string): Problem {
  return new Problem("usage", "bad-request", advice);
}

export function numberFrom(text: string): number {
  const plain = text.trim().replace("−", "-");
  if (/^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(plain) && Number.isFinite(Number(plain))) return Number(plain);
  throw misspelt("Write a number, with a point for decimals.");
}

export function aWord<Word extends string = string>(): Spelling<Word> {
  return { read: (text) => text as Word, write: (word) => [word] };
}

export const aNumber: Spelling<number> = { read: numberFrom, write: (number) => [String(number)] };

export const aSwitch: Spelling<boolean> = { read: () => true, write: (on) => (on ? [""] : []) };

/** Items with commas or spaces between them. */
export function listed<Item>(item: Spelling<Item>): Spelling<Item[]> {
  return {
    read: (text) =>
      text
        .trim()
        .split(/\s*[,;]\s*|\s+/)
        .map((part) => item.read(part)),
    write: (items) => [items.flatMap((one) => item.write(one)).join()],
  };
}

export function repeated<Item>(item: Spelling<Item>): Spelling<Item[]> {
  return {
    read: (text, earlier = []) => [...earlier, item.read(text)],
    write: (items) => items.flatMap((one) => item.write(one)),
    repeats: true,
  };
}

/** COL=VALUE. In COL, an equals sign takes a backslash, and backslashes just before one are doubled. */
export const aFilter: Spelling<RowFilter> = {
  read(text) {
    const split = [...text.matchAll(/(\\*)=/g)].find(
      ({ 0: all, 1: slashes, index }) => slashes.length % 2 === 0 && index + all.length > 1,
    );
    if (!split) throw misspelt("Write a column and a value, such as Symbol=AAPL.");
    const end = split.index + split[0].length;
    const halved = (_: string, slashes: string): string => `${slashes.slice(0, slashes.length >> 1)}=`;
    return {
      column: text
        .slice(0, end)
        .replace(/(\\*)=/g, halved)
        .slice(0, -1),
      value: text.slice(end),
    };
  },
  write: ({ column, value }) => [`${column.replace(/(\\*)=/g, "$1$1\\=").replace(/\\+$/, "$&$&")}=${value}`],
};

export const aLineRange: Spelling<[number, number]> = {
  read(text) {
    const match = /^(\d+)-(\d+)$/.exec(text);
    if (!match) throw misspelt("Write the first and last line, such as 2-500.");
    return [Number(match[1]), Number(match[2])];
  },
  write: (range) => [range.join("-")],
};
