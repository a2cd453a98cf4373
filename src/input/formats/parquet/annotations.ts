import type { KeyValue } from "hyparquet";

export interface Annotation {
  longName?: string;
  unit?: string;
  zone?: string;
  /** The letter of what pandas counts since 1970 in a column of periods. */
  period?: string;
}

interface Pandas {
  index_columns: unknown[];
  columns: { field_name?: string; name: string; numpy_type?: string; metadata?: { timezone?: string } }[];
}

/** What Parquet has no place for, pandas and Arrow keep in the footer. If that is unreadable, the columns still serve. */
export function annotationsOf(footer: readonly KeyValue[]): { byName: Map<string, Annotation>; index: unknown[] } {
  const entry = (name: string): string | undefined => footer.find(({ key }) => key === name)?.value;
  const byName = new Map<string, Annotation>();
  try {
    const { columns = [], index_columns: index = [] } = JSON.parse(entry("pandas") ?? "{}") as Partial<Pandas>;
    for (const { name, field_name = name, numpy_type = "", metadata } of columns)
      byName.set(field_name, {
        zone: metadata?.timezone,
        period: /^period\[([YAQMDHh])(-DEC)?\]/.exec(numpy_type)?.[1],
      });
    const arrow = entry("ARROW:schema");
    for (const field of arrow ? arrowFields(Buffer.from(arrow, "base64")) : [])
      byName.set(field.name, { ...byName.get(field.name), ...field });
    return { byName, index };
  } catch {
    return { byName, index: [] };
  }
}

// The numbers of fields in the tables of Arrow's Message.fbs and Schema.fbs.
const [HEADER, FIELDS, ZONE, KEY, VALUE] = [2, 1, 1, 0, 1];
const Field = { name: 0, kind: 2, type: 3, metadata: 6 };
const TIMESTAMP = 10;

/** The schema is a FlatBuffer: a table begins with the distance to the list of its fields' places. */
function arrowFields(bytes: Buffer): (Annotation & { name: string })[] {
  const follow = (at: number): number => at && at + bytes.readUInt32LE(at);
  const field = (table: number, number: number): number => {
    const places = table - bytes.readInt32LE(table);
    const place = 4 + 2 * number < bytes.readUInt16LE(places) ? bytes.readUInt16LE(places + 4 + 2 * number) : 0;
    return place && table + place;
  };
  const text = (table: number, number: number): string => {
    const at = follow(field(table, number));
    return at ? bytes.toString("utf8", at + 4, at + 4 + bytes.readUInt32LE(at)) : "";
  };
  const tables = (table: number, number: number): number[] => {
    const at = follow(field(table, number));
    const length = at && Math.min(bytes.length, bytes.readUInt32LE(at));
    return Array.from({ length }, (_, i) => follow(at + 4 + 4 * i));
  };
  const message = follow(bytes.readInt32LE(0) === -1 ? 8 : 4);
  return tables(follow(field(message, HEADER)), FIELDS).map((one) => {
    const noted = (key: RegExp): string | undefined =>
      tables(one, Field.metadata).flatMap((pair) => (key.test(text(pair, KEY)) ? text(pair, VALUE) : []))[0];
    const zone = bytes[field(one, Field.kind)] === TIMESTAMP ? text(follow(field(one, Field.type)), ZONE) : "";
    const name = text(one, Field.name);
    return { name, longName: noted(/^long_?name$/i), unit: noted(/^units?$/i), zone: zone || undefined };
  });
}
