// The guide and the extension's page quote the sample's panel, which shows what `summary` prints.
import fs from "node:fs";
import { expect, test } from "vitest";
import { cliJson, ROOT, SAMPLE } from "../support/cli";

const plain = (text) => text.replace(/\*\*/g, "").replaceAll("³", "3").replace(/\s+/g, " ");
const page = (file) => plain(fs.readFileSync(`${ROOT}/${file}`, "utf8"));
const answers = (...flags) => cliJson(["summary", SAMPLE, "--column", 2, ...flags]).results[0].sentences.join(" ");

const ETA = /η = .*?\)/;
const CHANCE = /\d+% chance of another/;
const LEVEL = /\d+ m3\/s once in .*?\)/;

test("the quoted figures are today's", () => {
  const [guide, raw] = [page("docs/guide.md"), answers()];
  for (const figure of [ETA, CHANCE, LEVEL]) {
    expect(guide).toContain(raw.match(figure)[0]);
    expect(page("media/page.md")).toContain(raw.match(figure)[0]);
  }
  expect(guide).toContain(raw.match(/\d+ episodes/)[0]);
  expect(guide).toContain(answers("--adjust", "year").match(ETA)[0]);
});
