import * as v from "valibot";
import { DEFAULT_ESTIMATORS, splitEstimatorList } from "../core/estimators";
import { flag, option } from "./option";
import { aSpan, SPAN_ADVICE, spanSchema } from "./span";
import { aNumber, aWord, numberFrom, type Spelling } from "./spellings";
import { listOf, MAX_POSITION, share, wholeNumber } from "./validation";

export const MAX_ESTIMATORS = 40;

const ETA_RANGE = "η must lie above 0 and at most 1";
const eta = v.pipe(v.number(ETA_RANGE), v.gtValue(0, ETA_RANGE), v.maxValue(1, ETA_RANGE));

const level = v.variant("by", [
  v.strictObject({ by: v.literal("quantile"), value: share("The quantile", 0.95) }),
  v.strictObject({ by: v.literal("top"), value: wholeNumber("s", 1, MAX_POSITION) }),
  v.strictObject({ by: v.literal("level"), value: v.number("The level must be a number") }),
]);

export type LevelChoice = v.InferOutput<typeof level>;

function levelBy(by: LevelChoice["by"]): Spelling<LevelChoice> {
  return {
    read: (text) => ({ by, value: numberFrom(text) }),
    write: (choice) => (choice.by === by ? [String(choice.value)] : []),
  };
}

/** The options that say what to estimate on a series. */
export const ESTIMATING_OPTIONS = {
  level: option({
    schema: v.optional(level, { by: "quantile", value: 0.95 }),
    stage: "estimate",
    label: "Level",
    flags: [
      flag("--quantile <Q>", "the level as a quantile (default: 0.95)", levelBy("quantile")),
      flag("--top <S>", "the level with S values above it", levelBy("top")),
      flag("--level <U>", "the level itself", levelBy("level")),
    ],
  }),
  /** Absent: automatic. */
  quiet: option({
    schema: v.optional(spanSchema("The quiet time", 0)),
    stage: "estimate",
    label: "Quiet time",
    flags: [
      flag(
        "--quiet <SPAN>",
        `the time without an extreme that ends an episode: ${SPAN_ADVICE} (default: automatic)`,
        aSpan,
      ),
    ],
  }),
  estimators: option({
    schema: v.optional(listOf("estimators", v.string(), MAX_ESTIMATORS), DEFAULT_ESTIMATORS),
    stage: "estimate",
    label: "Estimators",
    flags: [
      flag("--estimators <LIST>", `(default: ${DEFAULT_ESTIMATORS.join()})`, {
        read: splitEstimatorList,
        write: (names) => [names.join()],
      }),
    ],
  }),
  focus: option({
    schema: v.optional(v.string()),
    stage: "estimate",
    label: "Band of",
    flags: [
      flag(
        "--focus <NAME>",
        "the one of the estimators whose band is drawn, and which is compared (default: the episodes)",
        aWord(),
      ),
    ],
    commands: [],
  }),
  confidence: option({
    schema: v.optional(share("The confidence", 0.95), 0.95),
    stage: "estimate",
    label: "Confidence",
    flags: [flag("--confidence <C>", "of every interval and band (default: 0.95)", aNumber)],
  }),
  nullEta: option({
    schema: v.optional(eta),
    stage: "estimate",
    label: "Test η₀",
    flags: [flag("--null <ETA>", "test whether η equals this value, adding z and p", aNumber)],
  }),
  trueEta: option({
    schema: v.optional(eta),
    stage: "estimate",
    label: "True η",
    flags: [flag("--true-eta <ETA>", "the known η of a simulated series, drawn as a line", aNumber)],
    commands: [],
  }),
};
