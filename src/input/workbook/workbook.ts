import path from "node:path";
import type { Container, Part } from "../containers/container";
import { damaged } from "../containers/inflate";
import type { Member } from "../containers/zip";
import { LIMITS, pastLimit } from "../limits";
import type { ReadProgress } from "../types";
import { cellFormats } from "./cell-formats";
import { plainText, type Shared, sheetText } from "./sheet";
import { elementsOf, readXml } from "./xml";

/** Undefined for any other zip archive. Hidden sheets come last among the likeliest. */
export function workbookOf(members: readonly Member[], onProgress?: ReadProgress): Container | undefined {
  const at = (name: string): Member | undefined =>
    members.find((member) => member.name.toLowerCase() === name.toLowerCase());
  const book = at("xl/workbook.xml");
  if (!book) return undefined;
  const links = elementsOf(at("xl/_rels/workbook.xml.rels"), "Relationship").map(({ Id, Type = "", Target = "" }) => ({
    id: Id,
    type: path.posix.basename(Type),
    member: at(path.posix.resolve("/xl", Target).slice(1)),
  }));
  const linked = (wanted: string): Member | undefined => links.find(({ type }) => type === wanted)?.member;
  const shared: Shared = {
    strings: sharedStrings(linked("sharedStrings")),
    formats: cellFormats(linked("styles")),
    countsFrom1904: elementsOf(book, "workbookPr").some(({ date1904 }) => date1904 === "1" || date1904 === "true"),
  };
  const parts = elementsOf(book, "sheet").map(({ name = "", id, state = "visible" }): Part & { isHidden: boolean } => ({
    name,
    isHidden: state !== "visible",
    open() {
      const member = links.find((link) => link.id === id)?.member;
      if (!member) throw damaged("a sheet is missing");
      return sheetText(member, shared, onProgress);
    },
  }));
  return { noun: "sheet", parts, likeliest: parts.toSorted((a, b) => Number(a.isHidden) - Number(b.isHidden)) };
}

/** What a string costs in memory besides its characters. */
const OVERHEAD = 24;

function sharedStrings(member: Member | undefined): string[] {
  const strings: string[] = [];
  if (!member) return strings;
  let [content, characters, isInText, isInReadingAid] = ["", 0, false, false];
  readXml(member, {
    open(name) {
      // Japanese workbooks keep the pronunciation of a text beside it.
      if (name === "rPh") isInReadingAid = true;
      isInText = name === "t" && !isInReadingAid;
    },
    text(text) {
      if (isInText) content += text;
    },
    close(name) {
      isInText = false;
      if (name === "rPh") isInReadingAid = false;
      if (name !== "si") return;
      characters += content.length + OVERHEAD;
      if (characters > LIMITS.sheetCharacters) throw pastLimit("sheetCharacters", "The workbook");
      strings.push(plainText(content));
      content = "";
    },
  });
  return strings;
}
