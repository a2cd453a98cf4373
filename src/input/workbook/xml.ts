// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- Projects that only import from here need it too.
/// <reference path="./saxen.d.ts" />
import { TextDecoder } from "node:util";
import { decode, Parser } from "saxen";
import { damaged } from "../containers/inflate";
import type { Member } from "../containers/zip";
import { LIMITS, pastLimit } from "../limits";
import type { ReadProgress } from "../types";

export type Attributes = Partial<Record<string, string>>;

/** Names come without their prefix, which some writers put on every element. */
export interface XmlListener {
  open?(name: string, attributes: () => Attributes): void;
  /** `text` is that of an element which holds no others. */
  close?(name: string, text: string): void;
  /** Is offered what follows the end of a row. It may read whole rows itself, and returns how many characters they take. */
  takeRows?(xml: string): number;
}

/** Japanese workbooks keep the pronunciation of a text beside it. Content for newer programs has a fallback beside it. */
const isAside = (name: string): boolean => name === "rPh" || name === "Choice";
/** Excel allows 65,490 cell formats. */
const MOST_ELEMENTS = 200_000;

function local(name: string): string {
  return name.length > 2 && name.includes(":") ? name.slice(name.indexOf(":") + 1) : name;
}

/** A part is in UTF-8 or UTF-16, and begins with a byte-order mark or with "<". */
function encodingOf([first, second]: Buffer): string {
  return first === 0xff || second === 0 ? "utf-16le" : first === 0xfe || first === 0 ? "utf-16be" : "utf-8";
}

/** Streams one part of a workbook past a listener. */
export function readXml(member: Member, listener: XmlListener, onProgress?: ReadProgress): void {
  if (member.size > LIMITS.sheetBytes) throw pastLimit("sheetBytes", "A sheet of the workbook");
  /** The parser gathers all that stands between two tags. */
  let sinceLastTag = 0;
  let [content, depthAside] = ["", 0];
  let closed: string;
  const parser = new Parser()
    .on("openTag", (prefixed, attributes) => {
      const name = local(prefixed);
      sinceLastTag = 0;
      content = "";
      if (depthAside > 0 || isAside(name)) depthAside++;
      else listener.open?.(name, attributes);
    })
    .on("closeTag", (name) => (depthAside > 0 ? depthAside-- : listener.close?.((closed = local(name)), content)))
    .on("text", (text) => (content += decode(text)))
    .on("cdata", (text) => (content += text))
    .on("error", ({ message }) => {
      throw damaged(`${message} in ${member.name}`);
    });
  let decoder: TextDecoder | undefined;
  let read = 0;
  for (const chunk of member.chunks()) {
    sinceLastTag += chunk.length;
    if (sinceLastTag > LIMITS.lineLength) throw pastLimit("lineLength", "A cell of the workbook");
    decoder ??= new TextDecoder(encodingOf(chunk));
    const xml = decoder.decode(chunk, { stream: true });
    // In a comment or in CDATA, the end of a row would be mere text.
    const head = xml.includes("<!") ? "" : /^.*?<\/row>/s.exec(xml)?.[0];
    closed = "";
    if (head) parser.write(head);
    const rest = xml.slice(head?.length);
    parser.write(closed === "row" ? rest.slice(listener.takeRows?.(rest)) : rest);
    read += chunk.length;
    onProgress?.(read / member.size);
  }
  parser.end();
}

/** The attributes of every element with this name, in a small part. */
export function elementsOf(member: Member | undefined, wanted: string, inside?: string): Attributes[] {
  const found: Attributes[] = [];
  let isInside = inside === undefined;
  const listener: XmlListener = {
    open(name, attributes) {
      if (name === inside) isInside = true;
      if (name !== wanted || !isInside) return;
      const entries = Object.entries(attributes()).map(([key, value = ""]) => [local(key), decode(value)]);
      if (found.push(Object.fromEntries(entries) as Attributes) > MOST_ELEMENTS)
        throw damaged(`${member?.name} is endless`);
    },
    close(name) {
      if (name === inside) isInside = false;
    },
  };
  if (member) readXml(member, listener);
  return found;
}
