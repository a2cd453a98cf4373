import { expect, test } from "vitest";
import { parseRequest } from "../../src/analysis/session/request";
import { Session } from "../../src/analysis/session/session";
import { DECLARED, pick, SUBJECT_FIELDS } from "../../src/options";
import { flagNamed, usesIn, withFlags } from "../../src/options/flags";
import { SECTIONS } from "../../src/sections";
import { blocksOf } from "../../src/sections/blocks-of";
import { ON_PAPER } from "../../src/sections/section";
import { dated, draw } from "../support/data";

const text = dated(draw("mm", 8000).map((x) => 20 - Math.log(-Math.log(x))));
const COMMON =
  "--quantile 0.97 --quiet 5 --estimators runs:4,blocks:6 --focus runs:4 --confidence 0.8 --null 0.5 --true-eta 0.5 " +
  "--k 3,5 --r 8,9 --quantiles 0.9 --compare-tails upper --periods 3,30 --passing 25";
/** Some options exclude each other, so it takes several calls to set them all. */
const CALLS = [
  `${COMMON} --within 9 --cluster-by runs:3 --model gpd --fit prior --threshold 23 --per-year 300`,
  `${COMMON} --horizon 12 --model gev --year-start 2 --covariate time --effect scale --at 2008 --also methods`,
].map((call) => usesIn(call.split(" ")));

test("the calls below set every option that a section could read", () => {
  const set = CALLS.flat().map(([flag]) => flagNamed(flag).option.field);
  expect(DECLARED.map(({ field }) => field).filter((field) => ![...set, ...SUBJECT_FIELDS].includes(field))).toEqual(
    [],
  );
});

// The panel passes a section only what it says that it needs, where the command line passes everything.
test.each(SECTIONS.map((section) => [section.name, section]))("%s needs no more than it says", (_, section) => {
  const shown = (request) => {
    const session = new Session({ kind: "text", text });
    return blocksOf(section, { session, request, subject: session.subject(request) }, ON_PAPER);
  };
  for (const uses of CALLS) {
    const request = parseRequest(withFlags({}, uses));
    const blocks = shown(request);
    expect(blocks.filter(({ tone }) => tone === "refusal")).toEqual([]);
    expect(shown(parseRequest(pick(request, [...SUBJECT_FIELDS, ...section.needs])))).toEqual(blocks);
  }
});
