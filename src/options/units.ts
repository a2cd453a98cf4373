import { DECLARED, type Field, type Request } from "./index";

/** A change of one of these gives another series, on which a value in the units of the last means nothing. */
const OTHER_SERIES: Field[] = ["column", "where", "sumOver", "meanOver", "transform", "tail"];

export function same(a: unknown, b: unknown): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}

/**
 * Completes an edit that turns to another series. What was set in the units of the last goes back to its default, and
 * a level keeps its `quantile`. A field that the edit sets itself stays as it is set.
 */
export function carriedOver(before: Request, edit: Partial<Request>, quantile: number | undefined): Partial<Request> {
  const after = { ...before, ...edit };
  const changed = (field: Field): boolean => !same(before[field], after[field]);
  const isOther = OTHER_SERIES.some(changed);
  const dropped = DECLARED.filter(({ inDataUnits, field }) => isOther && inDataUnits && !changed(field));
  const losesLevel = (isOther || changed("adjust")) && after.level.by === "level" && !changed("level");
  return {
    ...after,
    ...Object.fromEntries(dropped.map(({ field }) => [field, undefined])),
    ...(losesLevel && { level: quantile === undefined ? undefined : { by: "quantile", value: quantile } }),
  };
}
