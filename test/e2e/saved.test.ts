import fs from "node:fs";
import { expect, test } from "vitest";
import { fixture } from "../support/cli";
import { dated, draw } from "../support/data";
import { editorForFile, expectSameAsCli } from "../support/in-editor";

const open = editorForFile();
const written = (path) => (fs.existsSync(path) ? fs.readFileSync(path, "utf8") : "");

test("a saved analysis reopens, notices changed data, and says when they are gone", async () => {
  const window = await open({ "flows.csv": dated(draw("mm", 1500)) });
  const panel = await (await window.analyse("flows.csv")).idle();
  await panel.type("Rank s", "60");
  await panel.choose("Tail", "Lower tail");
  const options = [window.path("flows.csv"), "--top", 60, "--tail", "lower"];
  await expectSameAsCli(panel, options);
  await window.command("Upcrossings: Save analysis");
  await window.saveAs("mine.upcrossings.json");
  await expect.poll(() => written(window.path("mine.upcrossings.json"))).toContain('"data": "flows.csv"');
  await window.command("View: Close All Editors");

  await window.inExplorer("mine.upcrossings.json").dblclick();
  const reopened = await window.view("analysis", "flows.csv");
  await expectSameAsCli(reopened, options);
  await expectSameAsCli(reopened, [window.path("mine.upcrossings.json")]);
  await reopened.choose("Transform", "Differences");
  await expectSameAsCli(reopened, [...options, "--transform", "differences"]);
  expect(await reopened.locator("[data-code=data-changed]").count()).toBe(0);
  await reopened.choose("Transform", "Raw values");
  fs.writeFileSync(window.path("flows.csv"), dated(draw("mm", 1600)));
  await expect.poll(() => reopened.text("[data-code=data-changed]")).toContain("1500 values then, 1600 now");

  await window.command("View: Close All Editors");
  fs.rmSync(window.path("flows.csv"));
  await window.inExplorer("mine.upcrossings.json").dblclick();
  await expect.poll(async () => (await window.view("analysis")).text(".problem")).toContain("which is not there");
});

test("the first release's saved analysis opens with every setting", async () => {
  const names = ["gauge.csv", "gauge.upcrossings.json"];
  const window = await open(Object.fromEntries(names.map((name) => [name, { copy: fixture(`format-1/${name}`) }])));
  await window.inExplorer(names[1]).dblclick();
  const panel = await window.view("analysis", "gauge.csv");
  await expectSameAsCli(panel, [window.path(names[1])]);
  expect([await panel.chosen("Tail"), await panel.field("Test η₀").inputValue()]).toEqual(["lower", "0.8"]);
});
