import * as v from "valibot";
import { parseRequest, type Request } from "../analysis/session/request";
import { Problem } from "../core/problem";

const storedSchema = v.object({
  format: v.literal(1),
  uri: v.string(),
  request: v.unknown(),
  savedText: v.optional(v.string()),
});

/** Reads what a panel stored before the window was reloaded. */
export function parseStoredPanel(stored: unknown): { uri: string; request: Request; savedText?: string } {
  if (v.is(storedSchema, stored)) return { ...stored, request: parseRequest(stored.request) };
  const message =
    "This panel was stored in a form that this version cannot read. Close it, and analyse the file again.";
  throw new Problem("data", "bad-panel-state", message);
}
