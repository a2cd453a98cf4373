import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { day, draw, lines } from "../support/data";
import { FIRST_SCREEN } from "../support/first-screen";
import { open } from "../support/in-editor";

const values = draw("mm", 300);
const table = (column) =>
  lines([`Tag,Pegel,${column}`, ...["Köln", "Bonn"].flatMap((site) => values.map((x, i) => `${day(i)},${site},${x}`))]);

/** Analyses a file with its column chosen by name, as a saved analysis or a click leaves it. */
async function analysed(name, content, column) {
  const window = await open({ [name]: content });
  await window.openText(name);
  await window.command("Upcrossings: Estimate upcrossings index");
  const panel = await window.view("analysis", name);
  await panel.choose("Pegel", "Bonn");
  await panel.choose("Column", column);
  await expect.poll(() => panel.text(FIRST_SCREEN.size)).toContain("300 ");
  const add = async (row) => {
    await window.append(name, row);
    await window.tab(`η ${name}`).click();
  };
  return { panel, add };
}

test("an unsaved edit keeps the names of a legacy file that the editor reads as UTF-8, or says why it cannot", async () => {
  const column = "Abfluß m³/s";
  const { panel, add } = await analysed("a.csv", iconv.encode(table(column), "windows-1252"), column);
  await add(`${day(300)},Bonn,0.5\n`);
  await expect.poll(() => panel.text(FIRST_SCREEN.size)).toContain("301 ");
  expect(await panel.chosen("Column")).toBe(column);
  await panel.choose("Pegel", "Köln");
  await expect.poll(() => panel.text(FIRST_SCREEN.size)).toContain("300 ");

  await add(`${day(300)},Köln,0.5\n`);
  await expect.poll(() => panel.text("[data-code=edits-left-out]")).toContain("Reopen with Encoding");
});

test("an unsaved edit keeps the names of a UTF-8 file that the editor reads as Windows-1252", async () => {
  const column = "Höhe m³";
  const { panel, add } = await analysed("a.ini", table(column), column);
  await add(`${day(300)},Bonn,0.5\n`);
  await expect.poll(() => panel.text(FIRST_SCREEN.size)).toContain("301 ");
  expect(await panel.chosen("Column")).toBe(column);
});
