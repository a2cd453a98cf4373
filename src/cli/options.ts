import { Option, type Command } from "commander";
import { parseRequest, type Request } from "../analysis/request";
import { DEFAULT_ESTIMATORS, splitEstimatorList } from "../core/estimators";
import type { ReadingOptions, Selection } from "../input/types";
import { aNumber, filters, lineRange, numbers, repeated } from "./option-values";

export interface FileOptions extends ReadingOptions, Omit<Selection, "column"> {
  column?: string[];
  allColumns?: boolean;
  groupBy?: string;
  tail?: string;
  quantile?: number;
  top?: number;
  level?: number;
  estimators?: string[];
  confidence?: number;
  null?: number;
  k?: number[];
  r?: number[];
  quantiles?: number[];
  clusterBy?: string;
  horizon?: number;
  points?: number;
  bands?: boolean;
  json?: boolean;
}

export function addReadingOptions(command: Command): Command {
  return command
    .argument("<FILE>", "a text table, a saved *.upcrossings.json, or - for standard input")
    .optionsGroup("Reading the file (detected unless given):")
    .option("--encoding <NAME>", "such as utf-8, utf-16le, windows-1252 or shift_jis")
    .option("--delimiter <CHAR>", "a character, or comma, semicolon, tab, bar, space or none")
    .option("--decimal <MARK>", ". or ,")
    .option("--header-row <LINE>", "the line of the header, or 0 for none", aNumber)
    .option("--time-column <COL>", "a column, several joined by commas, or none")
    .option("--date-format <FORMAT>", "such as DD/MM/YYYY")
    .option("--na <CODE>", "a code for a missing value; repeatable; none keeps every number", repeated);
}

/** Every command that analyses a series takes all of these, so that one set of options serves a whole script. */
export function addAnalysisOptions(command: Command): Command {
  return addReadingOptions(command)
    .optionsGroup("Choosing the series:")
    .option("--column <NAME>", "a header name or 1-based position; repeatable (default: the value column)", repeated)
    .addOption(new Option("--all-columns", "one result per numeric column").conflicts("column"))
    .option("--group-by <COL>", "one result per group")
    .option("--where <COL=VALUE>", "keep these rows; repeatable", filters)
    .option("--from <DATE>", "the first date to keep")
    .option("--to <DATE>", "the last date to keep")
    .option("--months <LIST>", "keep these months, such as 12,1,2; each season is a segment", numbers)
    .option("--lines <FIRST-LAST>", "keep these lines of the file", lineRange)
    .option("--transform <NAME>", "none, log-returns, returns or differences (default: none)")
    .option("--drop-zeros", "remove zeros after the transform, without making gaps")
    .option("--tail <TAIL>", "upper, lower or absolute (default: upper)")
    .option("--gaps <RULE>", "split or join (default: split)")
    .optionsGroup("Estimating:")
    .addOption(new Option("--quantile <Q>", "the level as a quantile (default: 0.95)").argParser(aNumber))
    .addOption(new Option("--top <S>", "the level with S values above it").argParser(aNumber).conflicts("quantile"))
    .addOption(new Option("--level <U>", "the level itself").argParser(aNumber).conflicts(["quantile", "top"]))
    .option("--estimators <LIST>", `(default: ${DEFAULT_ESTIMATORS.join()})`, splitEstimatorList)
    .option("--confidence <C>", "of the intervals (default: 0.95)", aNumber)
    .option("--null <ETA>", "test η = ETA, adding z and p", aNumber)
    .optionsGroup("This command:");
}

export function addGridOptions(command: Command): Command {
  return command
    .option("--k <LIST>", "(default: 3,4,5,6)", numbers)
    .option("--r <LIST>", "(default: 5 to 20)", numbers)
    .option("--quantiles <LIST>", "(default: 0.95 to 0.995)", numbers);
}

function overlay(base: object | undefined, changes: object): object {
  return { ...base, ...Object.fromEntries(Object.entries(changes).filter(([, value]) => value !== undefined)) };
}

/** The request that the options describe. They take precedence over a saved one. */
export function requestFrom(options: FileOptions, saved?: Request): Request {
  const { encoding, delimiter, decimal, headerRow, timeColumn, dateFormat, na, k, r, quantiles } = options;
  const { where, from, to, months, lines, gaps, transform, dropZeros, tail } = options;
  const { estimators, confidence, clusterBy, horizon } = options;
  const by = (["quantile", "top", "level"] as const).find((name) => options[name] !== undefined);
  return parseRequest(
    overlay(saved, {
      ...{
        where,
        from,
        to,
        months,
        lines,
        gaps,
        transform,
        dropZeros,
        tail,
        estimators,
        confidence,
        clusterBy,
        horizon,
      },
      reading: overlay(saved?.reading, { encoding, delimiter, decimal, headerRow, timeColumn, dateFormat, na }),
      grid: overlay(saved?.grid, { k, r, quantiles }),
      level: by && { by, value: options[by] },
      nullEta: options.null,
    }),
  );
}
