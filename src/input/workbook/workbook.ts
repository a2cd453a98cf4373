import path from "node:path";
import { unescape } from "node:querystring";
import type { Container, Opened, Part } from "../containers/container";
import { damaged } from "../containers/inflate";
import type { Member } from "../containers/zip";
import { LIMITS, pastLimit } from "../limits";
import type { TextSource } from "../text/text";
import type { ReadProgress } from "../types";
import { cellFormats } from "./cell-formats";
import { plainText, type Shared, sheetText } from "./sheet";
import { elementsOf, readXml } from "./xml";

/** What a part refers to, or with "" the package itself (ECMA-376, part 2). Names have no letter case. */
function linksOf(part: string, members: readonly Member[]): { id?: string; type: string; member?: Member }[] {
  const { dir, base } = path.posix.parse(`/${part}`);
  const at = (target: string): Member | undefined => {
    const wanted = unescape(path.posix.resolve(dir, target.replaceAll("\\", "/")).slice(1)).toLowerCase();
    return members.find(({ name }) => unescape(name).toLowerCase() === wanted);
  };
  return elementsOf(at(`_rels/${base}.rels`), "Relationship").map(({ Id, Type = "", Target = "" }) => ({
    id: Id,
    type: path.posix.basename(Type),
    member: at(Target),
  }));
}

/** Undefined for any other zip archive. */
export function workbookOf(
  members: readonly Member[],
  open: (sheet: TextSource) => Opened,
  onProgress?: ReadProgress,
): Container | undefined {
  const book =
    linksOf("", members).find(({ type }) => type === "officeDocument")?.member ??
    members.find(({ name }) => name.toLowerCase() === "xl/workbook.xml");
  const sheets = book?.name.endsWith(".bin") ? [] : elementsOf(book, "sheet", "sheets");
  if (!book || sheets.length === 0) return undefined;
  const links = linksOf(book.name, members);
  const linked = (wanted: string): Member | undefined => links.find(({ type }) => type === wanted)?.member;
  const says = (element: string, attribute: string): boolean =>
    elementsOf(book, element).some((attributes) => /^(1|true)$/.test(attributes[attribute] ?? ""));
  const shared: Shared = {
    strings: sharedStrings(linked("sharedStrings")),
    formats: cellFormats(linked("styles")),
    dates: says("workbookPr", "date1904") ? "1904" : "1900",
    isUncalculated: says("calcPr", "fullCalcOnLoad"),
  };
  const parts = sheets.map(({ name = "", id, state = "visible" }): Part => {
    const member = links.find((link) => link.id === id)?.member;
    return {
      name: plainText(name),
      size: member?.size ?? 0,
      isHidden: state !== "visible",
      open() {
        if (!member) throw damaged("a sheet is missing");
        return open(sheetText(member, shared, onProgress));
      },
    };
  });
  return { noun: "sheet", parts, likeliest: parts.toSorted((a, b) => Number(a.isHidden) - Number(b.isHidden)) };
}

/** What a string costs in memory besides its characters. */
const OVERHEAD = 24;

function sharedStrings(member: Member | undefined): string[] {
  const strings: string[] = [];
  let [content, characters] = ["", 0];
  const close = (name: string, text: string): void => {
    if (name === "t") content += text;
    if (name !== "si") return;
    characters += content.length + OVERHEAD;
    if (characters > LIMITS.sheetCharacters) throw pastLimit("sheetCharacters", "The workbook");
    strings.push(plainText(content));
    content = "";
  };
  if (member) readXml(member, { close });
  return strings;
}
