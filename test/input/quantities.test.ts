import { describe, expect, test } from "vitest";
import { splitUnit } from "../../src/input/cells/units";
import { isoDay, level, linesOf, open, read } from "./tables";

test.for([
  ["Flow (m3/s)", "Flow", "m3/s"],
  ["降水量（mm）", "降水量", "mm"],
  ["Loss (DKK million)", "Loss", "DKK million"],
  ["level_m", "level", "m"],
  ["Wasserstand [cm]", "Wasserstand", "cm"],
  ["discharge_m3s", "discharge", "m³/s"],
  ["discharge_m3_s", "discharge", "m3/s"],
  ["precip_mm_per_day", "precip", "mm/day"],
  ["precip_in", "precip", "in"],
  ["wind_speed_ms", "wind speed", "m/s"],
  ["temp_c", "temp", "°C"],
  ["Temp °C", "Temp", "°C"],
  ["temperature_2m (°C)", "temperature 2m", "°C"],
  ["Change %", "Change", "%"],
  ["Rainfall amount (millimetres)", "Rainfall amount", "mm"],
  ["Gage height, feet", "Gage height", "ft"],
  ["Afvoer in m3/s", "Afvoer", "m3/s"],
  ["Level (m above datum)", "Level", "m above datum"],
  ["Q (m3 s-1)", "Q", "m³/s"],
  ["Radiation (W m**-2)", "Radiation", "W/m²"],
  ["Rain (tenths of mm)", "Rain", "0.1 mm"],
  ["PM2.5 (µg/m³)", "PM2.5", "µg/m³"],
  ["Wind (10 m) (km/h)", "Wind (10 m)", "km/h"],
  ["Brent (Dollars per Barrel)", "Brent", "Dollars/Barrel"],
  ["Price [EUR/MWh]", "Price", "EUR/MWh"],
])("%s is %s in %s", ([header, name, unit]) => {
  expect(splitUnit(header)).toEqual({ name, unit });
});

test.for([
  "Close (adjusted)",
  "Temp (min)",
  "Flow (3)",
  "Rain (24 h)",
  "flow in",
  "Wind at 10 m",
  "EUR/USD",
  "Tair min",
  "Site A",
  "Station PA",
  "Close/Last",
  "OATS_M",
  "Return (t)",
  "Price (bid/ask)",
])("%s has no unit", (header) => {
  expect(splitUnit(header)).toEqual({ name: header, unit: null });
});

const rows = (more = "", delimiter = ",") => linesOf(30, (i) => `${isoDay(i)}${delimiter}${level(i)}${more}`);

describe("the quantity", () => {
  test.for([
    ["a line of units", `Date,Stage,Temp\n,m,degC\n${rows(",4.5")}`, "Stage", "m"],
    [
      "a code in parts",
      `#  TS  parameter  Description\n#  12  00065  Gage height, feet (Mean)\n#\ndatetime\t12_00065\n20d\t14n\n${rows("", "\t")}`,
      "Gage height",
      "ft",
    ],
    [
      "a list of fields",
      `#  peak_va   Annual peak streamflow value in cfs\n#\npeak_dt,peak_va\n${rows()}`,
      "Annual peak streamflow",
      "cfs",
    ],
    [
      "a scale",
      `# FX = Hoogste windstoot (in 0.1 m/s) / Highest gust (in 0.1 m/s);\n#\nDate,FX\n${rows()}`,
      "Hoogste windstoot",
      "0.1 m/s",
    ],
    [
      "a legend with places",
      `10-14 RR   : precipitation amount in 0.1 mm\n\nDATE,RR\n${rows()}`,
      "Precipitation amount",
      "0.1 mm",
    ],
    [
      "a legend with its source",
      `WS2M MODEL2 1/2x1/2 Wind Speed at 2 Meters (m/s) ,\nDate,WS2M\n${rows()}`,
      "Wind Speed at 2 Meters",
      "m/s",
    ],
    [
      "settings",
      `# Area (km²): 42\n# Data Set Content: MEAN DAILY DISCHARGE (Q)\n# Unit of measure: m³/s\nDate;Value\n${rows("", ";")}`,
      "Mean daily discharge",
      "m³/s",
    ],
    ["columns that repeat it", `Date,value,parameter,unit\n${rows(",ozone,ppb")}`, "Ozone", "ppb"],
    ["a title", `Daily rainfall (mm)\n\nDate,Value\n${rows()}`, "Daily rainfall", "mm"],
    [
      "a table of parameters",
      `Parameter;Text;Enhet\nRegn;summa 1 dygn;millimeter\n\nDatum;Regn;Kvalitet\n${rows(";G", ";")}`,
      "Regn",
      "mm",
    ],
    [
      "a title above statistics",
      `Abfluss in m³/s\n\nDatum;Mittelwert;Maximum\n${rows(";20.5", ";")}`,
      "Mittelwert",
      "m³/s",
    ],
    [
      "a header below its title",
      `Brent\nSource: ours\nDay,Spot price Dollars per Barrel\n${rows()}`,
      "Spot price",
      "Dollars/Barrel",
    ],
    [
      "names above codes",
      `Prices\n,"Oil, crude",Coal\n,($/bbl),($/t)\nDate,OIL_C,COAL\n${rows(",4.5")}`,
      "Oil, crude",
      "$/bbl",
    ],
    ["the cells", `Date,Close\n${rows(" €")}`, "Close", "€"],
    ["no fact about the station", `Station height (m): 38\nCatchment area (km2)\n\nDate,Flow\n${rows()}`, "Flow", null],
    ["no setting that two columns share", `Unit: cm\n\nDate,Level,Temp\n${rows(",4.5")}`, "Level", null],
    ["no column of several units", `Date,value,unit\n${rows(",ppb")}2021-05-01,3.5,ppm\n`, "value", null],
  ])("is read from %s", ([, text, name, unit]) => {
    expect(read(text).quantity).toEqual({ name, unit });
  });
});

describe("the commands' column and the first look's", () => {
  const angle = (i) => (i * 47 + 200) % 360;
  const seldom = (i) => (i % 6 === 1 ? level(i) : "99.00");
  const count = (i) => 100 + ((i * 7) % 44);
  test.for([
    ["Date,WDIR,WSPD,WVHT", [angle, level, seldom], "WVHT", "WVHT"],
    ["Date,Wind speed,Hmax (m),Hs (m)", [level, level, level], "Wind speed", "Hs (m)"],
    ["Date,Windrichtung,Böe", [count, level], "Böe", "Böe"],
    ["# A = Wind direction in degrees\nDate,A,B", [count, level], "B", "B"],
    ["Date,D,F", [(i) => (i % 2 ? 350 - i : i * 3), level], "F", "F"],
    ["Date,ship_lat,ship_lon,sst", [level, level, level], "sst", "sst"],
    ["Date,x,y,temp", [level, level, level], "temp", "temp"],
    ["Date,n_obs,sigma,anomaly", [count, level, level], "n_obs", "anomaly"],
    ["Date,Stage (m),Flow (m3/s)", [level, level], "Stage (m)", "Flow (m3/s)"],
    ["Date,Wind direction", [angle], "Wind direction", "Wind direction"],
    ["Date,WD,WE", [(i) => 80 * level(i), level], "WD", "WD"],
  ])("of %j", ([header, cells, usual, featured]) => {
    const dataset = open(`${header}\n${linesOf(60, (i) => [isoDay(i), ...cells.map((cell) => cell(i))].join())}`);
    expect([dataset.column().name, dataset.featuredColumn()]).toEqual([usual, featured]);
  });
});
