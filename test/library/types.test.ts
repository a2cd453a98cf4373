import { execFileSync } from "node:child_process";
import path from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { JSON_COMMANDS } from "../../src/commands/json";
import { cliJson, folderWith, ROOT, SAMPLE } from "../support/cli";

const USES = `
import { analyse, estimate, returnLevels } from "./library";
import type * as Api from "./library";

const values: Api.Values = new Float64Array(9);
const series: Api.SeriesOptions = { tail: "lower", adjust: ["cycle:24"], quiet: 3 };
const options: Api.EstimateOptions = { ...series, estimators: ["runs:4"] as const, null: 0.5 };
const levelOptions: Api.ReturnLevelOptions = { ...options, perYear: 365, model: "gev", threshold: 3 };
const result: Api.EstimateResult = estimate(values, options);
const fitted: Api.ReturnLevelResult = returnLevels(values, levelOptions);
export const parts: [Api.Interval, Api.Note, Api.Series, Api.ReturnLevel] =
  [result.episodes, result.notes[0], result.series, fitted.levels[0]];

export const period: Promise<number | null> = analyse("levels", "a.csv", { column: 2, where: ["a=b"], passing: [9] })
  .then(({ results }) => results[0].passing[0].period);
analyse("summary", { name: "a.csv", bytes: new Uint8Array(9) }, { quiet: "2w", from: "2000-01-01" });
// @ts-expect-error It has no JSON.
analyse("path", "a.csv");
// @ts-expect-error This is another command's option.
analyse("estimate", "a.csv", { periods: [10] });
// @ts-expect-error There is no such tail.
analyse("estimate", "a.csv", { tail: "left" });
// @ts-expect-error Bare values have no dates.
returnLevels(values, {});
// @ts-expect-error A level may be null.
export const certain: number = fitted.levels[0].value;
`;

test("the published types keep their names, refuse wrong calls, and describe each command's JSON exactly", () => {
  const printed = [...JSON_COMMANDS.keys()].map((name) => {
    const json = cliJson([name, SAMPLE, ...(name === "columns" ? [] : ["--column", 2, "--to", "2004-12-31"])]);
    return `export const ${name}Json: Api.CommandResults["${name}"] = ${JSON.stringify(json)};`;
  });
  const at = folderWith({ "use.ts": USES + printed.join("\n") });
  execFileSync(process.execPath, [path.join(ROOT, "scripts/declarations.mjs"), at("library.d.ts")]);
  const program = ts.createProgram([at("use.ts")], { strict: true, lib: ["lib.es2020.d.ts"], types: [] });
  const faults = ["library.d.ts", "use.ts"].flatMap((name) =>
    ts.getPreEmitDiagnostics(program, program.getSourceFile(at(name))),
  );
  expect(faults.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"))).toEqual([]);
});
