import type { CodeFindings } from "./codes";

/** A file has a code or two. More different values of one sign are measurements. */
const MOST_CODES = 3;
/** This many values at the end of a column show how closely its measurements lie there. */
const NEIGHBOURS = 10;
/** Twice may be chance. */
const FEWEST_REPEATS = 3;
/** Among values of both signs, a low one must lie this many times their range below them. */
const FAR_RANGES = 3;

/** Codes of any digits: repeated, far from the rest, and of a sign that the column never has otherwise. */
export function findStrayCodes(values: Float64Array, low: number, high: number): CodeFindings {
  const repeats = (value: number): boolean => values.includes(value, values.indexOf(value) + 1);
  const below = low < 0 ? strays(values, 1, high) : NONE;
  const above = low < 0 && high > 0 && below.codes.length === 0 && repeats(high) ? strays(values, -1, -low) : NONE;
  return { codes: [...below.codes, ...above.codes], doubtful: [...below.doubtful, ...above.doubtful] };
}

const NONE: CodeFindings = { codes: [], doubtful: [] };

/** Looks at the low end of the values times `sign`, whose highest is `top`. */
function strays(values: Float64Array, sign: 1 | -1, top: number): CodeFindings {
  const ends = lowest(values, sign);
  const wrong = ends.filter(({ value }) => value < 0);
  const [first, second] = ends;
  const found = (kind: keyof CodeFindings, some = wrong): CodeFindings => ({
    ...NONE,
    [kind]: some.map(({ value }) => sign * value),
  });
  if (wrong.length > MOST_CODES) {
    const isFar = second.value - first.value > FAR_RANGES * (top - second.value);
    return sign > 0 && first.count >= FEWEST_REPEATS && isFar ? found("codes", [first]) : NONE;
  }
  const rest = ends.slice(wrong.length, wrong.length + NEIGHBOURS);
  const total = wrong.reduce((sum, { count }) => sum + count, 0);
  if (wrong.length === 0 || rest.length < NEIGHBOURS) return NONE;
  const nearest = wrong[wrong.length - 1].value;
  // Beside many zeros, as in rain, -1 may mean a trace or a missing value.
  const isDry = rest[0].value === 0 && rest[0].count > 2 * rest[1].count;
  if (isDry && nearest >= -1 && wrong.length === 1 && total >= FEWEST_REPEATS) return found("doubtful");
  const isFar = rest[0].value - nearest > 2 * (rest[NEIGHBOURS - 1].value - rest[0].value);
  if (isFar && wrong.every(({ count }) => count > 1)) {
    return found(total >= FEWEST_REPEATS || -nearest > top / 2 ? "codes" : "doubtful");
  }
  // A slightly negative reading or two do not make a far code a measurement.
  const isAlone = second.value - first.value > 10 * Math.abs(second.value) && second.value - first.value > top / 10;
  if (wrong.length > 1 && first.count >= FEWEST_REPEATS && isAlone) return found("codes", [first]);
  const repeated = wrong.filter(({ count }) => count >= FEWEST_REPEATS);
  return isFar || (isDry && nearest <= -1) ? found("doubtful", repeated) : NONE;
}

/** The lowest different values in ascending order, each with its count. */
function lowest(values: Float64Array, sign: number): { value: number; count: number }[] {
  const ends: { value: number; count: number }[] = [];
  let bound = Infinity;
  for (let i = 0; i < values.length; i++) {
    const value = sign * values[i];
    if (!(value <= bound)) continue;
    const at = ends.findIndex((end) => end.value >= value);
    if (ends[at]?.value === value) ends[at].count++;
    else ends.splice(at < 0 ? ends.length : at, 0, { value, count: 1 });
    if (ends.length > MOST_CODES + NEIGHBOURS) ends.pop();
    if (ends.length === MOST_CODES + NEIGHBOURS) bound = ends[ends.length - 1].value;
  }
  return ends;
}
