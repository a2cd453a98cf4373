import type { Quantity } from "../types";
import { anyOf, isCurrency, isUnit } from "./words";

/** Other ways to write a unit, in the order in which they are replaced. */
const SPELLINGS: [pattern: RegExp, symbol: string][] = [
  [/\b(?:([mck])(?:illi|enti|ilo))?(?:met(?:er|re|ro)s?|mètres?)\b/gi, "$1m"],
  [/\b(feet|foot)\b/gi, "ft"],
  [/\binch(es)?\b/gi, "in"],
  [/\bmiles per hour\b/gi, "mph"],
  [/\b(sec|se[ck]onde?s?|sekunde)\b/gi, "s"],
  [/\bhours?\b/gi, "h"],
  [/\b(per ?cent|pct|pro[cz]ent)\b/gi, "%"],
  [
    /(?:\b(?:deg|degr[eé]+s?|grad(?:en|os)?)|[°º])[ _]?([cf])(?:elsius|ahrenheit)?\b|^(c)(?:elsius)?$|^(f)(?:ahrenheit)?$/gi,
    "°$1$2$3",
  ],
  [/^(deg|degrees?|grad(en|os)?)[ _]?(t|true)?$/i, "°"],
  [/^kelvins?$/i, "K"],
  [/\bcubic (\w+)/gi, "$1³"],
  [/\bsquare (\w+)/gi, "$1²"],
  [/ (per|pro|par|por) /gi, "/"],
  [/^(m|ft)3s$/i, "$1³/s"],
  [/^mps$/i, "m/s"],
  [/^tenths? of (an? )?/i, "0.1 "],
  [/(\^|\*\*)(?=-?\d)(?<!10\^)/g, ""],
  [/(?<=[^\d\s]|\p{L}\d)[ .·](\p{L}+)-(?:1|(\d))/gu, "/$1$2"],
];
const SCALE = /^(0[.,]0*1|1\/10+|1000+|10\^-?\d+|(thousand|million|billion)s?( of)?) ?/i;
/** These stand in headers, but not beside each number. */
const MORE_UNITS = anyOf(String.raw`
  ° [uμµ][gs] [kmgt]wh [hk]m3 ntu fnu psu ppmv oktas? nt sfu gal bbl acre-f(ee)?t mgd m(aod|asl|ahd|nn|nhn|nap|üm) ([a-z]{2}\s)?(dollars?|euros?|cents)`);

function isSymbol(text: string): boolean {
  const plain = text.normalize("NFKC");
  return isUnit(plain) || MORE_UNITS.test(plain);
}

/** A unit as people read it: "cubic feet per second" is ft³/s, and "mm day-1" is mm/day. It is never converted. */
export function tidyUnit(written: string): string {
  const text = written.trim().replace(/^(in|en|em) (?=\S)/i, "");
  const unit = SPELLINGS.reduce((all, [pattern, symbol]) => all.replace(pattern, symbol), text);
  if (unit === text) return unit;
  return unit
    .replace(/(?<=\p{L})[23]\b/gu, (power) => (power === "2" ? "²" : "³"))
    .replace(/°[cf]/, (degrees) => degrees.toUpperCase())
    .replace(/^[MCK]m\b/, (length) => length.toLowerCase());
}

/** The text as a unit, if it is one. It may have a scale, as in 0.1 mm, or a datum, as in m above sea level. */
export function unitIn(written: string): string | undefined {
  const unit = tidyUnit(written);
  const [first, ...divisors] = unit
    .replace(SCALE, "")
    .replace(/ (thousand|million|billion)s?$/i, "")
    .replace(/(?<=^(c?m|ft)) ([+A-Zü]|above|a\.|s\.).*/, "")
    .split(/ ?\/ ?/);
  const isRate = divisors.length > 0 && divisors.every(isSymbol) && /^\p{L}{1,4}$/u.test(first);
  // Alone, these say more often which value it is.
  return (isSymbol(first) || isRate) && !/^(min|day|yr|d|t|a)$/i.test(unit) ? unit : undefined;
}

/** At the end of a name these are units only after the right word: "flow_in" is an inflow. */
const AMBIGUOUS = /^(\p{L}|[Ii]n|ms|[Hh]r|mi|ma|nt|SEC|(?![MG]W)[A-Z]{2})$/u;
const CONFIRMED: [name: RegExp, written: RegExp, unit?: string][] = [
  [/./, /^m$/],
  [/rain|prec|prcp|ppt|snow/i, /^(in|mm)$/i],
  [/te?mp|^t(min|max|mean|avg|air)?$/i, /^([cf]|K)$/i],
  [/wind|speed|gust|wspd|vel/i, /^ms$/, "m/s"],
  [/period|^t[pzm]/i, /^s$/],
];

function bareUnit(name: string, written: string): string | undefined {
  // "Wind at 10 m" is a height, and "EUR/USD" a pair.
  if (/(^|[ _])[\d.]+$/.test(name) || (/^[A-Z]{3,4}$/.test(name) && isCurrency(written))) return undefined;
  if (!AMBIGUOUS.test(written))
    return unitIn(written.replace(/(?<!per)_(?=(s|hr?|d|day|m[23]|l)$)/i, "/").replaceAll("_", " "));
  const confirmed = CONFIRMED.find(([word, unit]) => word.test(name) && unit.test(written));
  return confirmed && (confirmed[2] ?? tidyUnit(written));
}

/** "Flow (m3/s)", "level_m" and "Gage height, feet" each give a name and a unit. "Close (adjusted)" is all name. */
export function splitUnit(header: string): Quantity {
  const text = header.replace(/[！-～]/g, (wide) => wide.normalize("NFKC"));
  const found = (name: string, unit: string | null): Quantity => ({
    name: (/\p{Ll}{3}/u.test(name) ? name.replaceAll("_", " ") : name).replace(/^[\s,:]+|[\s,:-]+$/g, "") || text,
    unit,
  });
  if (text.length > 300) return { name: text, unit: null };
  for (const { 0: whole, 1: round, 2: square, index } of text.matchAll(/[ _]*(?:\(([^()]+)\)|\[([^[\]]+)\])/g)) {
    const unit = unitIn(round ?? square);
    if (unit) return found(text.slice(0, index) + text.slice(index + whole.length), unit);
  }
  const open = text.replace(/ *[(;].*/, "");
  for (const { 0: mark, index } of open.matchAll(/[,:] *| (?:in|en|em) |[ _/]+|(?=[%°])/g)) {
    const [name, rest] = [open.slice(0, index), open.slice(index + mark.length)];
    const unit = name && (/[,:a-z]/.test(mark) ? unitIn(rest) : bareUnit(name, rest));
    if (unit && !isSymbol(name.replace(/^.$/, ""))) return found(name, unit);
  }
  return found(text, null);
}
