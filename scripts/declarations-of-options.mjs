// The options in camel case as JSON Schema, for the library's types and the input of the editor's tool.
import { toJsonSchema } from "@valibot/to-json-schema";
import { require as requireSource } from "tsx/cjs/api";

const source = (file) => requireSource(`../src/${file}.ts`, import.meta.url);
const { toolOptions } = source("commands/agent");
const { SEVERAL_HELP } = source("commands/call");
const { camelCase, optionsOf, takesList, valueOptionsOf } = source("commands/named-options");

export { optionsOf, valueOptionsOf };

const TEXT = { type: "string" };
const NUMBER = { type: "number" };

/** The type and the choices. Ranges are left to the check at run time, whose message is better. */
function plain({ type, enum: choices, const: only, anyOf }) {
  if (anyOf) return anyOf.every(plain) && { anyOf: anyOf.map(plain) };
  if (choices ?? only) return { type: typeof (choices ?? [only])[0], enum: choices ?? [only] };
  return type === "integer" ? NUMBER : ["number", "string", "boolean"].includes(type) && { type };
}

function readsNumber(flag) {
  try {
    return flag.read("1") !== undefined;
  } catch {
    return false;
  }
}

function schemaOf(entry) {
  const { option, flag } = entry;
  const stored = toJsonSchema(option.schema, { errorMode: "ignore" });
  // What a request stores as a structure, such as a level or a filter, is given as the text of its flag.
  const valueOf = (schema) => plain(schema) || (readsNumber(flag) ? NUMBER : TEXT);
  if (option.field === "column") return { anyOf: [TEXT, NUMBER, { type: "array", items: { anyOf: [TEXT, NUMBER] } }] };
  if (!takesList(entry)) return valueOf(stored);
  return { type: "array", items: valueOf(stored.items ?? stored) };
}

function described(name, entry) {
  if (!entry) return { type: name === "allColumns" ? "boolean" : "string", description: SEVERAL_HELP[name] };
  const { option, flag } = entry;
  const help = flag.help.replace(/--[a-z-]+/g, camelCase);
  const label = help.includes(option.label.toLowerCase()) ? "" : `${option.label}${help.startsWith("(") ? "" : ":"} `;
  return { ...schemaOf(entry), description: label + help };
}

/** `options` comes from optionsOf or valueOptionsOf. */
export function propertiesOf(options) {
  return Object.fromEntries([...options].map(([name, entry]) => [name, described(name, entry)]));
}

export function toolSchema() {
  const file = { ...TEXT, description: "The data file: a path relative to the workspace, or an absolute one" };
  const column = { ...TEXT, description: "A header name or 1-based position (default: the measured quantity)" };
  const properties = { file, ...propertiesOf(toolOptions()), column };
  // The defaults in the help are those of `estimate`, and the first look chooses its own.
  for (const property of Object.values(properties))
    property.description = property.description.replace(/ ?\(default.*/, "");
  return { type: "object", properties, required: ["file"], additionalProperties: false };
}
