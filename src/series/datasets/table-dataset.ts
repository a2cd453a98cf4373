import { Problem } from "../../core/problem";
import { listed, quoted } from "../../core/wording";
import { closeAmong, type DefaultColumn, defaultColumn, type Sample } from "../../input/columns/default-column";
import type { Profile } from "../../input/columns/profile";
import { cellIndexAt } from "../../input/csv/dialect";
import type { Columns } from "../../input/formats/columns";
import { spoiltColumnNotes } from "../../input/notes/spoilt-columns";
import { sampleSteps } from "../../input/time/sample-steps";
import { namesVolume } from "../../input/vocabulary";
import { loadSeries, placeValues } from "../load";
import { keepRows, selectRows, whereColumns } from "../rows/filters";
import { findStacking, groupsIn } from "../rows/stacking";
import type { Dataset, Selection } from "../types";
import { isNamedAsPrice, movesLikePrice } from "../values/price";
import { summarize } from "./column-summary";

export function tableDataset(table: Columns): Dataset {
  const { names, dialect } = table.layout;
  let obvious = obviousColumn(table);

  const indexOf = (name: string | undefined): number => {
    if (name !== undefined) return table.find(name, "--column");
    if (obvious === undefined) {
      // The values may begin below the first rows.
      table.read();
      obvious = obviousColumn(table);
    }
    if (obvious === undefined) throw noNumericColumn(table);
    return obvious.index;
  };

  /** The first pass also reads the value column, so that the load which follows needs no other. */
  const prepare = (selection: Selection, labels: number[] = []): void => {
    const column = selection.column === undefined ? obvious?.index : indexOf(selection.column);
    const numbers = column === undefined || table.rowsIfRead ? [] : [column];
    table.read({ numbers, labels: [...labels, ...whereColumns(table, selection)] });
  };

  const stacking: Dataset["stacking"] = (selection) => {
    prepare(selection);
    return findStacking(table, selectRows(table, selection), whereColumns(table, selection));
  };

  return {
    get columns() {
      if (table.columns.some(({ role }) => role === "empty")) prepare({});
      return table.columns;
    },
    get decisions() {
      return table.decisions();
    },
    get passes() {
      return table.passes;
    },
    column(name) {
      const column = table.columns[indexOf(name)];
      if (column.role === "empty") prepare({ column: name });
      return column;
    },
    featuredColumn() {
      indexOf(undefined);
      return obvious && names[obvious.featured()];
    },
    columnAt: (lineText, character) => dialect && table.columns[cellIndexAt(lineText, character, dialect)],
    preload(wanted) {
      table.read({ numbers: wanted.map(indexOf) });
    },
    stacking,
    groups(name, selection) {
      const column = table.find(name, "--group-by");
      prepare(selection, [column]);
      const { time } = table.read();
      const rows = keepRows(selectRows(table, selection), (row) => !time || !Number.isNaN(time.instants[row]));
      return groupsIn(table, column, rows);
    },
    looksLikePrice(selection) {
      const column = indexOf(selection.column);
      const isClose = (): boolean =>
        closeAmong(valueProfiles(table), sampleOf(table))?.index === column && names.some(namesVolume);
      if (!isNamedAsPrice(names[column], names) && !isClose()) return false;
      // Stacked prices are judged by the first of them: pooled, they would jump about.
      const stack = stacking(selection);
      const where = [...(selection.where ?? []), ...(stack ? [{ column: stack.column, value: stack.values[0] }] : [])];
      return movesLikePrice(placeValues(table, column, selectRows(table, { ...selection, where })).points.values);
    },
    load(selection) {
      const loaded = loadSeries(table, indexOf(selection.column), selection);
      if (selection.column === undefined) {
        const others = obvious?.runnersUp.map(quoted) ?? [];
        const guess =
          others.length > 0
            ? ` That is a guess; the ${others.length > 1 ? "runners-up are" : "runner-up is"} ${listed(others, 5)}.`
            : "";
        loaded.notes.unshift({
          code: "default-column",
          message: `No column was named, so ${quoted(loaded.column)} is analysed.${guess}`,
        });
      }
      return loaded;
    },
    summarize: () => summarize(table),
  };
}

function valueProfiles({ profiles, columns }: Columns): Profile[] {
  return profiles.filter(({ index }) => columns[index].role === "value");
}

function obviousColumn(table: Columns): DefaultColumn | undefined {
  return defaultColumn(valueProfiles(table), table.profiles, sampleOf(table), (column) => table.quantity(column));
}

function sampleOf({ plan, layout: { sample } }: Columns): Sample {
  return { rows: sample.length, steps: () => sampleSteps(plan, sample) };
}

function noNumericColumn({ layout: { names, dialect }, profiles }: Columns): Problem {
  const [spoilt] = spoiltColumnNotes(profiles);
  if (spoilt) return new Problem("data", "no-numeric-column", `No column holds measured numbers. ${spoilt.message}`);
  const remedy = dialect
    ? "Check the delimiter and the header row, or name the column."
    : "Name the column, or choose another file.";
  const message = `No column holds measured numbers; the columns are ${listed(names.map(quoted))}. ${remedy}`;
  return new Problem("data", "no-numeric-column", message, [
    ...(dialect ? ["--delimiter", "--header-row"] : []),
    "--column",
  ]);
}
