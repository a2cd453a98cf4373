import { counted, grouped } from "../../core/wording";
import { levelInWords } from "../../display/statements";
import { spanText } from "../../series/time/steps";
import type { Input } from "../section";
import type { ThroughTime } from "./through-time";

/** Between this and the level of the test, a change is a hint and not yet a finding. */
const CLEAR_P = 0.01;
/** The test needs about this many episodes to find a move of η from 0.5 to 0.75 four times in five. */
const ENOUGH_EPISODES = 200;
/** A range of dates that covers more of the record than this says nothing. */
const WIDEST_RANGE = 0.8;

export function verdictText({ test: { p, before, after, reason }, changed }: ThroughTime): string {
  if (p === null) return reason!;
  const evidence = `(p = ${p.toFixed(p < 0.1 ? 3 : 2)})`;
  if (!changed) return `There is no sign that the clustering has changed ${evidence}.`;
  const direction = before === null || after === null ? "changed" : after < before ? "grown" : "weakened";
  return `${p > CLEAR_P ? "There is some sign that the" : "The"} clustering has ${direction} ${evidence}.`;
}

export function dateText({ test, changed, change }: ThroughTime, { subject }: Input): string | null {
  const { likeliest } = change.test;
  if (!likeliest || test.before === null || test.after === null) return test.p === null ? null : test.reason;
  const said = (moment: string | number | null): string =>
    typeof moment === "number" ? `value ${grouped(moment)}` : String(moment);
  const figures = `${test.before.toFixed(2)} before ${said(test.time ?? test.at)} and ${test.after.toFixed(2)} from then on`;
  if (!changed && test.before.toFixed(2) === test.after.toFixed(2))
    return `η is ${test.after.toFixed(2)} both before and after even the likeliest date.`;
  if (!changed) return `The best case for a change is η = ${figures}, and chance can give that.`;
  const when =
    likeliest.latest - likeliest.earliest > WIDEST_RANGE * subject.n
      ? "at almost any time in the record"
      : `anywhere from ${said(test.earliest)} to ${said(test.latest)}`;
  return `η is ${figures}. The change could lie ${when}, or be gradual.`;
}

export function basisText({ level, quiet, change, changed, test }: ThroughTime, { subject, request }: Input): string {
  const episodes = `${counted(change.episodes, "episode")} ${levelInWords(level, request, subject.loaded)}`;
  const weak = test.p !== null && !changed && change.episodes < ENOUGH_EPISODES;
  return `${test.p === null ? "The windows rest" : "This rests"} on ${episodes}, with a quiet time of ${spanText(subject.loaded, quiet)}.${weak ? " With so few, only a large change would show." : ""}`;
}
