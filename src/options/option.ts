import * as v from "valibot";
import type { Spelling } from "./spellings";

/**
 * What must be redone when an option changes: reading the file, taking the series from it, preparing that for
 * estimation, or only the results that name the option.
 */
export type Stage = "reading" | "series" | "subject" | "estimate";

/** One way to set an option in text. The panel's fields take the same text as the command line. */
export interface Flag<Value> extends Spelling<Value> {
  /** Such as "--header-row". */
  name: string;
  /** Such as "LINE". Absent for a switch. */
  argument?: string;
  help: string;
}

export interface Option<Schema extends v.GenericSchema = v.GenericSchema> {
  /** Holds the default too. */
  schema: Schema;
  stage: Stage;
  label: string;
  /** Several flags exclude each other, unless each sets its own part of the value. */
  flags: Flag<NonNullable<v.InferOutput<Schema>>>[];
  flagsCombine?: boolean;
  /** The commands that take it, besides `report` and `show`. Absent: every command that analyses a series. */
  commands?: string[];
  /** Its flag adds to the value of a saved analysis, where other flags replace it. */
  addsUp?: boolean;
  /** The panel lets go of such a value when it turns to another series. */
  inDataUnits?: boolean;
  /** The values that the panel offers in a list, each with its name. */
  choices?: Record<string, string>;
}

/** Options that are stored together under one field. */
export interface Group<Schema extends v.GenericSchema = v.GenericSchema> {
  schema: Schema;
  members: Record<string, Option>;
}

type Schemas<Table extends Record<string, { schema: v.GenericSchema }>> = {
  [Key in keyof Table]: Table[Key]["schema"];
};

export function option<Schema extends v.GenericSchema>(declaration: Option<Schema>): Option<Schema> {
  return declaration;
}

/** `usage` is the flag as help shows it, such as "--header-row <LINE>". */
export function flag<Value>(usage: string, help: string, spelling: Spelling<Value>): Flag<Value> {
  const [name, argument] = usage.split(" ") as [string, string?];
  return { ...spelling, name, argument: argument?.slice(1, -1), help };
}

export function objectOf<Table extends Record<string, { schema: v.GenericSchema }>>(
  table: Table,
): v.StrictObjectSchema<Schemas<Table>, undefined> {
  const entries = Object.entries(table).map(([key, { schema }]) => [key, schema]);
  return v.strictObject(Object.fromEntries(entries) as Schemas<Table>);
}

export function group<Members extends Record<string, Option>>(
  members: Members,
): Group<v.GenericSchema<unknown, v.InferOutput<v.StrictObjectSchema<Schemas<Members>, undefined>>>> {
  return { members, schema: v.optional(objectOf(members) as v.GenericSchema, {}) as never };
}
