import type { Note } from "../../core/problem";
import { isFit } from "../../core/return-levels/fit";
import type { ReturnLevel } from "../../core/return-levels/levels";
import { METHODS } from "../../core/return-levels/methods";
import { MODELS } from "../../core/return-levels/models";
import { signedForTail } from "../../core/series";
import { rounded } from "../../core/wording";
import { answersOf } from "./answers";
import type { Fitter, Fitting } from "./fitting";
import { levelText, yearsText } from "./words";

/** A change of the shape by this much moves a 100-year level by about a quarter. */
const WILD_BY = 0.1;

/** Offers the prior where it would matter, and gives the plain fit too where the prior has overruled it. */
export function priorNotes(fitter: Fitter, fitting: Fitting, level: ReturnLevel): Note[] {
  if (fitting.method === "prior") return overruledNotes(fitter, fitting, level);
  if (fitting.method !== "likelihood" || !METHODS.prior.suits(MODELS[fitting.model])) return [];
  const plain = fitting.attempt;
  const held = fitter.fit({ ...fitting, method: "prior" }, fitting.extremes).attempt;
  if (!isFit(held) || (isFit(plain) && Math.abs(plain.parameters.shape - held.parameters.shape) < WILD_BY)) return [];
  const shape = rounded(held.parameters.shape, 2);
  const message = isFit(plain)
    ? `So few extremes let the shape run wild: it is ${rounded(plain.parameters.shape, 2)}, and ${shape} with a prior that holds it near the usual shapes. On short records the prior errs far less.`
    : `A prior that holds the shape near the usual ones gives a fit, with the shape ${shape}.`;
  return [{ code: "wild-shape", message, remedy: ["--fit", "prior"], remedyLabel: "Use the prior" }];
}

function overruledNotes(fitter: Fitter, fitting: Fitting, level: ReturnLevel): Note[] {
  const { record, request } = fitter;
  const plain = fitter.fit({ ...fitting, method: "likelihood" }, fitting.extremes);
  const { attempt } = plain;
  if (level.value === null || !isFit(attempt)) return [];
  const value = signedForTail(attempt.level(attempt.periods.reduced(level.period)), record.tail);
  if (value >= (level.lower ?? -Infinity) && value <= (level.upper ?? Infinity)) return [];
  const other = levelText(answersOf(plain, request).level(level.period), record);
  const isHeavier = signedForTail(value - level.value, record.tail) > 0;
  const message = `The level of ${yearsText(level.period, 6)} is ${levelText(level, record)} with the prior. Likelihood alone gives ${other}, outside its interval.${isHeavier ? " The prior errs on the mild side where a tail is truly very heavy." : ""}`;
  const remedy = { remedy: ["--fit", "likelihood"], remedyLabel: "Fit without the prior" };
  return [{ code: "prior-disagrees", message, warning: true, ...remedy }];
}
