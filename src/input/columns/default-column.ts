import { median } from "../../core/level";
import type { Quantity } from "../types";
import { nameMerit, namesCoordinate, namesDepth, namesDirection, namesPlace, purposeMerit } from "../vocabulary";
import { findCodes } from "./codes";
import { changes, countsRows, isSteady, nearlyAll, type Profile } from "./profile";

interface Choice {
  index: number;
  /** The columns that would have done as well. */
  runnersUp: string[];
}

/** Scripts rely on the default of the commands, so what the first look has learnt since is offered beside it. */
export interface DefaultColumn extends Choice {
  featured(): number;
}

/** What a column is, from the least likely to be wanted to the most. */
const Rank = {
  empty: 0,
  constant: 1,
  counter: 2,
  secondary: 3,
  sparse: 4,
  fewValues: 5,
  plain: 6,
  named: 7,
  price: 8,
  close: 9,
};

/** The first rows: how many, and the steps in time between them, which are worked out only when asked for. */
export interface Sample {
  rows: number;
  steps(): number[];
}

/** The first of the value columns with the highest rank. */
export function defaultColumn(
  candidates: readonly Profile[],
  all: readonly Profile[],
  sample: Sample,
  quantityOf: (column: number) => Quantity,
): DefaultColumn | undefined {
  if (candidates.length === 0) return undefined;
  const close = closeAmong(candidates, sample);
  const coordinates = coordinatesAmong(candidates, sample);
  // Beside a moving latitude and longitude, a depth or a height is the third coordinate.
  const isMoving = ({ numbers }: Profile): boolean => !numbers.every(Number.isInteger) && changes(numbers).length > 0;
  const hasPlaces = all.filter((profile) => namesPlace(profile.name) && isMoving(profile)).length >= 2;
  const choose = (among: readonly Profile[], meritOf: (profile: Profile) => number): Choice => {
    const ranks = among.map((profile) => {
      const isPlace = (hasPlaces && namesDepth(profile.name)) || coordinates.includes(profile);
      const rank = isPlace ? Rank.secondary : rankOf(profile, meritOf(profile), sample.rows);
      // A name that says "price" or "flow" outranks what the values suggest.
      return profile === close ? Math.max(rank, Rank.named - 0.5) : rank;
    });
    const highest = Math.max(...ranks);
    const [best, ...equals] = among.filter((_, i) => ranks[i] === highest);
    return { index: best.index, runnersUp: equals.map(({ name }) => name) };
  };
  const axes = candidates.filter(({ name }) => /^[xyz]$/i.test(name));
  const isAside = (profile: Profile): boolean =>
    (axes.includes(profile) && axes.length > 1 && axes.length < candidates.length) ||
    (candidates.length > 1 && isAngleOrPlace(profile, quantityOf));
  const featured = (): Choice => {
    const measured = candidates.filter((profile) => !isAside(profile));
    return choose(measured.length > 0 ? measured : candidates, ({ index }) => purposeMerit(quantityOf(index).name));
  };
  const usual = choose(candidates, ({ name }) => nameMerit(name));
  return { ...(isAside(all[usual.index]) ? featured() : usual), featured: () => featured().index };
}

function measurementsOf({ numbers }: Profile): number[] {
  const { codes } = findCodes(Float64Array.from(numbers));
  return numbers.filter((value) => !codes.includes(value));
}

/** A direction is known by its name, or by going round the compass and no further. */
function isAngleOrPlace(profile: Profile, quantityOf: (column: number) => Quantity): boolean {
  const { name, index } = profile;
  if (namesCoordinate(name) && nameMerit(name) <= 0) return true;
  const numbers = measurementsOf(profile);
  if (!nearlyAll(numbers, (angle) => Math.abs(angle) <= 360, 0.98)) return false;
  const quantity = quantityOf(index);
  if (namesDirection(name) || namesDirection(quantity.name)) return true;
  const reaches = (from: number, to: number): boolean =>
    nearlyAll(numbers, (angle) => angle >= from && angle <= to, 0.02);
  if (quantity.unit !== null) return quantity.unit === "°" && reaches(180, 360);
  const passesNorth = changes(numbers).filter((step) => Math.abs(step) > 300).length >= 3;
  const isOnCompass = numbers.every((angle) => angle >= 0 && angle <= 360);
  return nameMerit(name) <= 0 && passesNorth && reaches(330, 360) && isOnCompass;
}

function rankOf(profile: Profile, merit: number, sampleRows: number): number {
  const numbers = measurementsOf(profile);
  const isConstant = changes(numbers).length === 0;
  if (numbers.length === 0) return Rank.empty;
  // Rain may begin with a dry spell, but a constant other than zero is an identifier or a coordinate.
  if (isConstant && numbers[0] !== 0) return Rank.constant;
  if (merit >= 2) return merit === 3 ? Rank.close : Rank.price;
  if (countsRows(numbers) || (merit <= 0 && numbers.length > 20 && isSteady(numbers))) return Rank.counter;
  // A buoy measures its waves less often than its wind.
  if (merit >= 1.5) return Rank.named + merit - 1;
  if (numbers.length < sampleRows / 2) return merit > 0 ? Rank.sparse : Rank.secondary - 0.5;
  if (merit !== 0) return merit > 0 ? Rank.named + merit - 1 : Rank.secondary;
  return isConstant || (numbers.every(Number.isInteger) && new Set(numbers).size <= 4) ? Rank.fewValues : Rank.plain;
}

/**
 * A list of events begins with their places: two angles, written more finely than the size that follows, and perhaps a
 * depth. Its times are at no regular step.
 */
function coordinatesAmong(candidates: readonly Profile[], sample: Sample): Profile[] {
  const [first, second, ...rest] = candidates;
  const isFine = ({ cells }: Profile): boolean => nearlyAll(cells, (cell) => /[.,]\d{3}/.test(cell), 0.8);
  const isAngle = (profile: Profile): boolean =>
    nameMerit(profile.name) <= 0 && isFine(profile) && profile.numbers.every((angle) => Math.abs(angle) <= 180);
  if (rest.every(isFine) || !isAngle(first) || !isAngle(second)) return [];
  const steps = sample.steps();
  if (new Set(steps).size <= steps.length / 2) return [];
  return rest.length > 1 && nameMerit(rest[0].name) <= 0 ? [first, second, rest[0]] : [first, second];
}

const FEWEST_BARS = 10;
/** A price seldom doubles within a bar. Columns that lie further apart have different units, and so keep their order too. */
const WIDEST_BAR = 2;

/** Among four neighbouring columns of which one is always the highest and one the lowest, the closing price. */
export function closeAmong(candidates: readonly Profile[], sample: Sample): Profile | undefined {
  for (let start = 0; start + 4 <= candidates.length; start++) {
    const bar = candidates.slice(start, start + 4);
    const { length } = bar[0].numbers;
    if (length < Math.max(FEWEST_BARS, sample.rows / 2) || bar.some(({ numbers }) => numbers.length !== length))
      continue;
    const rows = bar[0].numbers.map((_, row) => bar.map(({ numbers }) => numbers[row]));
    const always = (end: (...values: number[]) => number): Profile | undefined =>
      bar.find((_, i) => nearlyAll(rows, (row) => row[i] > 0 && row[i] === end(...row), 0.98));
    const [high, low] = [always(Math.max), always(Math.min)];
    const [first, second] = bar.filter((profile) => profile !== high && profile !== low);
    if (!high || !low || high === low) continue;
    // Four equal cells, as on a holiday or in a row of codes, say nothing of the width.
    const widths = rows.map((row) => Math.max(...row) / Math.min(...row)).filter((width) => width !== 1);
    if (!nearlyAll(widths, (width) => width < WIDEST_BAR, 0.5)) continue;
    // A price rises on some days and falls on others, where quartiles keep their order.
    const rises = first.numbers.filter((value, row) => second.numbers[row] > value).length;
    if (rises < length / 10 || rises > 0.9 * length) continue;
    // The close is what the next bar opens at. Where that does not show, the usual order ends with it.
    const leads = (a: Profile, b: Profile): number =>
      median(Float64Array.from(a.numbers.slice(1), (_, row) => Math.abs(a.numbers[row] - b.numbers[row + 1])));
    const isNewestFirst = nearlyAll(sample.steps(), (step) => step < 0);
    const [asClose, asOpen] = isNewestFirst
      ? [leads(second, first), leads(first, second)]
      : [leads(first, second), leads(second, first)];
    return 2 * asClose < asOpen ? first : second;
  }
  return undefined;
}
