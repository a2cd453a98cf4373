/** A pattern that matches exactly one of the space-separated alternatives. */
export function anyOf(alternatives: string, flags = "iu"): RegExp {
  return new RegExp(`^(?:${alternatives.trim().split(/\s+/).join("|")})$`, flags);
}

/** Raised and circled digits and fractions stay as they are: made plain, the footnote in 12¹ would give 121. */
function plainForms(cell: string): string {
  return cell
    .replace(/(?:\P{No}|(?<=\p{L})\p{No})+/gu, (run) => run.normalize("NFKC"))
    .replace(/\p{Cf}|[^\P{Cc}\s]/gu, "");
}

/** A cell without padding, invisible characters or the guards around a text or a date, and with full-width forms made plain. */
export function cleaned(cell: string): string {
  const text = /^[ -~]*$/.test(cell) ? cell : plainForms(cell);
  return text.trim().replace(/^="(.*)"$|^'(.*?)'?$|^#(\d[\d/.: -]+)#$/, "$1$2$3");
}

const MISSING = anyOf(String.raw`
  n/?a n\.[adv]\.? n/?d -?nan nat null nil none missing undefined no\s?data k\.a\. m mm <na> \(null\) \\n
  l[uü]e?cke fehlt fehlwert manquante? lacune s/d sin\s?datos? brak unavailable 欠測 缺测 缺測 결측 ×
  sem\s?dados? keine?\s(?:daten|wert|angabe) ausfall dato\smancante mancante no[nt]?\s(?:disponib[il]+e|available)
  geen\s(?:data|waarde) saknas mangler puuttuu brak\sdanych нет\sданных н/д [sn]\.?[di]\.? s/i n/[dr]
  [-–—−.*?/_]+ #n/a #n/d #nv #div/0! #value! #ref! #num! #null! #name\? #wert!`);

/** Whether a cleaned cell is blank or a usual way to write that there is no value. */
export function meansMissing(text: string): boolean {
  return text === "" || MISSING.test(text);
}

const BASE_UNIT = anyOf(String.raw`
  [kcdmμn]?m[23]? [kmμn]?g t [mh]?l ft[23]? in mi nmi s ms sec min h hr d day yr [hkm]?pa m?bar mb psi inhg mmhg
  [kmg]?wh? [km]?j [km]?v m?a k?hz db pp[mbt] cfs cms cumecs mph kph kmh kts? kn knots bps?
  (?:°|deg)\s?[cfkt]? c f k degrees? celsius met(?:er|re)s? feet inch(?:es)? percent %  ‰`);
const CURRENCY = anyOf(String.raw`
  [a-z]{0,2}\p{Sc} usd eur gbp chf jpy cny cad aud inr brl sek nok dkk pln czk kr\.? zł kč 円 元 원`);

/** A unit of measure or a currency: "mm", "m3/s", "°C", "€". */
export function isUnit(text: string): boolean {
  return isCurrency(text) || text.split("/").every((part) => BASE_UNIT.test(part.replace(/\^/g, "")));
}

export function isCurrency(text: string): boolean {
  return CURRENCY.test(text);
}
