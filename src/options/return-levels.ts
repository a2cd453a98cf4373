import * as v from "valibot";
import { MODELS, type Model } from "../core/return-levels/shape";
import { grouped } from "../core/wording";
import { flag, option } from "./option";
import { aNumber, aWord, listed, numberFrom, repeated, type Spelling } from "./spellings";
import { listOf, oneOf, wholeNumber } from "./validation";

const USUAL_PERIODS = [2, 5, 10, 25, 50, 100];
const MOST_ROWS = 100;
const LONGEST_PERIOD = 1e9;
/** A value every millisecond. */
const MOST_A_YEAR = 32e9;

function positive(name: string, most: number): v.GenericSchema<number> {
  const message = `${name} must be a number above 0 and at most ${grouped(most)}`;
  return v.pipe(v.number(message), v.gtValue(0, message), v.maxValue(most, message));
}

export const MODEL_NAMES: Record<Model, string> = { gpd: "Peaks of episodes", gev: "Yearly extremes" };

export const MONTH_NAMES =
  "January February March April May June July August September October November December".split(" ");

/** The threshold that follows --quantile, --top or --level. */
export const AT_THE_LEVEL = "level";

const aThreshold: Spelling<number | typeof AT_THE_LEVEL> = {
  read: (text) => (text.trim() === AT_THE_LEVEL ? AT_THE_LEVEL : numberFrom(text)),
  write: (threshold) => [String(threshold)],
};

/** The list of episodes gives each one's return period, so it takes the options that decide the fit. */
const FITTING_COMMANDS = ["levels", "clusters"];

export const RETURN_LEVEL_OPTIONS = {
  /** Absent: what suits the file. */
  model: option({
    schema: v.optional(oneOf("The model", MODELS)),
    stage: "estimate",
    label: "Model",
    flags: [
      flag(
        "--model <NAME>",
        "gpd for the peaks of episodes, or gev for yearly extremes (default: gpd)",
        aWord<Model>(),
      ),
    ],
    commands: FITTING_COMMANDS,
    choices: MODEL_NAMES,
  }),
  /** Absent: by likelihood. */
  fit: option({
    schema: v.optional(oneOf("The way of fitting", ["likelihood", "prior"] as const)),
    stage: "estimate",
    label: "Fitted by",
    flags: [
      flag(
        "--fit <WAY>",
        "likelihood, or prior for a short record (default: likelihood)",
        aWord<"likelihood" | "prior">(),
      ),
    ],
    commands: FITTING_COMMANDS,
    choices: { likelihood: "Likelihood", prior: "Likelihood with a prior" },
  }),
  /** In the units and sign of the data. Absent: automatic. */
  threshold: option({
    schema: v.optional(v.union([v.number(), v.literal(AT_THE_LEVEL)], "The threshold must be a number")),
    stage: "estimate",
    label: "Threshold",
    inDataUnits: true,
    flags: [
      flag(
        "--threshold <U>",
        `of gpd: a value, or ${AT_THE_LEVEL} for the level of η (default: automatic)`,
        aThreshold,
      ),
    ],
    commands: FITTING_COMMANDS,
  }),
  yearStart: option({
    schema: v.optional(wholeNumber("The first month of a year", 1, 12), 1),
    stage: "estimate",
    label: "Years start in",
    flags: [flag("--year-start <MONTH>", "the first month of a year of gev: 10 for water years (default: 1)", aNumber)],
    commands: FITTING_COMMANDS,
    choices: Object.fromEntries(MONTH_NAMES.map((name, i) => [i + 1, name])),
  }),
  /** Absent: what the dates give. */
  perYear: option({
    schema: v.optional(positive("The values per year", MOST_A_YEAR)),
    stage: "estimate",
    label: "Values per year",
    flags: [flag("--per-year <M>", "values per year, such as 365 (default: what the dates give)", aNumber)],
    commands: FITTING_COMMANDS,
  }),
  periods: option({
    schema: v.optional(listOf("periods", positive("A period", LONGEST_PERIOD), MOST_ROWS), USUAL_PERIODS),
    stage: "estimate",
    label: "Periods in years",
    flags: [flag("--periods <LIST>", `return periods in years (default: ${USUAL_PERIODS.join()})`, listed(aNumber))],
    commands: ["levels"],
  }),
  passing: option({
    schema: v.optional(listOf("values to pass", v.number("A value to pass must be a number"), MOST_ROWS)),
    stage: "estimate",
    inDataUnits: true,
    label: "Period of a value",
    flags: [flag("--passing <X>", "add the return period of this value; repeatable", repeated(aNumber))],
    commands: ["levels"],
  }),
};
