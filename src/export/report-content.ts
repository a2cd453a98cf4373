import type { Compared } from "../analysis/comparison";
import type { CurveBand, Curves } from "../analysis/curves";
import type { Diagnosis } from "../analysis/diagnosis";
import type { Spans } from "../analysis/headline";
import type { Level } from "../analysis/subject";
import type { Trace } from "../analysis/trace";
import type { Automatic } from "../core/automatic/types";
import type { SizeShare } from "../core/clusters";

/** What the report's script needs to draw one chart. */
export type ReportChart =
  | { kind: "path"; curves: Curves; band: CurveBand; level: Level; automatic?: Automatic; trueEta?: number }
  | { kind: "trace"; trace: Trace }
  | { kind: "sizes"; sizes: SizeShare[] }
  | { kind: "spans"; spans: Spans }
  | { kind: "comparison"; compared: Compared }
  | { kind: "heat"; diagnosis: Diagnosis; k: number };

/** JSON has no typed arrays and no NaN. These two functions carry them through it. */
export function encodeCharts(charts: ReportChart[]): string {
  const isTyped = (value: unknown): value is Float64Array | Int32Array => ArrayBuffer.isView(value);
  return JSON.stringify(charts, (_, value: unknown) => (isTyped(value) ? { numbers: [...value] } : value));
}

export function decodeCharts(json: string): ReportChart[] {
  return JSON.parse(json, (_, value: { numbers?: (number | null)[] } | null) =>
    value?.numbers ? Float64Array.from(value.numbers, (number) => number ?? NaN) : value,
  ) as ReportChart[];
}
