import type * as v from "valibot";
import { ESTIMATING_OPTIONS } from "./estimating";
import { objectOf, type Group, type Option, type Stage } from "./option";
import { reading } from "./reading";
import { RETURN_LEVEL_OPTIONS } from "./return-levels";
import { SECTION_OPTIONS } from "./sections";
import { SERIES_OPTIONS } from "./series";

const OPTIONS = { reading, ...SERIES_OPTIONS, ...ESTIMATING_OPTIONS, ...SECTION_OPTIONS, ...RETURN_LEVEL_OPTIONS };

/** Everything that decides a result, apart from the file. Saved analyses store it, so fields are only ever added. */
export const requestSchema = objectOf(OPTIONS);

export type Request = v.InferOutput<typeof requestSchema>;
export type Field = keyof Request;

/** An option, and where a request keeps it: in a field, or in one member of a field. */
export interface Declared extends Option {
  field: Field;
  member?: string;
}

export const DECLARED: Declared[] = (Object.entries(OPTIONS) as [Field, Option | Group][]).flatMap(([field, entry]) =>
  "members" in entry
    ? Object.entries(entry.members).map(([member, option]): Declared => ({ ...option, field, member }))
    : [{ ...entry, field }],
);

export function fieldsAt(...stages: Stage[]): Field[] {
  return [...new Set(DECLARED.filter(({ stage }) => stages.includes(stage)).map(({ field }) => field))];
}

/** The fields that decide which values are estimated on. */
export const SUBJECT_FIELDS = fieldsAt("reading", "series", "subject");

export function pick<Picked extends Field>(request: Request, fields: readonly Picked[]): Pick<Request, Picked> {
  return Object.fromEntries(fields.map((field) => [field, request[field]])) as Pick<Request, Picked>;
}

export function valueIn(request: Partial<Request>, { field, member }: Declared): unknown {
  return member === undefined ? request[field] : (request[field] as Record<string, unknown> | undefined)?.[member];
}

export function withValue(request: Partial<Request>, { field, member }: Declared, value: unknown): Partial<Request> {
  return { ...request, [field]: member === undefined ? value : { ...(request[field] as object), [member]: value } };
}
