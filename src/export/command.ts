import type { Request } from "../analysis/request";
import { PAPER_GRID } from "../options/sections";
import { shellLine, type Shell } from "./shell";

/** The arguments that make the command line repeat a request. */
export function argumentsFor(command: "estimate" | "report", file: string, request: Request): string[] {
  const { reading, level, grid } = request;
  const ifChanged = (list: number[], usual: number[]): string | undefined =>
    list.join() === usual.join() ? undefined : list.join();
  const options: [string, string | number | undefined][] = [
    ["column", request.column],
    ...(request.where ?? []).map(({ column, value }): [string, string] => ["where", `${column}=${value}`]),
    ["from", request.from],
    ["to", request.to],
    ["months", request.months?.join()],
    ["lines", request.lines?.join("-")],
    ["transform", request.transform],
    ["tail", request.tail],
    ["gaps", request.gaps === "join" ? "join" : undefined],
    ["encoding", reading.encoding],
    ["delimiter", reading.delimiter],
    ["decimal", reading.decimal],
    ["header-row", reading.headerRow],
    ["time-column", reading.timeColumn],
    ["date-format", reading.dateFormat],
    ...(reading.na ?? []).map((code): [string, string] => ["na", code]),
    [level.by, level.value],
    ["estimators", request.estimators.join()],
    ["confidence", request.confidence],
    ["null", request.nullEta],
  ];
  if (command === "report") {
    options.push(
      ["cluster-by", request.clusterBy],
      ["horizon", request.horizon],
      ["k", ifChanged(grid.k, PAPER_GRID.k)],
      ["r", ifChanged(grid.r, PAPER_GRID.r)],
      ["quantiles", ifChanged(grid.quantiles, PAPER_GRID.quantiles)],
      ["output", "report.html"],
    );
  }
  return [
    command,
    /^-./.test(file) ? `./${file}` : file,
    ...options.flatMap(([flag, value]) => (value === undefined ? [] : [`--${flag}`, String(value)])),
    ...(request.dropZeros ? ["--drop-zeros"] : []),
  ];
}

export function commandLine(command: "estimate" | "report", file: string, request: Request, shell?: Shell): string {
  return shellLine(argumentsFor(command, file, request), shell);
}
