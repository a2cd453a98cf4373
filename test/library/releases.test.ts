// fixtures/releases holds analyses that earlier releases saved, and the figures that those releases printed for them.
// Of the first release's, the automatic estimate is left out: the second replaced its method.
import fs from "node:fs";
import { expect, test } from "vitest";
import { argumentsFor } from "../../src/export/command";
import { parseStoredPanel } from "../../src/saving/stored-panel";
import { cliJson, fixture } from "../support/cli";

const read = (name) => JSON.parse(fs.readFileSync(fixture(name), "utf8"));
const CASES = read("releases/figures.json");
const PANELS = {
  "format-1/gauge.upcrossings.json": "format-1/panel-state.json",
  "format-1/adjusted.upcrossings.json": "format-1/adjusted-panel-state.json",
};

/** To about six digits, since a search for a maximum may stop elsewhere. */
const near = (figures) =>
  JSON.parse(JSON.stringify(figures), (_, value) =>
    typeof value === "number" && !Number.isInteger(value)
      ? expect.closeTo(value, 5 - Math.floor(Math.log10(Math.abs(value))))
      : value,
  );

test.each(CASES)("$file opens with the figures of $release", ({ file, figures }) => {
  for (const [command, expected] of Object.entries(figures)) {
    const [result] = cliJson([command, fixture(file)]).results;
    expect(result).toMatchObject(near(expected));
    expect(result.notes.map(({ code }) => code)).not.toContain("data-changed");
  }
});

test.each(CASES.filter(({ file }) => file in PANELS))(
  "the panel state beside $file opens with the figures of $release",
  ({ file, figures }) => {
    const { request } = parseStoredPanel(read(PANELS[file]));
    const [result] = cliJson(argumentsFor("estimate", fixture("format-1/gauge.csv"), request)).results;
    expect(result).toMatchObject(near(figures.estimate));
  },
);
