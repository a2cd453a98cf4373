import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { restoreLost } from "../../src/extension/lost-characters";

/** The file after an edit made in an editor that reads it as UTF-8. */
function afterEdit(text, encoding, edit) {
  const saved = iconv.encode(text, encoding);
  const restored = restoreLost(edit(new TextDecoder().decode(saved)), saved);
  return restored && iconv.decode(restored, encoding);
}

const RUSSIAN = "Дата;Пост;Вода\r\n1;Омск;5\r\n1;Тула;5\r\n2;Омск;6\r\n2;Тула;7\r\n";

test.each([
  ["windows-1252", "Tag;Pegel;Abfluß m³/s\r\n1;Köln;5\r\n2;Düsseldorf;7\r\n"],
  ["shift_jis", "日付,地点,流量\n1,東京,5\n2,大阪府,7\n"],
  ["gbk", "日期,站点,流量\n1,北京,5\n2,哈尔滨,7\n"],
])("%s: a changed value, a copied row and a deleted one keep their letters", (encoding, text) => {
  const edits = [
    (shown) => shown.replace("7", "70"),
    (shown) => `${shown}${shown.split("\n")[1].replace("1", "3")}\n`,
    (shown) => shown.replace(/^1.*\r?\n/m, ""),
  ];
  for (const edit of edits) expect(afterEdit(text, encoding, edit)).toBe(edit(text));
});

test("names that look alike are told apart by their lines, and lines that look alike by their order", () => {
  expect(afterEdit(RUSSIAN, "windows-1251", (shown) => `${shown}3;x;1\r\n`)).toBe(`${RUSSIAN}3;x;1\r\n`);
});

test.each([
  ["an edited row whose name could be either of two", (shown) => shown.replace("7", "70")],
  ["the loss of one of two rows that look alike", (shown) => shown.replace(/^1.*\r\n/m, "")],
  ["a typed letter whose encoding is unknown", (shown) => `${shown}3;Тверь;1\r\n`],
])("nothing is guessed for %s", (_, edit) => {
  expect(afterEdit(RUSSIAN, "windows-1251", edit)).toBeUndefined();
});
