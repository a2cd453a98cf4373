import * as v from "valibot";
import { parseRequest } from "../analysis/session/request";
import { Problem } from "../core/problem";
import { CHOICES, type Wish } from "../options/choices";

const storedSchema = v.object({
  format: v.literal(1),
  uri: v.string(),
  request: v.unknown(),
  open: v.optional(v.array(v.picklist(CHOICES))),
  savedText: v.optional(v.string()),
});

/** Reads what a panel stored before the window was reloaded. */
export function parseStoredPanel(stored: unknown): Wish & { uri: string; savedText?: string } {
  if (v.is(storedSchema, stored)) return { ...stored, request: parseRequest(stored.request), open: stored.open ?? [] };
  const message =
    "This panel was stored in a form that this version cannot read. Close it, and analyse the file again.";
  throw new Problem("data", "bad-panel-state", message);
}
