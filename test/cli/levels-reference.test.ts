import fs from "node:fs";
import Papa from "papaparse";
import { describe, expect, test } from "vitest";
import { cliJson, fixture } from "../support/cli";
import { column } from "../support/data";
import { expectNear } from "../support/series";
import { hasRealData, realFile } from "../support/shared";

const rows = Papa.parse(fs.readFileSync(fixture("reference/return-levels.csv"), "utf8").trim(), {
  header: true,
  dynamicTyping: true,
}).data;

const fits = new Map();
for (const row of rows) {
  const name = [row.series, row.model, row.u, row.quiet].filter((part) => part !== null).join(" ");
  fits.set(name, [...(fits.get(name) ?? []), row]);
}

/** `moved` gives a value of the data in the units of the file. */
function resultFor(figures, file, moved = (value) => value, options = {}) {
  const { tail, model, u, quiet, perYear, confidence } = figures[0];
  const at = (wanted) => figures.filter(({ quantity }) => quantity === wanted).map((figure) => figure.at);
  const args = ["--tail", tail, "--model", model, "--per-year", perYear, "--confidence", confidence];
  if (model === "gpd") args.push("--level", moved(u), "--quiet", quiet);
  args.push("--periods", at("level").join(), ...at("period").flatMap((value) => ["--passing", moved(value)]));
  return cliJson(["levels", file, ...args], options).results[0];
}

function expectFigures(figures, { fit, levels, passing }, factor = 1, shift = 0) {
  const near = (actual, expected, tolerance, label) =>
    expectNear(actual, expected, tolerance * Math.abs(expected), label);
  const back = (value) => (value === null ? null : (value - shift) / factor);
  const parameters = {
    ...fit,
    location: back(fit.location),
    scale: fit.scale / factor,
    logLikelihood: fit.logLikelihood + fit.peaks * Math.log(factor),
  };
  const left = { level: [...levels], period: [...passing] };
  for (const { quantity, at, value, lower, upper } of figures) {
    const label = `${quantity} ${at}`;
    if (at === null) {
      near(parameters[quantity], value, 1e-4, label);
      continue;
    }
    const found = left[quantity].shift();
    const isLevel = quantity === "level";
    const inUnits = isLevel ? back : (period) => period;
    near(inUnits(isLevel ? found.value : found.period), value, isLevel ? 1e-4 : 1e-3, label);
    near(inUnits(found.lower), lower, 1e-3, label);
    near(inUnits(found.upper), upper, 1e-3, label);
    expect(found.reason !== null, label).toBe([value, lower, upper].includes(null));
  }
}

describe.skipIf(!hasRealData)("the figures of evd", () => {
  test.each([...fits])("%s", (_, figures) => {
    expectFigures(figures, resultFor(figures, realFile(`${figures[0].series}.csv`)));
  });

  const changes = [
    [1e6, 0],
    [1e-6, 0],
    [1, 1e5],
  ];
  test.each(["rain gpd 30 1", "rain gev", "wooster gpd 10 2"].flatMap((name) => changes.map((by) => [name, ...by])))(
    "%s, times %s plus %s",
    (name, factor, shift) => {
      const figures = fits.get(name);
      const moved = (value) => value * factor + shift;
      const [, ...values] = fs
        .readFileSync(realFile(`${figures[0].series}.csv`), "utf8")
        .trim()
        .split("\n");
      const input = column(values.map((value) => moved(Number(value))));
      expectFigures(figures, resultFor(figures, "-", moved, { input }), factor, shift);
    },
  );
});
