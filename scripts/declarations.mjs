// Writes dist/library.d.ts: what src/library/index.ts exports, with every type spelt out, so that it imports nothing.
import fs from "node:fs";
import { createRequire } from "node:module";
import { optionsOf, propertiesOf, valueOptionsOf } from "./declarations-of-options.mjs";
import { root } from "./setup.mjs";

// An import would first scan its nine megabytes for the names of exports.
const ts = createRequire(import.meta.url)("typescript");

const ENTRY = "src/library/index.ts";

process.chdir(root);
const { options } = ts.convertCompilerOptionsFromJson(
  JSON.parse(fs.readFileSync("tsconfig.json")).compilerOptions,
  ".",
);
const program = ts.createProgram([ENTRY], { ...options, types: [] });
const checker = program.getTypeChecker();
const exported = checker
  .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(ENTRY)))
  .map((symbol) => ({
    name: symbol.name,
    symbol: symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol,
  }));
const types = exported.filter(({ symbol }) => symbol.flags & ts.SymbolFlags.Type);
const typeNames = new Map(types.map(({ name, symbol }) => [checker.getDeclaredTypeOfSymbol(symbol), name]));

const comment = (text) => (text ? `/** ${text.replace(/\s+/g, " ").replaceAll("*/", "* /")} */\n` : "");
const commentOn = (symbol) => comment(ts.displayPartsToString(symbol.getDocumentationComment(checker)));
const braced = (members) => `{\n${members.join("\n").replace(/^/gm, "  ")}\n}`;
const union = (parts) => [...new Set(parts)].join(" | ").replace("false | true", "boolean");
const arrayOf = (item) => (/^(\w+|\{.*\})$/s.test(item) && !/^} \|/m.test(item) ? `${item}[]` : `(${item})[]`);

const textOf = (type) => typeNames.get(type) ?? speltOut(type);

function speltOut(type) {
  if (type.flags & ts.TypeFlags.Any) throw new Error("A type of the library is `any`. Run tsc to see why.");
  if (type.isUnion()) {
    // JSON has no undefined, and null reads best last.
    const parts = type.types.filter(({ flags }) => !(flags & ts.TypeFlags.Undefined)).map(textOf);
    return union(parts.sort((a, b) => (a === "null") - (b === "null"))) || "undefined";
  }
  if (checker.isTupleType(type)) return `[${checker.getTypeArguments(type).map(textOf).join(", ")}]`;
  if (checker.isArrayType(type)) return arrayOf(textOf(checker.getTypeArguments(type)[0]));
  const isBuiltIn = type.symbol?.flags & ts.SymbolFlags.Interface && isOfTheLanguage(type.symbol);
  if (isBuiltIn || !(type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection))) {
    return checker.typeToString(type, undefined, ts.TypeFormatFlags.InTypeAlias).replace("<ArrayBufferLike>", "");
  }
  if (type.getCallSignatures().length > 0) throw new Error(`JSON cannot hold ${checker.typeToString(type)}.`);
  const byKey = type.getStringIndexType();
  return braced([...type.getProperties().map(member), ...(byKey ? [`[key: string]: ${textOf(byKey)};`] : [])]);
}

function isOfTheLanguage({ declarations }) {
  return program.isSourceFileDefaultLibrary(declarations[0].getSourceFile());
}

function member(property) {
  const type = checker.getTypeOfSymbol(property);
  const mayLack = (type.types ?? [type]).some(({ flags }) => flags & ts.TypeFlags.Undefined);
  const key = /^\w+$/.test(property.name) ? property.name : JSON.stringify(property.name);
  return `${commentOn(property)}${key}${mayLack ? "?" : ""}: ${textOf(type)};`;
}

function schemaText({ type, enum: choices, anyOf, items }) {
  if (items) return `readonly ${arrayOf(schemaText(items))}`;
  return union(anyOf?.map(schemaText) ?? choices?.map((choice) => JSON.stringify(choice)) ?? [type]);
}

/** The members of an object of options, without those of the type that it extends. */
function optionsText(named, inherited = new Map(), required = []) {
  const own = Object.entries(propertiesOf(named)).filter(([name]) => !inherited.has(name));
  if (own.length === 0) return "{}";
  return braced(
    own.map(
      ([name, schema]) =>
        `${comment(schema.description)}${name}${required.includes(name) ? "" : "?"}: ${schemaText(schema)};`,
    ),
  );
}

const commands = checker
  .getDeclaredTypeOfSymbol(types.find(({ name }) => name === "CommandResults").symbol)
  .getProperties()
  .map(({ name }) => name);
const [ofValues, ofReading, ofFile] = [valueOptionsOf("estimate"), optionsOf("columns"), optionsOf("estimate")];
const ofCommand = (name) =>
  name === "columns" ? "ReadingOptions" : `FileOptions & ${optionsText(optionsOf(name), ofFile)}`.replace(" & {}", "");

const OPTION_TYPES = {
  SeriesOptions: optionsText(ofValues),
  EstimateOptions: "extends SeriesOptions {}",
  ReturnLevelOptions: `extends SeriesOptions ${optionsText(valueOptionsOf("levels"), ofValues, ["perYear"])}`,
  ReadingOptions: optionsText(ofReading),
  FileOptions: `extends ReadingOptions, SeriesOptions ${optionsText(ofFile, new Map([...ofReading, ...ofValues]))}`,
  CommandOptions: braced(commands.map((name) => `${name}: ${ofCommand(name)};`)),
};

function typeDeclaration({ name, symbol }) {
  const body = OPTION_TYPES[name] ?? speltOut(checker.getDeclaredTypeOfSymbol(symbol));
  const isInterface = name in OPTION_TYPES || (body.startsWith("{") && !/^} \|/m.test(body));
  return commentOn(symbol) + (isInterface ? `export interface ${name} ${body}` : `export type ${name} = ${body};`);
}

/** The source up to the body. A parameter with a default becomes an optional one. */
function functionDeclaration({ symbol: { valueDeclaration: node } }) {
  const head = node.getSourceFile().text.slice(node.getFullStart(), node.body.getFullStart());
  return `${head
    .trim()
    .replace(/(\w+): Api\.(\w+) = \{\}/g, "$1?: $2")
    .replace("export async ", "export ")
    .replaceAll("Api.", "")};`;
}

const functions = exported.filter((entry) => !types.includes(entry));
fs.writeFileSync(
  process.argv[2] ?? "dist/library.d.ts",
  `${[...functions.map(functionDeclaration), ...types.map(typeDeclaration)].join("\n\n")}\n`,
);
