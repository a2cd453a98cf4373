import { InvalidArgumentError } from "commander";
import type { RowFilter } from "../input/types";

export function aNumber(text: string): number {
  if (/^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(text.trim()) && Number.isFinite(Number(text))) return Number(text);
  throw new InvalidArgumentError("Write a number, with a point for decimals.");
}

export function numbers(text: string): number[] {
  return text.split(",").map(aNumber);
}

export function repeated(text: string, earlier: string[] = []): string[] {
  return [...earlier, text];
}

export function filters(text: string, earlier: RowFilter[] = []): RowFilter[] {
  const split = text.indexOf("=", 1);
  if (split < 0) throw new InvalidArgumentError("Write a column and a value, such as Symbol=AAPL.");
  return [...earlier, { column: text.slice(0, split), value: text.slice(split + 1) }];
}

export function lineRange(text: string): [number, number] {
  const match = /^(\d+)-(\d+)$/.exec(text);
  if (!match) throw new InvalidArgumentError("Write the first and last line, such as 2-500.");
  return [Number(match[1]), Number(match[2])];
}
