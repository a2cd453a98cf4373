import { parseNumber, Spelling } from "../cells/number";
import { splitUnit, tidyUnit, unitIn } from "../cells/units";
import { anyOf, isUnit } from "../cells/words";
import type { Layout } from "../layout/layout";
import type { ColumnInfo, Quantity } from "../types";
import { namesMeasurement } from "../vocabulary";
import type { LabelColumn } from "./labels";
import { nearlyAll, type Profile } from "./profile";

interface Described {
  layout: Layout;
  columns: ColumnInfo[];
  profiles: Profile[];
  labels(column: number): LabelColumn | null;
}

/** The codes of buoys and weather archives that mean one thing wherever they stand. */
const CODES = new Map(
  Object.entries({
    "Wave height": "WVHT HM0 VHM0 SWH HSIG",
    "Wind speed": "WSPD AWND",
    Precipitation: "PRCP RSK",
    "Maximum temperature": "TMAX TXK",
    "Minimum temperature": "TMIN TNK",
  }).flatMap(([name, codes]) => codes.split(" ").map((code) => [code, name])),
);
const SAYS_NOTHING = /^(obs_?)?(values?|valeur|valor|waarde|(mess)?wert|data|result|column \d+|all \w+)$/i;
const STATISTIC = anyOf("mean average mittel(wert)? moyenne max(imum)? min(imum)?");
const UNIT_KEY = anyOf(
  String.raw`(\w+[\s_])?units?([\s_]of[\s_]measure(ment)?|symbol|name)? uom (ma(ß|ss))?einheit unit[eéà] eenheid unidade?s? enhe[td] yksikkö`,
);
const NAME_KEY = anyOf(
  String.raw`param[eè]t(er|re|ro)([\s_]?name)? variable element data\sset\scontent messgr(ö|oe)(ß|ss)e grootheid`,
);

/** The first source that gives each: the header, a line of units, the cells, the legend, and what is said of the whole table. */
export function quantityOf(table: Described, column: number): Quantity {
  const { layout, columns } = table;
  const own = splitUnit(layout.names[column]);
  const lines = layout.remarks
    .slice(0, layout.headerLine ? layout.headerLine - layout.dataLine : undefined)
    .filter((line) => line.length < 500)
    .map((line) => line.replace(/^[\s#%/*"]+|[\s,;"]+$/g, ""));
  const legend = legendEntry(lines, layout.names, column);
  const isNameless = SAYS_NOTHING.test(own.name);
  const isAlone = columns.every(({ role, position }) => role !== "value" || position === column + 1);
  const whole =
    isAlone || STATISTIC.test(own.name) || (isNameless && !own.name.startsWith("Column"))
      ? ofWholeTable(table, lines)
      : undefined;
  const isCode =
    !/\p{Ll}{4}|\p{Lu}\p{Ll}{3}|[^ -~]/u.test(own.name) || /^[a-z]+_?(\d.*|_\w\w)$/.test(layout.names[column]);
  const words = isNameless
    ? whole?.name
    : isCode && (legend?.name ?? wordsAbove(layout, column) ?? CODES.get(own.name.toUpperCase()));
  return {
    name: (words && shortened(words)) || own.name,
    unit: own.unit ?? unitBelow(layout, column) ?? unitOfCells(table, column) ?? legend?.unit ?? whole?.unit ?? null,
  };
}

/** Another row of the header may name the column in words, if it tells the columns apart. */
function wordsAbove({ otherNames }: Layout, column: number): string | undefined {
  const isOwn = (row: string[]): boolean => row.length > 2 && row.filter((cell) => cell === row[column]).length === 1;
  return otherNames
    .filter(isOwn)
    .map((row) => row[column])
    .find((cell) => /^\p{Lu}\p{Ll}{2}.*[ ,]/u.test(cell) && !unitIn(cell));
}

/** A row of the header is a line of units when most of what it has over numbers are units. */
function unitBelow({ otherNames, kinds }: Layout, column: number): string | undefined {
  const unitOf = (cell = ""): string | undefined => unitIn(cell.replace(/^[([](.*)[)\]]$/, "$1"));
  const overNumbers = (row: string[]): string[] => row.filter((cell, i) => cell && kinds[i] === "number");
  const row = otherNames.find((cells) => unitOf(cells[column]) && nearlyAll(overNumbers(cells), unitOf, 0.5));
  return row && unitOf(row[column]);
}

function unitOfCells({ profiles }: Described, column: number): string | undefined {
  const spelling = new Spelling();
  const numbers = profiles[column].cells.slice(0, 200).filter((cell) => !Number.isNaN(parseNumber(cell, spelling)));
  const { affix } = spelling;
  const hasIt = (cell: string): boolean => !Number.isNaN(parseNumber(cell, spelling)) && spelling.affix === affix;
  return isUnit(affix) && !/^[A-Zk]$/.test(affix) && nearlyAll(numbers, hasIt) ? affix : undefined;
}

/** A line that begins with the column's name, or with its parts, perhaps after the column's place. */
function legendEntry(lines: readonly string[], names: readonly string[], column: number): Quantity | undefined {
  const code = names[column].replace(/[^\p{L}\p{N}_ ]/gu, ".").replace(/[_ ]/g, "[_\\s]+");
  const entry = new RegExp(String.raw`^(?:[\d-]+[.):]?\s+)?${code}[\s"]*[\s=:,;|–-][\s"=:,;.–-]*(\S.*)`, "u");
  const text = lines.map((line) => entry.exec(line)?.[1]).find((rest) => rest && /\p{L}{4}|^[([]/u.test(rest));
  if (!text || names.includes(text.split(/[\s,;]/)[0])) return undefined;
  const cells = text.split(/\s{2,}|\s*[\t;|]\s*/);
  const unit = cells.map(unitIn).find(Boolean);
  return unit ? { name: cells.find((cell) => !unitIn(cell)) ?? "", unit } : splitUnit(text);
}

/** From a setting such as "Unit: m³/s", a column that repeats it in every row, or a title such as "Rainfall (mm)". */
function ofWholeTable(table: Described, lines: readonly string[]): { name?: string; unit?: string | null } {
  const stated = (key: RegExp): string | undefined => {
    const column = table.columns.findIndex(({ name, role }) => role === "text" && key.test(name));
    const values =
      column >= 0
        ? (table.labels(column)?.labels ?? [])
        : lines.flatMap((line) => {
            const cells = line.split(/"?\s*[:=;,\t|]+\s*"?/);
            return key.test(cells.at(-2) ?? "") ? cells.slice(-1) : [];
          });
    const different = [...new Set(values)].filter((value) => /[\p{L}\p{S}%]/u.test(value));
    return different.length === 1 ? different[0] : undefined;
  };
  const [name, unit] = [stated(NAME_KEY), stated(UNIT_KEY)];
  const titles = lines.filter((line) => !/[:=]|\d$/.test(line)).map(splitUnit);
  const title = name ? splitUnit(name) : titles.find((one) => one.unit && namesMeasurement(one.name));
  return { name: title?.name, unit: unit ? tidyUnit(unit) : title?.unit };
}

/** As much as an axis has room for. */
const LONGEST_NAME = 32;

/** A description without its source ("MERRA2 1/2x1/2") and its afterthoughts. */
function shortened(description: string): string {
  let name = description.replace(
    /^(?:\S*[A-Z]{2}\S* )*(?:\S*\d\S* )+(?=\p{Lu}\p{Ll})|\s*(?:[(;]| \/ | value$).*/gu,
    "",
  );
  if (name.length > LONGEST_NAME) name = name.replace(/(,| (at|for|on|in|from|over|above)) .*/, "");
  if (name.length > 2 * LONGEST_NAME) return "";
  return name.charAt(0).toUpperCase() + (/\p{Ll}/u.test(name) || name.length < 6 ? name : name.toLowerCase()).slice(1);
}
