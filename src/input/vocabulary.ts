import { anyOf } from "./cells/words";

/** A column's name as lower-case words without accents or a bracketed unit: "StationID (WMO)" gives station, id. */
function wordsOf(name: string): string[] {
  const bare = name.slice(0, 200).replace(/(?<=\S)\s*[([].*[)\]]/, "");
  const spaced = bare.replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2").toLowerCase();
  return (
    spaced
      .normalize("NFKD")
      .replace(/\p{M}/gu, "")
      .normalize("NFC")
      .match(/\p{L}+|\p{N}+/gu) ?? []
  );
}

type NameTest = (name: string) => boolean;

function someWord(alternatives: string): NameTest {
  const pattern = anyOf(alternatives);
  return (name) => wordsOf(name).some((word) => pattern.test(word));
}

function wholeName(alternatives: string): NameTest {
  const pattern = anyOf(alternatives);
  return (name) => pattern.test(wordsOf(name).join(""));
}

const namesDay = wholeName("day tag jour dia dag giorno data ds dt");
export const hasDateWord = someWord(`dates? datetime timestamp datum fecha dato yyyymm(dd)?(hh)?(mm)? epoch
  unix(time)? zeitstempel дата 日期 日付 日時 年月日 날짜 일자 일시`);
const hasTimeWord = someWord("time ts zeit uhrzeit tijd heure hora tiempo utc gmt hhmm время 时间 時間 時刻 시간");

export const namesDate: NameTest = (name) => hasDateWord(name) || namesDay(name);
export const namesTime: NameTest = (name) => namesDate(name) || hasTimeWord(name);
export const namesJulianDate = someWord("[bhm]?jd");
/** Time counted in some unit, when the values bear that out. */
export const namesElapsed = wholeName("t step timestep elapsed(time)? seconds? secs? minutes hours days period");

export const DATE_PARTS = ["year", "quarter", "month", "week", "day", "dayOfYear", "hour", "minute", "second"] as const;
export type DatePart = (typeof DATE_PARTS)[number];

const HOUR_WORDS = `hour hr hh hourending he stunde heure hora ora uur godzina hodina timme tunti saat termin срок час
  時 时 小时 시`;
const PART_NAMES: Record<DatePart, NameTest> = {
  year: wholeName(`year yr yy yyyy jahr annee an[no]?o an aaaa jaar ar rok vuosi yil yıl tahun год рік ετος 年份?
    년도? 연도`),
  quarter: wholeName("quarter qtr quartal kwartaal kvartal kwartal trimestre квартал 季度 四半期 분기"),
  week: wholeName("week wk (kalender)?woche kw semaine semana settimana vecka uke uge viikko tydzien неделя 周 週"),
  month: wholeName(`month mon? mm mnth monat mois mese? maand mane?a?d miesiac mesic kk kuukausi honap luna bulan
    месяц 月份? 월`),
  day: wholeName("day dd dy da dayofmonth tag jour dia dag giorno dzien den pv paiva gun hari день 日 일"),
  dayOfYear: wholeName("doy dayofyear yday jday julian(day)? jd yearday ddd"),
  hour: wholeName(HOUR_WORDS),
  minute: wholeName("minute minuto minuta minuut min mn mi mm 分 분"),
  second: wholeName("second sec ss sekunde 秒"),
};

/** The whole name, or either language of one such as "年/Year" or "Year/Année". */
export function namesPart(name: string, part: DatePart): boolean {
  const isPart = PART_NAMES[part];
  if (isPart(name)) return true;
  if (/^[\w ]*$/.test(name)) return false;
  const halves = name.split(/\s*[/|]\s*|(?<=[^ -~])\s*(?=[A-Z])/);
  // Only another script vouches for a half that is unknown: "mm/day" is a rate.
  const isForeign = (half: string): boolean => !/[ -~]/.test(half);
  return halves.length === 2 && halves.some(isPart) && halves.every((half) => isPart(half) || isForeign(half));
}

const hasHourOrZoneWord = someWord(`${HOUR_WORDS} [ecmp][sd]t lst cet mez tid klo`);
export const hasHourWord: NameTest = (name) => hasHourOrZoneWord(name) || hasTimeWord(name);
/** A year of any kind: "Water year", "Abflussjahr", "WY". */
export const namesAnyYear: NameTest = (name) => namesPart(name, "year") || hasYearWord(name);
const hasYearWord = someWord("\\S*(year|jahr|jaar) yr [whf]y annee an[no]?o rok год seas(on)? saison winter");
export const namesCalendar = wholeName("week weekday dayofweek dow quarter seas(on)? wateryear");
export const namesInterval = someWord("intervall?o? period[oe]? quarter viertelstunde");

export const namesRowNumber = wholeName("rownames? row(id|no|num|number)? record(no)? no nr seq unnamed0");

const SERIES = `symbol ticker isin stations? stn site gauge gage buoy sensor device logger series location city country
  instrument asset currency variable parameter element estacion`;

/** A column that says which series a row belongs to. */
export const namesSeries = wholeName(`id group name (${SERIES})(id|no|nr|number|code|name)?`);

export const namesCode: NameTest = (name) => /^(id|no|nr|cd|code)$/.test(wordsOf(name).slice(1).at(-1) ?? "");
export const namesPlace = wholeName(`id stations? stn site wmo wban usaf staid souid lat latitud[eo]? latitudine
  breite(ngrad)? lon lng longitud[eo]? longitudine easting northing 緯度 経度 纬度 经度 широта долгота`);
export const namesDepth = someWord("depth tiefe profond\\p{L}+ profundidade? diepte alt z глубина 深さ 深度");
export const namesFlag = someWord("flags? [mqs]flag qc qa qn quality qualifiers? qualitat status attributes");

const namesClose = wholeName(`close closelast closing(price)? closeprice schluss(kurs)? cloture cierre fechamento
  chiusura slot(koers)? zamkniecie закрытие 收盘价? 收盤價? 終値 종가`);
const namesQuote = someWord(`close price last settle(ment)? nav bid ask \\p{L}*kurs preis prix cours precio preco
  dernier ultimo zuletzt`);
const namesChange = someWord("change chg returns? ret pct volume vol size diff");
export const namesVolume = someWord("vol volum[eo]?n? wolumen turnover umsatz cap shares объем 成交量 出来高 거래량");
export const namesBarPrice = someWord("open high low erster hoch tief eroffnung");
export const namesPrice: NameTest = (name) => (namesClose(name) || namesQuote(name)) && !namesChange(name);

const namesMeasure = someWord(`value valeur valor wert messwert flow streamflow discharge abfluss debit caudal
  level stage height surge verified observed rain(fall)? precip(itation)? prcp returns? loss mag magnitude?
  magnitudo 數值 数值`);
const namesSecondary = someWord("volume vol count index predicted forecast direction dir elevation altitude");

/** How strongly a name says that its column is the one to analyse. */
export function nameMerit(name: string): number {
  if (namesClose(name)) return 3;
  if (namesPrice(name)) return 2;
  if (namesSecondary(name) || hasDateWord(name) || hasTimeWord(name)) return -1;
  return namesMeasure(name) ? 1 : 0;
}

export const namesDirection = someWord(`[mpsw]?(wind|wave)?dir(ection|eccion|ezione|ecao|[tp]p?)?
  (wind)?richt(ung|ing) \\S*(riktning|retning|suunta) kierunek heading bearing azimuth course wd wdfg? mwd
  dd(vec)? drct vmdr 風向 风向 풍향 направление`);
export const namesCoordinate = someWord("lat lon lng latitud[eo]? longitud[eo]? easting northing utm [xy]coord");

/** What is recorded about a measurement, and is none itself. */
const namesAside = someWord(`n nobs obscount num number counts? anzahl aantal nombre samples id code rank rang
  probability period duration duur uncertainty error err sigma sd std stdev coverage batt(ery)? weekday week doy
  minute decimal uurvak`);
const namesWaveHeight: NameTest = (name) =>
  // HS in capitals is the height of snow.
  /\b[Hh]s\b/.test(name) ||
  /\b(wvht|swh|v?hm0|hsig|vavh)\b|wave.?h(eigh)?t|wellenh|golfhoogte|hauteur.*(vague|houle)|altura.*(ola|onda)/i.test(
    name,
  );
const namesDischarge = someWord(`flow streamflow discharge abfluss durchfluss afvoer debiet debit caudal portata
  vazao`);
const namesWeather = someWord(`peak neerslag \\S*niederschlag\\S* precipita\\S+ pluie lluvia chuva pioggia
  nederbord\\S* nedbør opad wasserstand waterstand 降水量`);

const namesAir = someWord("temperat\\S+ wind speed");
export const namesMeasurement: NameTest = (name) => namesAir(name) || purposeMerit(name) > 0;

/** As `nameMerit`, for the first look. It knows what buoys and river gauges are for. */
export function purposeMerit(name: string): number {
  const merit = nameMerit(name);
  if (merit >= 2) return merit;
  if (merit < 0 || namesAside(name) || namesFlag(name)) return -1;
  if (namesWaveHeight(name)) return /max|swell|wind/i.test(name) ? 1.5 : 1.75;
  return namesDischarge(name) ? 1.25 : Number(merit > 0 || namesWeather(name));
}

export const namesSummary = (label: string): boolean =>
  SUMMARY.test(wordsOf(label.replace(/^\s*grand /i, ""))[0] ?? "");

const SUMMARY = anyOf(`(sub)?totals? totale totaal sum summe somme gesamt mean average avg mittel(wert)? moyenne
  median min(imum)? max(imum)? count std stdev итого 合计 合計 平均 합계`);
