import { MOST_FITTED } from "../../core/adjust/adjust";
import { adjustmentsText, isCalendarCycle, type CycleName } from "../../core/adjust/names";
import type { SeenCycle } from "../../core/explain/cycles";
import type { Note } from "../../core/problem";
import { joined } from "../../core/wording";
import { cycleText } from "../../series/time/steps";
import type { Request } from "../session/request";
import type { Subject } from "../session/subject";
import { adjustingRemedy } from "./remedy";

/** Says which cycles the extremes follow, and offers to remove them. */
export function seasonNotes(subject: Subject, request: Request): Note[] {
  const { cycles, removableCycles, adjustments } = subject;
  if (removableCycles.length > 0) {
    const message = `The extremes follow ${cyclesText(subject, removableCycles)}, and a busy time looks like clustering.`;
    const remedy = adjustingRemedy(subject, request, cyclesToRemove(subject));
    return [{ code: "seasons", message, warning: true, ...remedy }];
  }
  if (cycles.length === 0) return [];
  const follow = `follow ${cyclesText(subject, cycles)}`;
  const refusal = subject.refusalOf(cycles[0].name);
  if (refusal !== null) {
    const message = `The extremes ${follow}, and a busy time looks like clustering. It cannot be removed. ${refusal}`;
    return [{ code: "seasons", message, warning: true }];
  }
  const message = `With ${adjustmentsText(adjustments)} removed, the extremes still ${follow}, as when one season has hardly any. Some of the clustering may come from that.`;
  return [{ code: "seasons-remain", message, warning: true }];
}

/** With those that show only once the first are gone. In a longer record that would cost a second fit, and few stay hidden. */
function cyclesToRemove(subject: Subject): CycleName[] {
  const names = subject.removableCycles.map(({ name }) => name);
  return names.length === 0 || subject.n > MOST_FITTED ? names : [...names, ...cyclesToRemove(subject.withoutCycles)];
}

/** "a yearly cycle and a cycle of 12.4 hours". */
function cyclesText({ loaded }: Subject, cycles: readonly SeenCycle[]): string {
  const adjectives = { year: "yearly", week: "weekly", day: "daily" };
  return joined(
    cycles.map(({ name, steps }) =>
      isCalendarCycle(name) ? `a ${adjectives[name]} cycle` : `a cycle of ${cycleText(loaded, steps)}`,
    ),
  );
}
