import { quietOf } from "../../analysis/results/episodes";
import type { Level } from "../../analysis/session/subject";
import { changeOf, type Change } from "../../core/change/change";
import type { Estimate } from "../../core/estimate";
import { criticalValue } from "../../core/normal";
import type { Note } from "../../core/problem";
import { momentOf } from "../../series/time/steps";
import { yearsBetween } from "../../series/time/years";
import type { Input } from "../section";
import { cautionsOn } from "./cautions";

const SIGNIFICANCE = 0.05;

/** A date, or without a time column a 1-based place in the series. */
type Moment = string | number;

export interface DatedWindow extends Estimate {
  /** Its first and last value. */
  from: Moment;
  to: Moment;
  episodes: number;
  perYear: number | null;
}

export interface DatedTest {
  p: number | null;
  /** The 1-based place of the first value after the likeliest change, and its date if it has one. */
  at: number | null;
  time: string | null;
  /** The range of dates that fit about as well. Null unless the test finds a change. */
  earliest: Moment | null;
  latest: Moment | null;
  before: number | null;
  after: number | null;
  reason: string | null;
}

export interface ThroughTime {
  level: Level;
  quiet: number;
  /** The same by position, for the charts. */
  change: Change;
  windows: DatedWindow[];
  test: DatedTest;
  changed: boolean;
  notes: Note[];
}

export function throughTime(input: Input): ThroughTime {
  const { subject, request } = input;
  const { loaded, series } = subject;
  const { level, threshold, crossings } = subject.cut(request.level);
  const quiet = quietOf(subject, request);
  const change = changeOf({ series, u: threshold, quiet, z: criticalValue(request.confidence) }, crossings);
  const rateIn = ({ episodes, from, to }: Change["windows"][number]): number | null => {
    const years = yearsBetween(loaded, request.months, from, to);
    return years ? episodes / years : null;
  };
  const windows = change.windows.map((window): DatedWindow => ({
    ...window,
    from: momentOf(loaded, window.from),
    to: momentOf(loaded, window.to - 1),
    reason: window.reason && window.episodes === 0 ? "No episode starts in this window." : window.reason,
    perYear: rateIn(window),
  }));
  const { p, likeliest, reason } = change.test;
  const changed = p !== null && p <= SIGNIFICANCE;
  const found = changed ? likeliest : null;
  const test: DatedTest = {
    p,
    at: likeliest && likeliest.at + 1,
    time: likeliest && loaded.time ? String(momentOf(loaded, likeliest.at)) : null,
    earliest: found && momentOf(loaded, found.earliest),
    latest: found && momentOf(loaded, found.latest),
    before: likeliest?.before.value ?? null,
    after: likeliest?.after.value ?? null,
    reason: reason ?? (likeliest?.before.value === null ? likeliest.before.reason : (likeliest?.after.reason ?? null)),
  };
  return { level, quiet, change, windows, test, changed, notes: cautionsOn(input, changed) };
}
