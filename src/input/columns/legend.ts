/** What the lines above and below a table say of special numbers, as in "-1 stands for <0.05 mm" or "Fehlwert: 5555". */
export interface Legend {
  small: number[];
  missing: number[];
}

const NUMBER = String.raw`(?<![\p{L}\p{N}.,-])([-−]?\d+(?:[.,]\d+)?(?:e[-+]?\d+)?)`;
const TRACE = String.raw`traces?\b|spur(?:en)?\b|spoor\b|traza|inapreciable|微量|следы`;
const LESS = String.raw`<|≤|less than|below|under\b|minder dan|weniger als|kleiner|unter\b|moins de|inf[eé]rieure?|inferior|meno[sr]? d|mindre`;
/** The number and its meaning stand in one clause. */
const BETWEEN = String.raw`[^\d;,()]{0,40}?`;
const SMALL = [
  new RegExp(`${NUMBER}${BETWEEN}(?:${TRACE}|${LESS})`, "giu"),
  new RegExp(`(?:${TRACE})${BETWEEN}${NUMBER}`, "giu"),
];
const MISSING =
  /missing|no.?data|not (available|measured|recorded)|unavailable|invalid|fill.?value|sensor (fault|error)|fehl(wert|end|kennung)|ausfall|kein(e|en)? (daten|\w*wert)|manquant|lacune|ontbre|faltante|ausente|sin dato|sem dado|mancant|no[nt]? disponib|não dispon|indisponib|nicht verfügbar|geen (data|waarde)|eksik|hiány|sakna|mangle|puuttu|brak|chybějící|нет данных|пропус|欠測|缺测|缺測|결측/i;
const COUNTS = /number of|count|anzahl|nombre de|aantal|número de|%/i;

function numbersIn(line: string, pattern: RegExp): number[] {
  return Array.from(line.matchAll(pattern), (match) => Number(match[1].replace("−", "-").replace(",", ".")));
}

/** It names candidates only: each column judges whether one of them stands apart in it. */
export function readLegend(remarks: readonly string[]): Legend {
  const lines = remarks.filter((line) => line.length < 1000 && /\d/.test(line));
  const small = lines.flatMap((line) => SMALL.flatMap((pattern) => numbersIn(line, pattern)));
  const missing = lines
    .filter((line) => MISSING.test(line) && !COUNTS.test(line))
    .flatMap((line) => numbersIn(line.replace(/(?<!\d),/g, " "), new RegExp(NUMBER, "giu")));
  const candidates = (numbers: number[]): number[] => [...new Set(numbers)].filter((value) => value !== 0).slice(0, 20);
  return { small: candidates(small), missing: candidates(missing.filter((value) => !small.includes(value))) };
}

/** Whether a number of the legend is in the column, and lies outside the values that the legend does not name. */
export function standsApart(values: Float64Array, code: number, { small, missing }: Legend): boolean {
  if (!values.includes(code)) return false;
  const others = [...small, ...missing].filter((other) => other < 0);
  let [low, high, count] = [Infinity, -Infinity, 0];
  for (let i = 0; i < values.length; i++) {
    if (values[i] === code) count++;
    else if (!Number.isNaN(values[i]) && !others.includes(values[i]))
      [low, high] = [Math.min(low, values[i]), Math.max(high, values[i])];
  }
  // The legend's line holds other numbers too, and one of them may be the column's extreme by chance.
  const gap = Math.max(low - code, code - high);
  return gap > 0 && ((code < 0 && low >= 0) || gap > (high - low) / (count > 2 ? 20 : 4));
}
