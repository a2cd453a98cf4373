import { Problem } from "../../../core/problem";
import { DAY, MINUTE } from "../../../core/time";
import { quoted } from "../../../core/wording";
import { type CellKind, kindOf, prevailingKind, spread } from "../../cells/kind";
import type { Part } from "../../containers/container";
import type { TextSource } from "../../text/text";
import type { ReadProgress } from "../../types";
import { namesTime } from "../../vocabulary";
import type { Cell, Frame, TypedColumn } from "../frame";
import { parseJson } from "./parse";
import { hasTimeName, isNode, type JsonColumn, type JsonTable, tablesIn } from "./tables";

/** The tables of numbers in a document, the likeliest first: the longest of those that have times. */
export function jsonTables(text: TextSource, onProgress?: ReadProgress): Part[] {
  const { root, notes } = parseJson(text, onProgress);
  const isTimed = (table: JsonTable): boolean =>
    hasTimeName(table) ||
    table.columns.some(({ cells }) => kindIn(cells) === "date") ||
    Math.abs(Number(table.columns[0].cells[0])) > 1e8;
  const tables = tablesIn(root)
    .filter(
      ({ rows, columns }) => rows > 1 && columns.some(({ cells, isLabel }) => !isLabel && kindIn(cells) === "number"),
    )
    .map((table) => ({ table, weight: table.rows * (isTimed(table) ? 10 : 1) }))
    .sort((a, b) => b.weight - a.weight);
  if (tables.length === 0) {
    // A service that refuses a request says why in the file.
    const reason = /"(?:error_?message|reason|message|description|information|note|error)":"([^"]+)/i.exec(
      text.size < 2000 ? JSON.stringify(root) : "",
    );
    const message = `The JSON file holds no series: no list of records with numbers, and no list of numbers.${reason ? ` It says ${quoted(reason[1])}.` : ""} Check that the request for it succeeded, or choose another file.`;
    throw new Problem("data", "not-a-table", message);
  }
  return tables.map(({ table }) => ({
    name: table.path.join(".") || "top level",
    size: table.rows,
    open: () => ({ frame: frameOf(table, root), notes }),
  }));
}

function kindIn(cells: readonly Cell[]): CellKind {
  const filled = cells.filter((cell) => cell !== null && cell !== undefined);
  return prevailingKind(spread(filled, 30).map((cell) => kindOf(String(cell))));
}

function frameOf({ path, rows, columns }: JsonTable, root: unknown): Frame {
  const uses = new Map<string, number>();
  const endsOf = ({ path }: JsonColumn): string[] =>
    path.map((_, i) => path.slice(-1 - i)).map((end) => end.filter(Boolean).join("."));
  for (const column of columns) for (const end of new Set(endsOf(column))) uses.set(end, (uses.get(end) ?? 0) + 1);
  const described = descriptionsIn(root, path);
  const areUnnamed = columns.every(({ path }, i) => path[0] === String(i) || path[0] === "");
  return {
    rows,
    columns: columns.map((column, position): TypedColumn => {
      const { cells, isLabel } = column;
      const own = endsOf(column).find((end) => uses.get(end) === 1) ?? endsOf(column).at(-1) ?? "value";
      // In pairs of a time and a value, the value is what their list is named for.
      const name =
        !areUnnamed || isLabel ? own : position === 1 && columns.length === 2 ? (path.at(-1) ?? "value") : "";
      const isTime = (position === 0 || namesTime(name)) && areMilliseconds(cells);
      const isNumeric =
        isTime || cells.every((cell) => typeof cell === "number" || cell === null || cell === undefined);
      return {
        name,
        longName: described.get(name)?.longName,
        unit: column.unit ?? described.get(name)?.unit,
        role: isLabel && kindIn(cells) === "number" ? "index" : undefined,
        time: isTime
          ? { format: "milliseconds since 1970", decode: (written) => ({ written, instants: written }) }
          : undefined,
        read: (count) =>
          isNumeric
            ? new Float64Array(count).map((_, row) => Number(cells[row] ?? NaN))
            : Array.from({ length: count }, (_, row) => cells[row]),
      };
    }),
  };
}

/** As pandas writes times. Whole minutes give them away in any year, also where their size is that of seconds. */
function areMilliseconds(cells: readonly Cell[]): boolean {
  const isMinute = (cell: Cell): boolean =>
    cell === null || (Number(cell) % MINUTE === 0 && Math.abs(Number(cell)) < 1e13);
  return cells.every(isMinute) && cells.some((cell) => Math.abs(Number(cell)) > 5e9 || Number(cell) === DAY);
}

/** Units by the names of columns: `"units": {"wind": "km/h"}`, `"wind": {"units": "km/h"}`, or one "unit" for "value". */
function descriptionsIn(root: unknown, table: readonly string[]): Map<string, Pick<TypedColumn, "longName" | "unit">> {
  const found = new Map<string, Pick<TypedColumn, "longName" | "unit">>();
  const lone = new Set<string>();
  const text = (value: unknown): string | undefined => (typeof value === "string" ? value : undefined);
  const visit = (node: unknown, key: string, depth: number): void => {
    if (!isNode(node) || depth > 8) return;
    if (Array.isArray(node)) return node.forEach((item) => visit(item, key, depth + 1));
    const unit = text(node.unit ?? node.unitCode);
    if (unit) lone.add(unit);
    if (unit ?? text(node.units))
      found.set(key, { unit: unit ?? text(node.units), longName: text(node.longname ?? node.long_name) });
    const isOfUnits = ["", ...table].some((owner) => key.replace(/_?units$/i, "") === owner && key !== owner);
    for (const name in node) {
      if (isOfUnits && text(node[name])) found.set(name, { unit: text(node[name]) });
      visit(node[name], name, depth + 1);
    }
  };
  visit(root, "", 0);
  if (lone.size === 1 && !found.get("value")) found.set("value", { unit: [...lone][0] });
  return found;
}
