import { type Note, orProblem, Problem } from "../../core/problem";
import { counted, joined, listed, quoted } from "../../core/wording";
import { findColumn } from "../../input/columns/roles";
import type { Cube, Field, Point } from "../../input/formats/netcdf/cube";
import type { Origin } from "../../input/notes/decisions";
import type { ColumnInfo, ReadingOptions } from "../../input/types";
import type { Dataset, Grouping, Selection } from "../types";
import { Points } from "./points";
import { typedDataset } from "./typed-dataset";

/** A buoy's file lists every instrument that it might have had. This many are tried for one with values. */
const MOST_TRIED = 20;
/** It also lists each at all its depths. Among this many, the only one with values needs no choosing. */
const FEW_LEVELS = 6;

/** A NetCDF file: its variables and dimensions are the columns, and each point is a table of its own. */
export function cubeDataset(cube: Cube, options: ReadingOptions, origin: Origin): Dataset {
  const fields = new Map(cube.fields.map((field) => [field.variable.name, field]));
  const places = new Map(cube.fields.map((field) => [field, new Points(cube, field)]));
  const pointsOf = (field: Field): Points => places.get(field) as Points;
  const inFile = cube.variables.map(({ name }) => name).filter((name) => fields.has(name));
  const names = [...new Set([...inFile, ...cube.fields.flatMap(({ across }) => across)])];
  const columns = names.map((name, i): ColumnInfo => {
    const field = fields.get(name);
    const isTime = cube.fields.some(({ time, axis }) => name === time?.name || name === axis);
    const role = field?.isMeasurement ? "value" : isTime ? "time" : field?.variable.isText ? "text" : "index";
    return { name, position: i + 1, role };
  });
  const columnNamed = (name: string, flag = "--column"): ColumnInfo => columns[findColumn(name, names, [], flag)];

  let latest: { key: string; dataset: Dataset } | undefined;
  const tableAt = (field: Field, point: Point): Dataset => {
    const key = JSON.stringify([field.axis, field.time?.name, [...point].sort()]);
    if (latest?.key !== key) latest = { key, dataset: typedDataset(cube.frameAt(field, point), options, origin) };
    return latest.dataset;
  };
  const somePoint = (field: Field): Point => pointsOf(field).withData(pointsOf(field).nearest([]).point);

  const measurements = cube.fields.filter(({ isMeasurement }) => isMeasurement);
  let obvious: Field | undefined;
  const hasValuesAt = (field: Field, point: Point): boolean => {
    const { rows, columns } = cube.frameAt(field, point);
    const values = columns.find(({ name }) => name === field.variable.name)?.read(rows);
    return !(values instanceof Float64Array) || values.some(Number.isFinite);
  };
  const fieldOf = (name: string | undefined): Field => {
    if (name === undefined) {
      const isGrid = ({ across }: Field): boolean => across.some((one) => cube.lengthOf(one) > 1);
      const [first] = measurements;
      // Without dates, the variables are a plain table, in which the years may come first.
      if (!first.time && first.across.length === 0) obvious ??= fields.get(tableAt(first, new Map()).column().name);
      return (obvious ??=
        measurements.slice(0, MOST_TRIED).find((one) => isGrid(one) || hasValuesAt(one, somePoint(one))) ?? first);
    }
    const field = fields.get(columnNamed(name).name);
    if (field) return field;
    const message = `${quoted(name)} is a dimension, and no series. Choose among ${listed(measurements.map(({ variable }) => quoted(variable.name)))}.`;
    throw new Problem("usage", "unknown-column", message, ["--column"]);
  };

  /** Parts a selection into the point that it names, and what is left for the table there. */
  const place = (
    selection: Selection,
  ): { field: Field; point: Point; open: string[]; notes: Note[]; rest: Selection } => {
    const field = fieldOf(selection.column);
    const points = pointsOf(field);
    // A depth that only other variables have says nothing of this one.
    const ofRows = (selection.where ?? []).filter(
      ({ column }) => !points.isPlace(column) && fields.has(columnNamed(column, "--where").name),
    );
    const { point, notes } = points.nearest((selection.where ?? []).filter(({ column }) => points.isPlace(column)));
    const [only, ...more] = field.across.filter((name) => !point.has(name));
    if (only !== undefined && more.length === 0 && cube.lengthOf(only) <= FEW_LEVELS) {
      const filled = points.labels(only).flatMap((_, i) => (hasValuesAt(field, new Map(point).set(only, i)) ? i : []));
      if (filled.length === 1) point.set(only, filled[0]);
    }
    const open = field.across.filter((name) => !point.has(name));
    return { field, point, open, notes, rest: { ...selection, column: field.variable.name, where: ofRows } };
  };
  const grouping = (field: Field, column: string): Grouping => ({ column, values: pointsOf(field).labels(column) });
  const anywhere = <Result>(selection: Selection, act: (dataset: Dataset, rest: Selection) => Result): Result => {
    const { field, point, rest } = place(selection);
    return act(tableAt(field, pointsOf(field).withData(point)), rest);
  };
  const pointNotes = (field: Field, point: Point): Note[] => {
    const where = pointsOf(field).describe(point);
    return where ? [{ code: "point", message: `The series is the one at ${where}.` }] : [];
  };

  return {
    columns,
    get decisions() {
      return anywhere({}, (dataset) => dataset.decisions);
    },
    passes: 0,
    column(name) {
      const isCoordinate = name !== undefined && !names.includes(name) && pointsOf(fieldOf(undefined)).isPlace(name);
      const dimension = isCoordinate ? pointsOf(fieldOf(undefined)).dimensionNamed(name) : undefined;
      if (isCoordinate && !dimension) return { name, position: names.length + 1, role: "index" };
      return columnNamed(dimension ?? name ?? fieldOf(undefined).variable.name);
    },
    columnAt: () => undefined,
    preload() {},
    point(selection) {
      const { field, point: settled, notes, rest } = place(selection);
      const point = pointsOf(field).withData(settled);
      const dimensions = field.across.filter((name) => cube.lengthOf(name) > 1).map((name) => grouping(field, name));
      const where = dimensions.map(({ column, values }) => ({ column, value: values[point.get(column) ?? 0] }));
      // A wish that lies far off stays as it is, and so does its warning.
      const far = notes.length > 0 ? (selection.where ?? []) : undefined;
      return {
        dimensions,
        where: far
          ? [...far, ...where.filter(({ column }) => !settled.has(column))]
          : [...where, ...(rest.where ?? [])],
      };
    },
    stacking(selection) {
      const { field, point, open, rest } = place(selection);
      return open.length > 0 ? grouping(field, open[0]) : tableAt(field, point).stacking(rest);
    },
    groups(column, selection) {
      const field = fieldOf(selection.column);
      const dimension = pointsOf(field).dimensionNamed(column);
      return dimension
        ? grouping(field, dimension)
        : anywhere(selection, (dataset, rest) => dataset.groups(column, rest));
    },
    looksLikePrice: (selection) => anywhere(selection, (dataset, rest) => dataset.looksLikePrice(rest)),
    load(selection) {
      const { field, point, open, notes, rest } = place(selection);
      if (open.length > 0)
        throw unsettled(
          field,
          open.map((name) => grouping(field, name)),
        );
      const loaded = orProblem(() => tableAt(field, point).load(rest));
      if (loaded instanceof Problem)
        throw loaded.code === "no-values" && !hasValuesAt(field, point) ? empty(field, point) : loaded;
      const others = measurements.filter((other) => other !== field).map(({ variable }) => quoted(variable.name));
      const also = others.length > 0 ? ` The file also holds ${listed(others, 5)}.` : "";
      const message = `No column was named, so ${quoted(loaded.column)} is analysed.${also}`;
      const chosen = selection.column === undefined ? [{ code: "default-column", message }] : [];
      return { ...loaded, notes: [...chosen, ...pointNotes(field, point), ...notes, ...loaded.notes] };
    },
    summarize() {
      const field = fieldOf(undefined);
      const point = somePoint(field);
      const main = tableAt(field, point).summarize();
      const summaries = new Map(main.columns.map((column) => [column.name, column]));
      for (const other of cube.fields) {
        if (summaries.has(other.variable.name)) continue;
        const shared = new Map([...point].filter(([name]) => other.across.includes(name)));
        for (const column of tableAt(other, pointsOf(other).withData(shared)).summarize().columns)
          if (!summaries.has(column.name)) summaries.set(column.name, column);
      }
      const all = columns.map((column) => {
        const summary = summaries.get(column.name);
        if (summary) return { ...summary, position: column.position };
        const owner = cube.fields.find(({ across }) => across.includes(column.name)) as Field;
        const values = Float64Array.from(pointsOf(owner).labels(column.name), Number).sort();
        const [min, max] = values.some(Number.isNaN) ? [null, null] : [values[0], values[values.length - 1]];
        return { ...column, valid: values.length, missing: 0, min, max };
      });
      return { ...main, columns: all, notes: [...pointNotes(field, point), ...main.notes] };
    },
  };

  function empty(field: Field, point: Point): Problem {
    const points = pointsOf(field);
    const [here, near] = [points.describe(point), points.describe(points.withData(new Map(), point))];
    const remedy = near === here ? "Choose another column or point." : `The nearest point with values is at ${near}.`;
    const message = `${quoted(field.variable.name)} has no values${here && ` at ${here}`}. ${remedy}`;
    return new Problem("data", "no-values", message, ["--where", "--column"]);
  }
}

function unsettled({ variable }: Field, open: readonly Grouping[]): Problem {
  const extents = open.map(({ column, values }) =>
    values.length > 6 && !Number.isNaN(Number(values[0]))
      ? `${quoted(column)} (${counted(values.length, "value")} from ${values[0]} to ${values.at(-1)})`
      : `${quoted(column)} (${listed(values, 6)})`,
  );
  const message = `${quoted(variable.name)} has a series at each ${joined(extents)}. Choose a point, such as ${open.map(({ column, values }) => `${column}=${values[0]}`).join(" and ")}.`;
  return new Problem("data", "stacked", message, ["--where", "--group-by"]);
}
