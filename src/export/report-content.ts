import type { Chart } from "../display/charts";

/** JSON has no typed arrays and no NaN. These two functions carry them through it. */
export function encodeCharts(charts: Chart[]): string {
  const isTyped = (value: unknown): value is Float64Array | Int32Array => ArrayBuffer.isView(value);
  return JSON.stringify(charts, (_, value: unknown) => (isTyped(value) ? { numbers: [...value] } : value));
}

export function decodeCharts(json: string): Chart[] {
  return JSON.parse(json, (_, value: { numbers?: (number | null)[] } | null) =>
    value?.numbers ? Float64Array.from(value.numbers, (number) => number ?? NaN) : value,
  ) as Chart[];
}
