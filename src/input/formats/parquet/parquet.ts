import type { SchemaElement, SchemaTree } from "hyparquet";
import { DAY, HOUR } from "../../../core/time";
import { listed, quoted } from "../../../core/wording";
import type { Opened } from "../../containers/container";
import { damaged } from "../../containers/inflate";
import type { ReadProgress } from "../../types";
import { asWritten, type TypedColumn } from "../frame";
import { type Binary, decoding } from "../binary";
import type * as Hyparquet from "../libraries/parquet";
import { annotationsOf } from "./annotations";
import { type Meaning, readColumn } from "./column";
import { inZone } from "./zone";

const PER_MILLISECOND = { MILLIS: 1, MICROS: 1e3, NANOS: 1e6 };

/** Reads the footer alone. A column is read when it is asked for, a page at a time. */
export function openParquet(file: Binary, library: typeof Hyparquet, onProgress?: ReadProgress): Opened {
  const { root, num_rows, row_groups, key_value_metadata } = decoding(file, (slice) => {
    const end = slice(Math.max(0, file.size - 8), 8);
    if (end.toString("latin1", 4) !== "PAR1") throw damaged("its Parquet footer is missing");
    const length = end.readUInt32LE(0) + 8;
    const metadata = library.parquetMetadata(slice(file.size - length, length), { geoparquet: false });
    return { ...metadata, root: library.parquetSchema(metadata) };
  });
  const { byName, index } = annotationsOf(key_value_metadata ?? []);
  const allRows = row_groups.reduce((sum, group) => sum + Number(group.num_rows), 0);
  if (!(allRows >= Math.max(0, Number(num_rows)))) throw damaged("its counts of rows disagree");
  const flat = root.children.filter(isFlat);
  const columns = flat.map(({ element }): TypedColumn => {
    const { name } = element;
    const { zone, longName, unit, period } = byName.get(name) ?? {};
    const isUnnamed = /^__(index_level_\d+|null_dask_index)__$/.test(name);
    const meaning = meaningOf(element, period);
    return {
      // pandas writes a name of several levels as a tuple.
      longName: longName ?? (/^\('.*'\)$/.test(name) ? name.slice(2, -2).replaceAll("', '", " ") : undefined),
      unit,
      name: isUnnamed ? "index" : name,
      role: isUnnamed && !meaning.text ? "index" : undefined,
      time: meaning.time && {
        format: zone ? `${meaning.time} in ${zone}` : meaning.time,
        decode: (written) =>
          zone ? inZone(written, zone) : { written, instants: meaning.isUtc ? written : undefined },
      },
      read: (rows) => readColumn(file, library, row_groups, meaning, rows, rows === allRows ? onProgress : undefined),
    };
  });
  const nested = root.children.filter((node) => !isFlat(node)).map(({ element }) => quoted(element.name));
  const message = `Passed over, as they hold lists, structures or shapes: ${listed(nested)}.`;
  const times = columns.filter(({ time }, i) => time && index.includes(flat[i].element.name));
  const time = times.length === 1 && columns.filter(({ time }) => time).length > 1 ? times[0] : undefined;
  const notes = nested.length > 0 ? [{ code: "nested-columns", message }] : [];
  return { frame: { rows: allRows, columns, time }, notes };
}

function isFlat({ children, element }: SchemaTree): boolean {
  const isOpaque = /JSON|BSON|INTERVAL|GEO/.test(`${element.converted_type} ${element.logical_type?.type}`);
  return children.length === 0 && element.repetition_type !== "REPEATED" && !isOpaque;
}

function meaningOf(element: SchemaElement, period?: string): Meaning {
  const { type, converted_type: old = "", logical_type: logical } = element;
  // Times stay bare numbers, since the library would make an object of each.
  const bare = { ...element, converted_type: undefined, logical_type: undefined };
  const kind = logical?.type ?? old.split("_")[0];
  const unit = (logical && "unit" in logical ? logical.unit : old.split("_")[1]) as keyof typeof PER_MILLISECOND;
  // A double holds today's nanoseconds to within a quarter of a microsecond.
  const milliseconds = (count: number): number =>
    unit === "NANOS" ? Math.round(count / 1e3) / 1e3 : count / PER_MILLISECOND[unit];
  const isUtc = logical?.type !== "TIMESTAMP" || logical.isAdjustedToUTC;
  if (kind === "TIMESTAMP")
    return { element: bare, isUtc, time: "timestamps", convert: unit === "MILLIS" ? undefined : milliseconds };
  if (type === "INT96") return { element: bare, time: "timestamps" };
  if (kind === "DATE" || period) {
    const months = { Y: 12, A: 12, Q: 3, M: 1 }[period ?? "D"];
    const length = period?.toUpperCase() === "H" ? HOUR : DAY;
    return { element: bare, time: "dates", convert: (n) => (months ? Date.UTC(1970, n * months) : n * length) };
  }
  if (kind === "TIME")
    return { element: bare, text: (count) => new Date(milliseconds(Number(count))).toJSON().slice(11, -1) };
  if (logical?.type === "DECIMAL") return { element: { ...bare, converted_type: "DECIMAL", scale: logical.scale } };
  if (/INT|FLOAT|DOUBLE|DECIMAL/.test(`${type} ${kind}`))
    return { element, convert: type === "FLOAT" ? asWritten : undefined };
  return { element, text: (stored) => String(stored instanceof Uint8Array ? Buffer.from(stored) : stored) };
}
