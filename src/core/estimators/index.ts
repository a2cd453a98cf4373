import { splitName } from "../names";
import { Problem } from "../problem";
import { grouped } from "../wording";
import { blocks } from "./blocks";
import { disjoint } from "./disjoint";
import { episodes } from "./episodes";
import { intervals } from "./intervals";
import type { Method, MethodInfo } from "./method";
import { runs } from "./runs";
import { sliding } from "./sliding";
import { thetaBlocks } from "./theta-blocks";
import { thetaDGaps } from "./theta-dgaps";
import { thetaIntervals } from "./theta-intervals";
import { thetaIwls } from "./theta-iwls";
import { thetaKGaps } from "./theta-kgaps";
import { thetaMaxima } from "./theta-maxima";
import { thetaMaximaBB } from "./theta-maxima-bb";
import { thetaRuns } from "./theta-runs";

/** A line here puts an estimator in the panel, on the command line and in studies. */
const METHODS = new Map<string, Method<unknown>>([
  ["episodes", episodes],
  ["blocks", blocks],
  ["runs", runs],
  ["disjoint", disjoint],
  ["sliding", sliding],
  ["intervals", intervals],
  ["theta-intervals", thetaIntervals],
  ["theta-runs", thetaRuns],
  ["theta-blocks", thetaBlocks],
  ["theta-kgaps", thetaKGaps],
  ["theta-dgaps", thetaDGaps],
  ["theta-iwls", thetaIwls],
  ["theta-maxima", thetaMaxima],
  ["theta-maxima-bb", thetaMaximaBB],
]);

export const MAX_SPAN = 10_000_000;
export const DEFAULT_ESTIMATORS = ["blocks:5", "blocks:7", "blocks:10", "runs:3", "runs:4", "runs:5"];

export interface Estimator {
  /** Such as "blocks:7". */
  name: string;
  family: string;
  /** 0 for a method that takes none. */
  parameter: number;
  method: Method<unknown>;
}

export type Family = MethodInfo & { family: string };

export const FAMILIES: Family[] = [...METHODS].map(([family, { index, description, parameter }]) => ({
  family,
  index,
  description,
  parameter,
}));

export function estimatorNamed(text: string): Estimator {
  const { family, argument } = splitName(text);
  const method = METHODS.get(family);
  if (!method) {
    const known = FAMILIES.map(({ family, parameter }) => (parameter ? `${family}:${parameter.symbol}` : family));
    throw refusal(`There is no estimator "${text}". Choose from ${known.join(", ")}.`);
  }
  if (!method.parameter) {
    if (argument !== null) throw refusal(`"${family}" takes no number. Write just ${family}.`);
    return { name: family, family, parameter: 0, method };
  }
  const { symbol, least, usual } = method.parameter;
  const parameter = /^\d+$/.test(argument ?? "") ? Number(argument) : NaN;
  if (!(parameter >= least && parameter <= MAX_SPAN)) {
    const range = `a whole number ${symbol} from ${least} to ${grouped(MAX_SPAN)}`;
    throw refusal(`"${text}" needs ${range}. Write, for example, ${family}:${usual}.`);
  }
  return { name: `${family}:${parameter}`, family, parameter, method };
}

/** Splits a list at its commas. A bare number repeats the family before it, so "blocks:5,7" is two estimators. */
export function splitEstimatorList(list: string): string[] {
  let family = "";
  const names = list.split(",").map((item) => {
    const name = item.trim().toLowerCase();
    if (family && /^\d+$/.test(name)) return `${family}:${name}`;
    family = splitName(name).family;
    return name;
  });
  return [...new Set(names.filter(Boolean))];
}

function refusal(message: string): Problem {
  return new Problem("usage", "bad-estimator", message, ["--estimators"]);
}
