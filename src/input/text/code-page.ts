import chardet from "chardet";
import iconv from "iconv-lite";

export const WESTERN = "windows-1252";

const MULTIBYTE = ["GB18030", "Shift_JIS", "EUC-KR", "Big5", "EUC-JP"];
const ALPHABETS = ["windows-1251", "KOI8-R", "windows-1253", "windows-1255", "windows-1256"];

/** Words of a table's header, which come out whole in the right code page only. */
const HEADER_WORDS = /日期|时间|時間|日付|日時|年月|収盤|收盘|收盤|終値|流量|水位|날짜|일자|일시|종가|[Дд]ата|[Вв]ремя/;
/** These pages differ from the Western one in a few letters: a word tells them, or a sign in the midst of one. */
const LATIN: [name: string, telling: RegExp][] = [
  ["windows-1250", /[a-z]{2}[łąż][a-z]|měsíc|průtok|prům|srážk|příznak|dzień|zamknię|ość|hőmér|siječ|veljač/iu],
  ["windows-1254", /yağış|açılış|kapanış|sıcaklık|yıl|değer|akım/iu],
];
const UNLIKELY = /[\ufffd\uff61-\uff9f\p{Co}]/u;

/** The likeliest code page of bytes that are not UTF-8. */
export function guessCodePage(bytes: Buffer): string {
  // Digits would drown the few words that a detector can work with.
  const words = [...new Set(bytes.toString("latin1").match(/[@-~]*[\x80-\xff][@-~\x80-\xff]*/g))].join(" ");
  const high = words.replace(/[^\x80-\xff]/g, "").length;
  const inRuns = (
    words.match(/[\x80-\xff]{3,}|(?:[\x81-\x9f][@-~\x80-\xff]){2,}|(?<!\S)[\x80-\xff]{2}(?!\S)/g) ?? []
  ).join("");
  const sample = Buffer.from(words, "latin1");
  const ranked = chardet.analyse(sample).map((match): string => match.name);
  const candidates = [...ranked, ...MULTIBYTE, ALPHABETS[0]]
    .filter((name) => MULTIBYTE.includes(name) || ALPHABETS.includes(name))
    .filter((name) => !UNLIKELY.test(iconv.decode(sample, name)));
  const recognised = candidates.find((name) => HEADER_WORDS.test(iconv.decode(sample, name)));
  const [latin] = LATIN.find(([name, telling]) => telling.test(iconv.decode(sample, name))) ?? [];
  // Western text has its accents one at a time, between plain letters.
  const isOtherScript = inRuns.length * 2 > high;
  return recognised ?? latin ?? (isOtherScript ? candidates[0] : undefined) ?? WESTERN;
}
