import { diagnose, type Diagnosis } from "../../analysis/results/diagnosis";
import { text, type ChartBlock } from "../../display/blocks";
import { diagnosisMatrix, diagnosisTable } from "../../display/tables";
import type { Section } from "../section";

const EXPLANATION =
  "Each map shows p⁽ᵏ⁾: how often an upcrossing is followed by another k to r − 1 values later. A k is large enough where the observed map is no brighter than chance, and both fade toward the top.";

export const diagnosis = {
  name: "diagnostics",
  title: "D̃⁽ᵏ⁾: which k the data support",
  place: "side",
  needs: ["grid", "confidence", "estimators"],
  compute: ({ subject, request }) => diagnose(subject, request.grid, request.confidence),
  present(result, { request }) {
    const runs = `runs:${result.supportedK}`;
    return [
      text(result.advice),
      result.supportedK !== null && {
        kind: "action",
        label: `Use ${runs}`,
        options: ["--estimators", [...request.estimators, runs].join(), "--focus", runs],
      },
      { kind: "row", blocks: result.grid.k.map((k) => heatBlock(result, k)) },
      text(EXPLANATION, "small"),
      {
        kind: "fold",
        name: "grid",
        title: "Change the grid",
        blocks: [{ kind: "controls", controls: ["--k", "--r", "--quantiles"].map((flag) => ({ flag })) }],
      },
    ];
  },
  command: {
    name: "diagnose",
    description: "p(k)(u, r), which shows the k that the data support",
    json: ({ grid, cells, supportedK, advice }) => ({ grid, cells, supportedK, advice }),
  },
} satisfies Section<Diagnosis>;

function heatBlock(result: Diagnosis, k: number): ChartBlock {
  return {
    kind: "chart",
    name: `diagnostic-k${k}`,
    title: `k = ${k}${k === result.supportedK ? " (the automatic k)" : ""}`,
    hint: `The share of upcrossings whose next one comes ${k} to r − 1 values later.`,
    chart: { kind: "heat", diagnosis: result, k },
    numbers: diagnosisTable(result),
    spelledOut: diagnosisMatrix(result, k),
  };
}
