import { crc32, deflateRawSync } from "node:zlib";

function record(length, fields, name = Buffer.alloc(0)) {
  const bytes = Buffer.alloc(length);
  for (const [at, size, value] of fields) bytes.writeUIntLE(value, at, size);
  return Buffer.concat([bytes, name]);
}

/** A zip archive of { name: content }. `stated` replaces what its directory says of each file. */
export function zip(files, stated = {}) {
  const [bodies, entries] = [[], []];
  let place = 0;
  for (const [key, content] of Object.entries(files)) {
    const [name, bytes] = [Buffer.from(key), Buffer.from(content)];
    const { size = bytes.length, check = crc32(bytes), flags = 0, method = 8 } = stated;
    const packed = method === 8 ? deflateRawSync(bytes) : bytes;
    const facts = (at) => [
      [at, 2, flags],
      [at + 2, 2, method],
      [at + 8, 4, check],
      [at + 12, 4, packed.length],
      [at + 16, 4, size],
      [at + 20, 2, name.length],
    ];
    bodies.push(record(30, [[0, 4, 0x04034b50], ...facts(6)], name), packed);
    entries.push(record(46, [[0, 4, 0x02014b50], ...facts(8), [42, 4, place]], name));
    place += 30 + name.length + packed.length;
  }
  const directory = Buffer.concat(entries);
  const end = record(22, [
    [0, 4, 0x06054b50],
    [8, 2, entries.length],
    [10, 2, entries.length],
    [12, 4, directory.length],
    [16, 4, place],
  ]);
  return Buffer.concat([...bodies, directory, end]);
}

/** Styles of the workbooks below. The first is written twice, for newer and older programs, and counts once. */
export const STYLE = { date: 1, clock: 2, ownDate: 3, withUnit: 4, elapsed: 5 };
const STYLES = `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="[$-407]dd\\.mm\\.yyyy\\ hh:mm;@"/>
  <numFmt numFmtId="165" formatCode="[Red]0.0&quot; days&quot;"/></numFmts><cellStyleXfs><xf numFmtId="14"/></cellStyleXfs>
  <cellXfs><mc:AlternateContent><mc:Choice><xf/></mc:Choice><mc:Fallback><xf/></mc:Fallback></mc:AlternateContent>
  ${[14, 20, 164, 165, 46].map((id) => `<xf numFmtId="${id}"/>`).join("")}</cellXfs></styleSheet>`;

/** A workbook of { sheet: rows }. A cell is a number, a text, null, or the [attributes, content] of its element. */
export function workbook(sheets, { properties = "", hidden = [], merged = [], more = "" } = {}) {
  const strings = [];
  const element = (cell) =>
    typeof cell === "number"
      ? ["", `<v>${cell}</v>`]
      : typeof cell === "string"
        ? ['t="s"', `<v>${strings.push(cell) - 1}</v>`]
        : cell;
  const cellXml = (cell, column, row) => {
    if (cell === null) return "";
    const [attributes, content] = element(cell);
    return `<c r="${String.fromCharCode(65 + column)}${row}" ${attributes}>${content}</c>`;
  };
  const rowXml = (cells, i) =>
    cells.length > 0
      ? `<row r="${i + 1}">${cells.map((cell, column) => cellXml(cell, column, i + 1)).join("")}</row>`
      : "";
  const names = Object.keys(sheets);
  const parts = names.map((name, i) => [
    `xl/worksheets/${i}.xml`,
    `<worksheet><sheetData>${sheets[name].map(rowXml).join("")}</sheetData>${merged.map((range) => `<mergeCell ref="${range}"/>`).join("")}</worksheet>`,
  ]);
  const link = (id, type, target) => `<Relationship Id="${id}" Type="relationships/${type}" Target="${target}"/>`;
  const listed = names.map(
    (name, i) => `<sheet name="${name}" r:id="s${i}" state="${hidden.includes(name) ? "hidden" : "visible"}"/>`,
  );
  return zip({
    "xl/workbook.xml": `<workbook><workbookPr ${properties}/><sheets>${listed.join("")}</sheets>${more}</workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${names.map((_, i) => link(`s${i}`, "worksheet", `worksheets/${i}.xml`)).join("")}
      ${link("a", "styles", "/xl/styles.xml")}${link("b", "sharedStrings", "sharedStrings.xml")}</Relationships>`,
    "xl/styles.xml": STYLES,
    "xl/sharedStrings.xml": `<sst>${strings.map((text) => `<si><t>${text}</t><rPh><t>aid</t></rPh></si>`).join("")}</sst>`,
    ...Object.fromEntries(parts),
  });
}

export const styled = (value, style) => [`s="${style}"`, `<v>${value}</v>`];
