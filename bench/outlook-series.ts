/** A publisher's file, and the options that take one series of 2,400 values or more from it. */
export interface RealSeries {
  file: string;
  column: string;
  tail?: "lower";
  transform?: "log-returns" | "differences";
  where?: { column: string; value: string }[];
  /** The skill that the first, plainer model was reported to have. */
  reported?: number;
}

const columnsOf = (file: string, ...columns: string[]): RealSeries[] => columns.map((column) => ({ file, column }));

function gainsAndLosses(gains: RealSeries): RealSeries[] {
  const returns: RealSeries = { transform: "log-returns", ...gains };
  return [returns, { ...returns, tail: "lower", reported: undefined }];
}

export const TUNED_ON: RealSeries[] = [
  ...gainsAndLosses({ file: "dax-yahoo.csv", column: "Close", reported: 0.36 }),
  ...gainsAndLosses({ file: "fred-wti.csv", column: "DCOILWTICO", transform: "differences", reported: 0.36 }),
  { file: "usgs-rdb.txt", column: "5707_00060_00003", reported: 0.11 },
  { file: "scada-turbine.csv", column: "Wind Speed (m/s)", reported: 0.5 },
  { file: "knmi-daily.txt", column: "RH", reported: 0 },
  ...columnsOf("knmi-daily.txt", "EV24"),
  ...columnsOf("ndbc-stdmet.txt", "WSPD", "ATMP"),
  { file: "ndbc-stdmet.txt", column: "PRES", tail: "lower" },
];

/** Other files, which were set aside before the model was tuned. Never tune on these. */
export const HELD_OUT: RealSeries[] = [
  ...gainsAndLosses({ file: "yfinance-multiheader.csv", column: "Close" }),
  ...gainsAndLosses({ file: "investing-bitcoin.csv", column: "Price" }),
  ...columnsOf("dwd-klima-tag.txt", "RSK", "TXK", "SHK_TAG"),
  { file: "dwd-klima-tag.txt", column: "TNK", tail: "lower" },
  ...columnsOf("noaa-cdo-oakland.csv", "PRCP", "TMAX", "WSF1"),
  ...["EWR", "JFK"].flatMap((value) =>
    columnsOf("r-writecsv-nycweather.csv", "wind_speed", "precip").map((series) => ({
      ...series,
      where: [{ column: "origin", value }],
    })),
  ),
  ...columnsOf("fort.csv", "precipitation"),
  ...columnsOf("rain.csv", "rain"),
  ...columnsOf("newlyn.csv", "surge"),
  ...columnsOf("cheeseboro.csv", "gust"),
];
