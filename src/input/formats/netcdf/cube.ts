import { Problem } from "../../../core/problem";
import { listed, quoted } from "../../../core/wording";
import { LIMITS, pastLimit } from "../../limits";
import { nameMerit, namesFlag, namesPart, namesPlace, namesTime } from "../../vocabulary";
import type { Cell, Frame, TypedColumn, Values } from "../frame";
import { countsTime, timeOf } from "./time-units";
import { isCoordinate, product, valuesOf, type Variable, wordsOf } from "./variable";

/** A variable that runs along time, and so holds a series at each point of its other dimensions. */
export interface Field {
  variable: Variable;
  /** The dimension of time, and the variable that dates it. */
  axis: string;
  time: Variable | undefined;
  /** The other dimensions. */
  across: string[];
  /** In a ragged array, the variable that says which rows are whose. */
  ragged: Variable | undefined;
  isMeasurement: boolean;
}

/** The 0-based position along each dimension. */
export type Point = ReadonlyMap<string, number>;

/** Attributes of flags, identifiers and coordinates. */
const NO_MEASUREMENT = ["flag_values", "flag_masks", "flag_meanings", "cf_role", "instance_dimension", "axis"];

/** The variables of a NetCDF file, as the CF conventions relate them. */
export class Cube {
  /** The likeliest series first. */
  readonly fields: Field[];
  private readonly lengths = new Map<string, number>();
  private readonly wholes = new Map<Variable, Values>();

  constructor(readonly variables: readonly Variable[]) {
    for (const { dimensions, shape } of variables)
      dimensions.forEach((name, d) => this.lengths.set(name, Math.max(shape[d], this.lengthOf(name))));
    const namedIn = (...attributes: string[]): string[] =>
      variables.flatMap((one) => attributes.flatMap((attribute) => wordsOf(one, attribute).split(/\s+/)));
    const [bounds, coordinates] = [namedIn("bounds", "climatology"), namedIn("coordinates")];
    const ancillary = namedIn("ancillary_variables");
    const data = variables.filter((one) => !bounds.includes(baseName(one)) && !/_b(ou)?nds$/.test(one.name));
    const times = data.filter(countsTime);
    const isMeasurement = (one: Variable): boolean =>
      !(one.isText || countsTime(one) || isCoordinate(one) || coordinates.includes(baseName(one)) || bearingOf(one)) &&
      !NO_MEASUREMENT.some((key) => one.attributes.has(key));
    const fields = data.flatMap((one) => this.fieldOf(one, times, isMeasurement(one)) ?? []);
    // A model's output begins with its bookkeeping, which has no place.
    const merit = ({ variable: one, isMeasurement, across }: Field): number =>
      (isMeasurement ? 0 : -100) +
      (ancillary.includes(baseName(one)) || namesFlag(one.name) ? -20 : 0) +
      (across.some((name) => this.isPlace(name)) ? 5 : 0) +
      Math.sign(nameMerit(`${one.name} ${wordsOf(one, "long_name")}`));
    this.fields = fields
      .filter(({ axis }) => !fields.some(({ ragged }) => ragged && ownerOf(ragged) === axis))
      .sort((a, b) => merit(b) - merit(a));
    if (!this.fields[0]?.isMeasurement) throw this.noSeries(times);
  }

  lengthOf(dimension: string): number {
    return this.lengths.get(dimension) ?? 0;
  }

  /** All of a coordinate, which is small and asked for often. */
  whole(variable: Variable): Values {
    if (product(variable.shape) > LIMITS.rows) throw pastLimit("rows", quoted(variable.name));
    const start = variable.shape.map(() => 0);
    const values = this.wholes.get(variable) ?? valuesOf(variable, start, variable.shape);
    this.wholes.set(variable, values);
    return values;
  }

  /** The series of a field at a point, beside whatever else runs along the same time there. Nothing is read yet. */
  frameAt(field: Field, point: Point): Frame {
    const kept = field.ragged && this.rowsOf(field.ragged, point.get(ownerOf(field.ragged)) ?? 0);
    const length = this.lengthOf(field.axis);
    const beside = this.fields.filter(
      ({ axis, across }) => axis === field.axis && across.every((name) => point.has(name)),
    );
    const columns = beside.map(({ variable, isMeasurement }): TypedColumn => {
      const { name, dimensions, shape } = variable;
      const read: TypedColumn["read"] = (rows, notes) => {
        const start = dimensions.map((one) => point.get(one) ?? 0);
        const count = dimensions.map((one, d) => (one === field.axis ? Math.min(kept ? length : rows, shape[d]) : 1));
        const values = valuesOf(variable, start, count, notes);
        if (!kept && values.length === rows) return values;
        // In NetCDF-4 a variable may end before its dimension does.
        const cells = Array.from({ length: rows }, (_, row): Cell => values[kept ? kept[row] : row]);
        return variable.isText ? cells : Float64Array.from(cells, Number);
      };
      // An undated table is judged by its first rows, like any other.
      const isJudged =
        variable.isText || (!field.time && dimensions.length === 1 && !variable.attributes.has("long_name"));
      const unit = wordsOf(variable, "units");
      return {
        name,
        longName: wordsOf(variable, "long_name") || wordsOf(variable, "standard_name").replaceAll("_", " "),
        unit: /^(1|-|~|none|unknown)$/i.test(unit) ? undefined : unit,
        role: isJudged ? undefined : isMeasurement ? "value" : "index",
        time: countsTime(variable) ? timeOf(variable) : undefined,
        read,
      };
    });
    return { rows: kept?.length ?? length, columns, time: columns.find(({ name }) => name === field.time?.name) };
  }

  private rowsOf(ragged: Variable, owner: number): number[] {
    const numbers = Array.from(this.whole(ragged) as Float64Array);
    if (ragged.attributes.has("instance_dimension")) return numbers.flatMap((one, row) => (one === owner ? row : []));
    const first = numbers.slice(0, owner).reduce((sum, count) => sum + (count || 0), 0);
    return Array.from({ length: Math.min(numbers[owner], LIMITS.rows) }, (_, row) => first + row);
  }

  /** Where each station has times of its own, they run along the dimension that is no place, or else the longest. */
  private axisOf({ dimensions }: Variable): string {
    const others = dimensions.filter((name) => !this.isPlace(name) && this.lengthOf(name) > 1);
    return (others.length > 0 ? others : dimensions).reduce((a, b) => (this.lengthOf(b) >= this.lengthOf(a) ? b : a));
  }

  private fieldOf(variable: Variable, times: readonly Variable[], isMeasurement: boolean): Field | undefined {
    // A forecast has the time of its start too, and a station that of its opening.
    const isMain = (time: Variable): number => Number(isCoordinate(time) && time.shape[0] > 1);
    const isAlong = (name: string): boolean => variable.dimensions.includes(name);
    const [time] = times
      .filter(({ dimensions }) => dimensions.length > 0 && dimensions.every(isAlong))
      .sort((a, b) => isMain(b) - isMain(a) || product(b.shape) - product(a.shape));
    const axis = time ? this.axisOf(time) : times.length === 0 && this.undatedAxis(variable);
    if (!axis || this.lengthOf(axis) < 2) return undefined;
    const ragged = this.variables.find((one) =>
      one.attributes.has("instance_dimension") ? one.dimensions[0] === axis : wordsOf(one, "sample_dimension") === axis,
    );
    const across = [...variable.dimensions.filter((name) => name !== axis), ...(ragged ? [ownerOf(ragged)] : [])];
    return { variable, axis, time, across, ragged, isMeasurement };
  }

  /** Where nothing has units of time: the dimension that is named for it, or else the only one that is no place. */
  private undatedAxis({ dimensions }: Variable): string | undefined {
    const isTime = (name: string): boolean =>
      namesTime(name) || namesPart(name, "year") || /^(t|(time)?steps?)$/i.test(name);
    if ([...this.lengths.keys()].some(isTime)) return dimensions.find(isTime);
    const others = dimensions.filter((name) => !this.isPlace(name));
    const isMap = this.variables.some((one) => bearingOf(one) && product(one.shape) > 1);
    return others.length === 1 && !isMap ? others[0] : undefined;
  }

  private isPlace(dimension: string): boolean {
    const isLocated = this.variables.some((one) => one.dimensions.includes(dimension) && bearingOf(one));
    return isLocated || namesPlace(dimension) || /^[xyz]$/i.test(dimension);
  }

  private noSeries(times: readonly Variable[]): Problem {
    const names = listed(this.variables.map(({ name }) => quoted(name))) || "none";
    const message =
      times.length > 0 && times.every(({ shape }) => product(shape) === 1)
        ? "The NetCDF file holds one time only, and so no series. Join the files of all times into one, as with “cdo mergetime”, and open that."
        : `The NetCDF file holds no series: no measurement runs along a time. Its variables are ${names}. Choose a file that covers a period.`;
    return new Problem("data", "no-numeric-column", message);
  }
}

const baseName = ({ name }: Variable): string => name.slice(name.lastIndexOf("/") + 1);
const ownerOf = (ragged: Variable): string => wordsOf(ragged, "instance_dimension") || ragged.dimensions[0];

export function bearingOf(variable: Variable): "latitude" | "longitude" | undefined {
  const words = [wordsOf(variable, "units"), wordsOf(variable, "standard_name"), baseName(variable)];
  if (words.some((word) => /^(degrees?_?n(orth)?|lat(itude)?)$/i.test(word))) return "latitude";
  return words.some((word) => /^(degrees?_?e(ast)?|lon(gitude)?)$/i.test(word)) ? "longitude" : undefined;
}
