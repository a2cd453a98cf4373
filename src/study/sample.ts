import * as v from "valibot";
import { diagnose, type Diagnosis } from "../analysis/results/diagnosis";
import { Subject } from "../analysis/session/subject";
import { unbrokenSeries } from "../core/series";
import { processNamed, simulate, type Process } from "../core/simulation/processes";
import { randomStream } from "../core/simulation/random";
import { PAPER_GRID } from "../options/sections";
import { validated } from "../options/validation";
import { sampleFields } from "./plan";

const sampleSchema = v.strictObject(sampleFields);

export type SampleRequest = v.InferInput<typeof sampleSchema>;

export interface SamplePlan {
  process: Process;
  n: number;
  seed: number;
}

export function planSample(wish: unknown): SamplePlan {
  const { process, n, seed } = validated(sampleSchema, wish);
  return { process: processNamed(process), n, seed };
}

export function drawSample({ process, n, seed }: SamplePlan): Float64Array {
  return simulate(process, n, randomStream(seed));
}

export interface ProcessDiagnosis extends Diagnosis {
  process: string;
}

/** The D̃⁽ᵏ⁾ pictures of the paper's Figures 2 and 3: one sample of 10,000 from each of its processes. */
export function paperDiagnoses(seed: number | undefined): ProcessDiagnosis[] {
  return ["mm", "ar1", "mar1", "ar2", "garch"].map((name) => {
    const plan = planSample({ process: name, n: 10_000, seed });
    const series = unbrokenSeries(drawSample(plan));
    const unfiled = {
      lines: new Int32Array(),
      quantity: { name: "value", unit: null },
      time: null,
      rows: plan.n,
      missing: 0,
      decisions: [],
      notes: [],
    };
    const subject = new Subject({ column: name, series, ...unfiled }, "upper", null);
    return { process: plan.process.name, ...diagnose(subject, PAPER_GRID, 0.95) };
  });
}
