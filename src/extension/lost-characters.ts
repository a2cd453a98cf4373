/** What an editor shows for bytes that are not UTF-8. */
export const LOST = "\ufffd";

const LINE = /[^\r\n]+/g;
/** Ends at digits and at whatever separates fields. */
const WORD = /[^\t\r\n -?|]+/g;
const NOT_ASCII = /\P{ASCII}/u;

/**
 * Puts back the bytes that an editor lost by reading a file as UTF-8: by line, and by word where a line was edited.
 * Undefined when that would be a guess, since different words can look alike once their letters are lost.
 */
export function restoreLost(edited: string, saved: Uint8Array): Buffer | undefined {
  const { lines, words } = originalsIn(saved);
  const counts = new Map<string, number>();
  for (const [line] of edited.matchAll(LINE)) if (lines.has(line)) counts.set(line, (counts.get(line) ?? 0) + 1);

  let certain = true;
  const byWord = (line: string): string =>
    line.replace(WORD, (word) => {
      if (!NOT_ASCII.test(word)) return word;
      const [original, other] = words.get(inContext(word, line)) ?? words.get(word) ?? [];
      certain &&= original !== undefined && other === undefined;
      return original;
    });
  // Lines that look alike keep their order, as long as none came or went.
  const queues = new Map<string, Iterator<string, undefined>>();
  for (const [line, all] of lines) if (all.length === counts.get(line)) queues.set(line, all.values());
  const restored = edited.replace(LINE, (line) => queues.get(line)?.next().value ?? byWord(line));
  return certain ? Buffer.from(restored, "latin1") : undefined;
}

/** Most edits change only numbers, so the rest of its line helps to tell a word from one that looks like it. */
function inContext(word: string, line: string): string {
  return `${word}\n${line.replace(/[\d.+-]/g, "")}`;
}

/** What is not ASCII, by how the editor shows it. The bytes are held as Latin-1, where each is one character. */
function originalsIn(saved: Uint8Array): { lines: Map<string, string[]>; words: Map<string, Set<string>> } {
  const shown = (bytes: string): string => Buffer.from(bytes, "latin1").toString("utf8");
  const lines = new Map<string, string[]>();
  const words = new Map<string, Set<string>>();
  for (const [bytes] of Buffer.from(saved).toString("latin1").matchAll(LINE)) {
    if (!NOT_ASCII.test(bytes)) continue;
    const line = shown(bytes);
    if (!lines.has(line)) lines.set(line, []);
    lines.get(line)!.push(bytes);
    for (const word of bytes.match(WORD)!.filter((part) => NOT_ASCII.test(part))) {
      for (const key of [shown(word), inContext(shown(word), line)]) {
        words.set(key, (words.get(key) ?? new Set<string>()).add(word));
      }
    }
  }
  return { lines, words };
}
