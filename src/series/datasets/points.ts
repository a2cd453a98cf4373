import { type Note, Problem } from "../../core/problem";
import { listed, quoted, rounded } from "../../core/wording";
import { dateText } from "../../input/cells/calendar";
import { numberIn } from "../../input/cells/number";
import { bearingOf, type Cube, type Field, type Point } from "../../input/formats/netcdf/cube";
import { countsTime, timeOf } from "../../input/formats/netcdf/time-units";
import { isCoordinate, product, valuesOf, type Variable, wordsOf } from "../../input/formats/netcdf/variable";
import { tidyName } from "../../input/layout/names";
import { LIMITS, pastLimit } from "../../input/limits";
import { namesSeries } from "../../input/vocabulary";

interface Wish {
  column: string;
  value: string;
}

const loose = (text: string): string => tidyName(text).toLowerCase();
/** One time of a grid this large is read in a moment. */
const LARGEST_PROBE = 5_000_000;

/** The points of one field: how they are named, and which of them is meant. */
export class Points {
  /** The variables that say where a point is. */
  private readonly coordinates: Variable[];
  private readonly knownLabels = new Map<string, string[]>();

  constructor(
    private readonly cube: Cube,
    private readonly field: Field,
  ) {
    this.coordinates = cube.variables.filter(({ dimensions }) =>
      dimensions.every((name) => field.across.includes(name)),
    );
  }

  /** What names the places along a dimension: its coordinate, an identifier or a name. Failing those, 1, 2, 3. */
  labels(dimension: string): string[] {
    const length = this.cube.lengthOf(dimension);
    if (length > LIMITS.rows) throw pastLimit("labels", quoted(dimension));
    const naming = this.naming(dimension);
    const labels =
      this.knownLabels.get(dimension) ??
      (naming ? this.texts(naming) : Array.from({ length }, (_, i) => String(i + 1)));
    this.knownLabels.set(dimension, labels);
    return labels;
  }

  /** Whether a filter names a dimension or a coordinate of the field. */
  isPlace(name: string): boolean {
    return this.dimensionNamed(name) !== undefined || this.coordinateNamed(name) !== undefined;
  }

  /** Settles the dimensions that the wishes name, and those of one value. A note warns where the nearest is far off. */
  nearest(wishes: readonly Wish[]): { point: Map<string, number>; notes: Note[] } {
    const point = new Map(this.field.across.flatMap((name) => (this.cube.lengthOf(name) === 1 ? [[name, 0]] : [])));
    const groups = new Map<string, { coordinate: Variable; wanted: number }[]>();
    const exact = new Map<string, number>();
    const settle = (dimension: string, index: number): void => {
      if ((exact.get(dimension) ?? index) !== index) throw twoPoints(dimension);
      exact.set(dimension, index);
    };
    for (const { column, value } of wishes) {
      const dimension = this.dimensionNamed(column);
      const coordinate = dimension === undefined ? this.coordinateNamed(column) : this.naming(dimension);
      if (coordinate && isMeasured(coordinate) && !Number.isNaN(numberIn(value))) {
        const [key, wanted] = [coordinate.dimensions.join(), numberIn(value)];
        const group = groups.get(key) ?? [];
        if (group.some((other) => other.coordinate === coordinate && other.wanted !== wanted)) throw twoPoints(column);
        groups.set(key, [...group, { coordinate, wanted }]);
        continue;
      }
      const labels = dimension === undefined ? this.texts(coordinate as Variable) : this.labels(dimension);
      const others = this.coordinates.filter((one) => one.isText && one.dimensions.join() === dimension);
      const index = [labels, ...others.map((one) => this.texts(one))]
        .map((texts) => indexAmong(texts, value))
        .find((i) => i >= 0);
      const isPosition = coordinate?.isText && /^[1-9]\d{0,2}$/.test(value) && Number(value) <= labels.length;
      if (index === undefined && !isPosition) {
        const message = `No point has ${quoted(value)} for ${quoted(column)}. Its values are ${listed(labels.map(quoted))}.`;
        throw new Problem("data", "no-rows-selected", message, ["--where"]);
      }
      const along = dimension === undefined ? (coordinate as Variable).dimensions : [dimension];
      for (const [name, at] of this.pointOf(along, index ?? Number(value) - 1)) settle(name, at);
    }
    const notes: Note[] = [];
    for (const group of groups.values()) {
      const axes = group.map(({ coordinate, wanted }) => this.distances(coordinate, wanted, group));
      const index = least(product(group[0].coordinate.shape), (i) => axes.reduce((sum, from) => sum + from(i) ** 2, 0));
      for (const [name, at] of this.pointOf(group[0].coordinate.dimensions, index)) settle(name, at);
      notes.push(...group.flatMap(({ coordinate, wanted }) => this.farNotes(coordinate, wanted, index)));
    }
    return { point: new Map([...point, ...exact]), notes };
  }

  /** The point completed, so as to have a value: near `centre`, or the middle of a grid and the first of a list. */
  withData(settled: Point, centre: Point = new Map()): Point {
    const { variable, axis, across } = this.field;
    const open = across.filter((name) => !settled.has(name));
    const isOnGrid = (name: string): boolean =>
      this.coordinates.some(
        (one) => bearingOf(one) && one.dimensions.includes(name) && (isCoordinate(one) || one.shape.length > 1),
      );
    const aim = new Map(
      open.map((name) => [name, centre.get(name) ?? (isOnGrid(name) ? this.cube.lengthOf(name) >> 1 : 0)]),
    );
    const probed = variable.dimensions.filter((name) => open.includes(name));
    const count = variable.dimensions.map((name, d) => (open.includes(name) ? variable.shape[d] : 1));
    const aimed = new Map([...aim, ...settled]);
    const middle = variable.shape[variable.dimensions.indexOf(axis)] >> 1;
    const at = (point: Point): number[] =>
      variable.dimensions.map((name) => (name === axis ? middle : (point.get(name) ?? 0)));
    if (probed.length === 0 || product(count) > LARGEST_PROBE) return aimed;
    const single = count.map(() => 1);
    if (!Number.isNaN(valuesOf(variable, at(aimed), single)[0])) return aimed;
    const values = valuesOf(variable, at(settled), count);
    const [lengths, aims] = [probed.map((name) => this.cube.lengthOf(name)), probed.map((name) => aim.get(name) ?? 0)];
    const index = least(values.length, (i) => {
      let sum = Number.isNaN(values[i]) ? 1e15 : 0;
      for (let d = lengths.length - 1; d >= 0; i = Math.floor(i / lengths[d--]))
        sum += ((i % lengths[d]) - aims[d]) ** 2;
      return sum;
    });
    return new Map([...aim, ...this.pointOf(probed, index), ...settled]);
  }

  /** Such as `latitude 51.75, longitude 359`. Empty for a file that says nothing of its one place. */
  describe(point: Point): string {
    const dimensions = this.field.across.map((name) => {
      const label = this.labels(name)[point.get(name) ?? 0];
      const naming = this.naming(name);
      return `${name} ${naming?.isText ? quoted(label) : label.replace(/^-?\d+\.\d{7,}$/, (long) => rounded(Number(long), 7))}${naming ? "" : ` of ${this.cube.lengthOf(name)}`}`;
    });
    const isSaid = (one: Variable): boolean => this.field.across.some((name) => this.naming(name) === one);
    const places = this.coordinates
      .filter((one) => !isSaid(one) && (one.isText ? /name/i.test(one.name) && one.shape.length === 1 : bearingOf(one)))
      .map((one) => {
        const value =
          this.cube.whole(one)[one.dimensions.reduce((at, name, d) => at * one.shape[d] + (point.get(name) ?? 0), 0)];
        return `${one.name} ${typeof value === "number" ? rounded(value, 7) : quoted(String(value))}`;
      });
    return [...dimensions, ...places].join(", ");
  }

  dimensionNamed(name: string): string | undefined {
    return this.field.across.find((one) => one === name) ?? this.field.across.find((one) => loose(one) === loose(name));
  }

  private coordinateNamed(name: string): Variable | undefined {
    const isBearing = (one: Variable): boolean =>
      name.trim().length >= 3 && (bearingOf(one) ?? "").startsWith(loose(name));
    return this.coordinates.find((one) => loose(one.name) === loose(name)) ?? this.coordinates.find(isBearing);
  }

  private naming(dimension: string): Variable | undefined {
    const along = this.coordinates.filter(({ dimensions }) => dimensions.join() === dimension);
    const tests: ((one: Variable) => boolean)[] = [
      isCoordinate,
      (one) => one === this.coordinateNamed(dimension),
      (one) => one.attributes.has("cf_role"),
      (one) => one.isText,
    ];
    const isUnique = (one: Variable): boolean => new Set(this.cube.whole(one)).size === this.cube.lengthOf(dimension);
    return tests.flatMap((test) => along.filter(test)).find(isUnique);
  }

  private texts(variable: Variable): string[] {
    const values = this.cube.whole(variable);
    if (!countsTime(variable)) return Array.from(values, (value) => tidyName(String(value)));
    return Array.from(timeOf(variable).decode(values as Float64Array).written, (time) =>
      Number.isNaN(time) ? "" : dateText(time),
    );
  }

  private pointOf(dimensions: readonly string[], index: number): [string, number][] {
    const lengths = dimensions.map((name) => this.cube.lengthOf(name));
    return dimensions.map((name, d) => [name, Math.floor(index / product(lengths.slice(d + 1))) % lengths[d]]);
  }

  /** Longitudes wrap, and their degrees shrink toward the poles. */
  private distances(
    coordinate: Variable,
    wanted: number,
    beside: { coordinate: Variable; wanted: number }[] = [],
  ): (index: number) => number {
    const values = this.cube.whole(coordinate) as Float64Array;
    if (bearingOf(coordinate) !== "longitude") return (i) => Math.abs(values[i] - wanted);
    const latitude = beside.find((one) => bearingOf(one.coordinate) === "latitude")?.wanted ?? 0;
    const shrink = Math.cos((latitude * Math.PI) / 180);
    return (i) => shrink * Math.abs(values[i] - wanted - 360 * Math.round((values[i] - wanted) / 360));
  }

  /** Further than a degree, and than the nearest point is from its own neighbour. */
  private farNotes(coordinate: Variable, wanted: number, index: number): Note[] {
    const values = this.cube.whole(coordinate) as Float64Array;
    const fromTaken = this.distances(coordinate, values[index]);
    const spacing = isCoordinate(coordinate) ? Math.max(fromTaken(index - 1) || 0, fromTaken(index + 1) || 0) : 0;
    if (!(this.distances(coordinate, wanted)(index) > (spacing || 1))) return [];
    const message = `The file has no point near ${coordinate.name} ${wanted}: the nearest has ${rounded(values[index], 7)}. Check the value, or choose a file that covers it.`;
    return [{ code: "far-point", message, warning: true }];
  }
}

function twoPoints(along: string): Problem {
  const message = `The filters name more than one point along ${quoted(along)}. Keep one, or compare them as groups.`;
  return new Problem("usage", "bad-option", message, ["--where", "--group-by"]);
}

/** The nearest station number is another river, so identifiers must match. */
function isMeasured(variable: Variable): boolean {
  const isIdentifier =
    variable.attributes.has("cf_role") || (namesSeries(variable.name) && !wordsOf(variable, "units"));
  return !variable.isText && !countsTime(variable) && !isIdentifier;
}

function indexAmong(labels: readonly string[], value: string): number {
  if (labels.includes(value)) return labels.indexOf(value);
  return labels.findIndex((label) => loose(label) === loose(value) || numberIn(label) === numberIn(value));
}

function least(length: number, cost: (index: number) => number): number {
  let [best, lowest] = [0, Infinity];
  for (let i = 0; i < length; i++) {
    const own = cost(i);
    if (own < lowest) [best, lowest] = [i, own];
  }
  return best;
}
