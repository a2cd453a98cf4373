import fs from "node:fs";
import Papa from "papaparse";
import { describe, expect, test } from "vitest";
import { cliJson, fixture } from "../support/cli";
import { expectNear } from "../support/series";
import { hasRealData, realFile } from "../support/shared";

/** The rows of a file of figures, by the call that gives them. */
function callsIn(name) {
  const text = fs.readFileSync(fixture(`reference/${name}`), "utf8").trim();
  const calls = new Map();
  for (const row of Papa.parse(text, { header: true, dynamicTyping: true }).data) {
    const call = `${row.file} ${row.args}`;
    calls.set(call, [...(calls.get(call) ?? []), row]);
  }
  return [...calls];
}

function expectFigures(path, rows) {
  const at = (wanted) => rows.filter(({ quantity }) => quantity === wanted).map((row) => row.at);
  const asked = ["--periods", at("level").join(), ...at("period").flatMap((value) => ["--passing", value])];
  const [{ fit, levels, passing, trend }] = cliJson(["levels", path, ...rows[0].args.split(" "), ...asked]).results;
  for (const row of rows) {
    const passed = passing.find(({ value }) => value === row.at);
    const found = {
      shape: { value: fit.shape },
      level: levels.find(({ period }) => period === row.at),
      slope: { ...trend, value: trend?.slope },
      p: { value: trend?.p },
      period: { value: passed?.period },
      periodBefore: { value: passed?.periodBefore },
    }[row.quantity];
    for (const part of ["value", "lower", "upper"].filter((name) => row[name] !== null)) {
      const tolerance = part === "value" && row.quantity === "level" ? 1e-4 : 1e-3;
      expectNear(found[part], row[part], tolerance * Math.abs(row[part]), `${row.quantity} ${row.at} ${part}`);
    }
    if (row.quantity === "level") expect([found.lower < found.value, found.value < found.upper]).toEqual([true, true]);
  }
}

describe.skipIf(!hasRealData)("on publishers' records", () => {
  test.each(callsIn("design-values.csv"))("%s", (_, rows) => expectFigures(realFile(rows[0].file), rows));
});

describe("on a simulated list", () => {
  test.each(callsIn("yearly-figures.csv"))("%s", (_, rows) => expectFigures(fixture("reference/yearly.csv"), rows));
});

describe("a list of peaks", () => {
  const cases = JSON.parse(fs.readFileSync(fixture("misread/expected.json"), "utf8")).filter(({ levels }) => levels);

  test.each(cases)("$file is fitted whole, with its options or with none", ({ file, levels: expected }) => {
    for (const args of [expected.args, []]) {
      const [{ fit, levels, notes }] = cliJson(["levels", fixture(`misread/${file}`), ...args]).results;
      expect(fit.peaks).toBe(expected.peaks);
      expect(fit.years).toBeCloseTo(expected.years ?? expected.peaks, 1);
      expect(levels[5].value / expected.level100).toBeCloseTo(1, 2.5);
      expect(notes.filter(({ warning }) => warning)).toEqual([]);
    }
  });

  test.skipIf(!hasRealData).each([
    ["portpirie.csv", 65],
    ["potomac.csv", 106],
    ["venice.csv", 51],
  ])("%s has a fit of its %i years with no option", (file, peaks) => {
    expect(cliJson(["levels", realFile(file)]).results[0].fit).toMatchObject({ model: "gev", peaks, reason: null });
  });
});
