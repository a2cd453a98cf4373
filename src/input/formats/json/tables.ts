import { kindOf } from "../../cells/kind";
import { LIMITS, pastLimit } from "../../limits";
import { namesTime } from "../../vocabulary";
import type { Cell } from "../frame";

type Node = Record<string, unknown>;
type Path = string[];

export interface JsonColumn {
  /** The keys that lead to it. */
  path: Path;
  cells: Cell[];
  /** It holds the keys of its rows, or what the lists around them say. */
  isLabel?: boolean;
  unit?: string;
}

export interface JsonTable {
  path: Path;
  rows: number;
  columns: JsonColumn[];
  /** Plain lists, which stand beside others of their length. Keyed lists must have the same keys. */
  parallel?: string;
}

/** Inside a record, a list up to this long holds flags or a position, and no series. */
const SHORT_LIST = 6;
const DEEPEST = 32;
/** A shape shows in this many items. */
const TELLING = 50;
const INDEX = "index";

export const isNode = (value: unknown): value is Node => typeof value === "object" && value !== null;
const isCells = (value: unknown): value is Cell[] => Array.isArray(value) && !value.some(isNode);
/** As with dates, timestamps or row numbers for keys. */
const areRowKeys = (keys: string[]): boolean =>
  keys.length > 1 && keys.every((key) => /^-?\d[-+\d\s:./TZ]*$/.test(key));

/** Every table at any depth: records, rows of cells, and parallel lists, in arrays or under keys that are dates. */
export function tablesIn(node: unknown, path: Path = [], depth = 0): JsonTable[] {
  if (!isNode(node) || depth > DEEPEST) return [];
  const keys = Array.isArray(node) ? undefined : Object.keys(node);
  // JavaScript puts the keys that are small whole numbers first.
  if (keys?.every((key) => /^-?\d+$/.test(key))) keys.sort((a, b) => Number(a) - Number(b));
  const items = keys ? keys.map((key) => node[key]) : (node as unknown as unknown[]);
  if (keys && !areRowKeys(keys)) return tablesBeside(node, path, depth);
  if (items.length === 1 && isNode(items[0])) return tablesIn(items[0], path, depth + 1);
  const index = keys ? [{ path: [INDEX], cells: keys, isLabel: true }] : [];
  const rows = items.length;
  if (isCells(items))
    return [{ path, rows, columns: [...index, { path, cells: items }], parallel: keys?.join() ?? "" }];
  const own = { path, rows, columns: [...index, ...columnsOf(items)] };
  if (items.slice(0, TELLING).every(isCells)) return [withHeader(own)];
  return items.slice(0, TELLING).some((item) => holdsList(item, depth))
    ? [own, ...joinedTables(items, own, depth)]
    : [own];
}

function holdsList(node: unknown, depth: number): boolean {
  if (!isNode(node) || depth > DEEPEST) return false;
  const items = Object.values(node);
  const isList = items.length > SHORT_LIST && (Array.isArray(node) || areRowKeys(Object.keys(node)));
  return isList || items.some((item) => holdsList(item, depth + 1));
}

/** A column for each place at which some record has a cell. */
function columnsOf(records: readonly unknown[]): JsonColumn[] {
  type Place = { column?: JsonColumn; inner: Map<string, Place> };
  const columns: JsonColumn[] = [];
  const visit = (value: unknown, place: Place, path: Path, row: number): void => {
    if (!isNode(value)) {
      if (!place.column) {
        if (columns.length >= LIMITS.columns) throw pastLimit("columns");
        if (columns.length * records.length >= LIMITS.cells) throw pastLimit("cells");
        columns.push((place.column = { path: [...path], cells: new Array<Cell>(records.length) }));
      }
      place.column.cells[row] = value as Cell;
    } else if (path.length > 0 && Array.isArray(value)) {
      if (value.length === 1 && isNode(value[0]) && !Array.isArray(value[0])) visit(value[0], place, path, row);
    } else if (path.length < DEEPEST && !(path.length > 0 && areRowKeys(Object.keys(value)))) {
      for (const key in value) {
        if (!place.inner.has(key)) place.inner.set(key, { inner: new Map() });
        path.push(key);
        visit(value[key], place.inner.get(key) as Place, path, row);
        path.pop();
      }
    }
  };
  const root: Place = { inner: new Map() };
  records.forEach((record, row) => isNode(record) && visit(record, root, [], row));
  return columns;
}

export const hasTimeName = ({ columns }: JsonTable): boolean =>
  columns.some(({ path, isLabel }) => !isLabel && namesTime(path.at(-1) ?? ""));
const isUnnamed = ({ path }: JsonColumn): boolean => path.length === 1 && /^\d+$/.test(path[0]);

/** Rows of cells may begin with a row of names. */
function withHeader(table: JsonTable): JsonTable {
  const { columns, rows } = table;
  if (!columns.every(({ cells: [first] }) => typeof first === "string" && kindOf(first) === "word")) return table;
  const named = columns.map(({ cells }) => ({ path: [cells[0] as string], cells: cells.slice(1) }));
  return { ...table, rows: rows - 1, columns: named };
}

/** A column's name or unit, which may have several levels or be one of its properties. */
function word(item: unknown): string | undefined {
  if (isCells(item)) return item.join(" ").trim();
  return isNode(item) ? word(item.name ?? item.id) : typeof item === "string" ? item : undefined;
}

/** The tables under the keys of an object. Parallel lists become one, and rows of cells take the names beside them. */
function tablesBeside(node: Node, path: Path, depth: number): JsonTable[] {
  const tables: JsonTable[] = [];
  for (const table of Object.keys(node).flatMap((key) => tablesIn(node[key], [...path, key], depth + 1))) {
    const { parallel, rows, columns } = table;
    // Lists that have times of their own are another table.
    const isApart = (other: JsonTable): boolean =>
      other.columns.length > 1 && columns.length > 1 && [other, table].every(hasTimeName);
    const twin = tables.find(
      (other) => parallel !== undefined && other.parallel === parallel && other.rows === rows && !isApart(other),
    );
    if (twin) Object.assign(twin, { path, columns: twin.columns.concat(columns.filter(({ isLabel }) => !isLabel)) });
    else tables.push(table);
  }
  const listUnder = (name: RegExp, length: number): unknown[] | undefined =>
    Object.keys(node)
      .map((key) => name.test(key) && node[key])
      .find((list): list is unknown[] => Array.isArray(list) && list.length === length);
  for (const table of tables.filter(({ columns }) => columns.length > 0 && columns.every(isUnnamed))) {
    const { columns, rows } = table;
    const names = listUnder(/^(columns|column_?names|fields|headers?|names)$/i, columns.length);
    const [units, index] = [listUnder(/units$/i, columns.length), listUnder(/^index$/, rows)];
    if (!names) continue;
    table.columns = columns.map(({ cells }, i) => ({ path: [word(names[i]) ?? ""], cells, unit: word(units?.[i]) }));
    const labels = isCells(index) ? [{ path: [INDEX], cells: index }] : columnsOf(index ?? []);
    table.columns.unshift(...labels.map(({ cells }) => ({ path: [INDEX], cells, isLabel: true })));
    return tables.filter((other) => other === table || other.columns[0]?.cells !== index);
  }
  return tables;
}

/** The tables inside the items of a list, end to end, with the cells that tell those items apart. */
function joinedTables(items: readonly unknown[], own: JsonTable, depth: number): JsonTable[] {
  const varying = own.columns.filter(({ cells }) => cells.findIndex((cell) => cell !== cells[0]) > 0);
  const joined = new Map<string, { path: Path; rows: number; columns: Map<string, JsonColumn> }>();
  items.forEach((item, i) => {
    for (const { path, rows, columns } of tablesIn(item, own.path, depth + 1)) {
      const all = joined.get(path.join()) ?? { path, rows: 0, columns: new Map<string, JsonColumn>() };
      joined.set(path.join(), all);
      const labels = varying.map(({ path, cells }) => ({
        path: ["", ...path],
        cells: Array<Cell>(rows).fill(cells[i]),
        isLabel: true,
      }));
      for (const column of [...columns, ...labels]) {
        const whole = all.columns.get(column.path.join()) ?? { ...column, cells: [] };
        all.columns.set(column.path.join(), whole);
        whole.cells.length = all.rows;
        for (const cell of column.cells) whole.cells.push(cell);
      }
      all.rows += rows;
      if (all.rows * all.columns.size > LIMITS.cells) throw pastLimit("cells");
    }
  });
  return Array.from(joined.values(), (all) => ({ ...all, columns: [...all.columns.values()] }));
}
