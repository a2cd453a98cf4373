import * as v from "valibot";
import type { EffectName } from "../core/return-levels/effects";
import { METHOD_NAMES, METHODS, type MethodName } from "../core/return-levels/methods";
import { MODEL_NAMES, MODELS, type ModelName } from "../core/return-levels/models";
import { MONTH_NAMES } from "../core/time";
import { grouped, joined } from "../core/wording";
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

function labelsOf(table: Record<string, { label: string }>): Record<string, string> {
  return Object.fromEntries(Object.entries(table).map(([name, { label }]) => [name, label]));
}

/** The two values of --covariate that name no column. */
export const TIME = "time";
export const NO_COVARIATE = "none";

const COVARIATE_ADVICE = `The covariate must be ${TIME}, a column or ${NO_COVARIATE}`;

const EFFECT_LABELS: Record<EffectName, string> = { shift: "A shift", scale: "A scaling" };

const EXTRAS = ["methods", "durations"] as const;
export type Extra = (typeof EXTRAS)[number];

/** The threshold that follows --quantile, --top or --level. */
export const AT_THE_LEVEL = "level";

const aThreshold: Spelling<number | typeof AT_THE_LEVEL> = {
  read: (text) => (text.trim() === AT_THE_LEVEL ? AT_THE_LEVEL : numberFrom(text)),
  write: (threshold) => [String(threshold)],
};

/** The list of episodes gives each one's return period, so it takes the options that decide the fit. */
const FITTING_COMMANDS = ["levels", "clusters"];

export const RETURN_LEVEL_OPTIONS = {
  /** Absent: gev for a list of yearly extremes or with a covariate, and else gpd. */
  model: option({
    schema: v.optional(oneOf("The model", MODEL_NAMES)),
    stage: "estimate",
    label: "Model",
    flags: [
      flag(
        "--model <NAME>",
        `gpd for the peaks of episodes, or for yearly extremes ${joined(
          MODEL_NAMES.filter((name) => MODELS[name].takes === "yearly"),
          "or",
        )} (default: gpd, or gev for a yearly list)`,
        aWord<ModelName>(),
      ),
    ],
    commands: FITTING_COMMANDS,
    choices: labelsOf(MODELS),
  }),
  /** Absent: the first method that suits the model. */
  fit: option({
    schema: v.optional(oneOf("The way of fitting", METHOD_NAMES)),
    stage: "estimate",
    label: "Fitted by",
    flags: [
      flag(
        "--fit <METHOD>",
        `${joined(METHOD_NAMES, "or")}; prior suits a short record (default: likelihood, or moments for lp3)`,
        aWord<MethodName>(),
      ),
    ],
    commands: FITTING_COMMANDS,
    choices: labelsOf(METHODS),
  }),
  covariate: option({
    schema: v.optional(v.pipe(v.string(COVARIATE_ADVICE), v.nonEmpty(COVARIATE_ADVICE))),
    stage: "estimate",
    label: "Covariate",
    flags: [
      flag(
        "--covariate <NAME>",
        `what the yearly extremes change with: ${TIME}, a column, or ${NO_COVARIATE}`,
        aWord<string>(),
      ),
    ],
    commands: FITTING_COMMANDS,
  }),
  effect: option({
    schema: v.optional(oneOf("The effect", Object.keys(EFFECT_LABELS) as EffectName[]), "shift"),
    stage: "estimate",
    label: "Effect",
    flags: [
      flag(
        "--effect <KIND>",
        "of the covariate: shift for sea level or heat, scale for rain or flow (default: shift)",
        aWord<EffectName>(),
      ),
    ],
    commands: FITTING_COMMANDS,
    choices: EFFECT_LABELS,
  }),
  at: option({
    schema: v.optional(v.number("The covariate at which the levels hold must be a number")),
    stage: "estimate",
    label: "Levels at",
    flags: [flag("--at <VALUE>", "the year or covariate at which the levels hold (default: the last year's)", aNumber)],
    commands: FITTING_COMMANDS,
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
    flags: [
      flag("--year-start <MONTH>", "the first month of a year of extremes: 10 for water years (default: 1)", aNumber),
    ],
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
  /** What the panel keeps in folds, which a terminal cannot open. */
  also: option({
    schema: v.optional(listOf("further tables", oneOf("A further table", EXTRAS), EXTRAS.length)),
    stage: "estimate",
    label: "Further tables",
    flags: [flag("--also <LIST>", "add tables: methods side by side, or durations for rain", listed(aWord<Extra>()))],
    commands: ["levels"],
  }),
};
