/** Numbers that loggers and archives write for a missing value, with either sign. */
const USUAL_CODES = new Set([
  6999, 7999, 7777, 8888, 88888, 888, 888.8, 9998, 32767, 32768, 65535, 2147483647, 2147483648,
]);
for (let nines = 1; nines <= 9; nines++) {
  for (let decimals = 0; decimals <= 4; decimals++)
    USUAL_CODES.add(Number(`${"9".repeat(nines)}.${"9".repeat(decimals)}`));
}
const SMALLEST_FILL_VALUE = 1e20;

/** Spares most values the lookup in the set. */
const LOW_BITS = new Uint8Array(1024);
for (const code of USUAL_CODES) LOW_BITS[code & 1023] = 1;

function looksLikeCode(value: number): boolean {
  if (value > -9 && value < 99) return false;
  const size = Math.abs(value);
  if (size >= SMALLEST_FILL_VALUE) return true;
  return LOW_BITS[size & 1023] === 1 && USUAL_CODES.has(size);
}

export interface CodeFindings {
  /** They stand far apart from the other values. */
  codes: number[];
  /** They look like codes and stand out, but could be measurements. */
  doubtful: number[];
}

/** More different code-like values than this are measurements on a huge scale. */
const MOST_CANDIDATES = 200;

/** The usual codes that stand apart, and the range of the values that are left. */
export function findCodes(values: Float64Array): CodeFindings & { low: number; high: number } {
  const counts = new Map<number, number>();
  let [low, high] = [Infinity, -Infinity];
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (looksLikeCode(value)) {
      counts.set(value, (counts.get(value) ?? 0) + 1);
      if (counts.size > MOST_CANDIDATES) return { codes: [], doubtful: [], low, high };
    } else {
      if (value < low) low = value;
      if (value > high) high = value;
    }
  }
  if (low > high) {
    const all = [...counts.keys()];
    return { codes: all.length === 1 || all.every((value) => value <= -99) ? all : [], doubtful: [], low, high };
  }
  const distance = (value: number): number => Math.max(low - value, value - high, 0);
  const findings: CodeFindings = { codes: [], doubtful: [] };
  for (const [value, count] of [...counts].sort(([a], [b]) => distance(a) - distance(b))) {
    const [gap, range] = [distance(value), high - low];
    // -999 in a river's flow is near on the column's scale, but on the wrong side of zero.
    const hasWrongSign = value < 0 && gap > 0 && (value <= -99 ? value < 10 * Math.min(low, 0) : low >= 0 && count > 1);
    const isSmall = Math.abs(value) < 99;
    const ranges = isSmall ? 2 : count > 2 ? 0.5 : value < 0 ? 1 : 1.5;
    const isBeyond = hasWrongSign || gap > ranges * range;
    // A wild value can stretch the range past a code, so inside it the close neighbours decide.
    const { isAlone, isSpike } = isBeyond || isSmall || gap > 0 ? ORDINARY : neighbourhood(values, value, count);
    if (isBeyond || (isAlone && count > 2)) {
      findings.codes.push(value);
      continue;
    }
    if ((gap > range / 4 && !isSmall) || isAlone || isSpike) findings.doubtful.push(value);
    [low, high] = [Math.min(low, value), Math.max(high, value)];
  }
  return { ...findings, low, high };
}

const ORDINARY = { isAlone: false, isSpike: false };
const FEWEST_TO_JUDGE = 20;
const SPIKE_RATIO = 5;

/** Alone: no other value within half its size. A spike: far more frequent than any value within a twentieth. */
function neighbourhood(values: Float64Array, centre: number, count: number): typeof ORDINARY {
  if (values.length < FEWEST_TO_JUDGE) return ORDINARY;
  const size = Math.abs(centre);
  const close = new Map<number, number>();
  let isAlone = true;
  for (let i = 0; i < values.length; i++) {
    const distance = Math.abs(values[i] - centre);
    if (!(distance > 0 && distance <= size / 2)) continue;
    isAlone = false;
    if (distance > size / 20) continue;
    const times = (close.get(values[i]) ?? 0) + 1;
    if (times * SPIKE_RATIO >= count) return ORDINARY;
    close.set(values[i], times);
  }
  return { isAlone, isSpike: count > SPIKE_RATIO };
}
