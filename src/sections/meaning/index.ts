import { rounded } from "../../core/wording";
import { column, tableOf, type Table } from "../../display/table";
import type { Section } from "../section";
import { meaningOf, type Meaning } from "./meaning";

export const meaning: Section<Meaning> = {
  name: "meaning",
  title: "What it means",
  needs: ["level", "quiet", "clusterBy", "confidence", "horizon"],
  compute: ({ subject, request }) => meaningOf(subject, request),
  present: (result) => [
    {
      kind: "controls",
      controls: [{ flag: "--horizon", label: `Horizon, in ${result.unit}s`, placeholder: String(result.horizon) }],
    },
    { kind: "table", name: "meaning", table: meaningTable(result) },
  ],
};

function meaningTable({ unit, horizon, rows }: Meaning): Table {
  const span = `${rounded(horizon)} ${unit}${horizon === 1 ? "" : "s"}`;
  const columns = [
    column("basis", "Counting", "text"),
    column("eta", "η", 2),
    column("meanSize", "Crossings each", 1, { hint: "The mean number of upcrossings in one" }),
    column("spacing", `${unit[0].toUpperCase()}${unit.slice(1)}s from one to the next`, "measure", {
      hint: "The mean time from the start of one to the start of the next",
    }),
    column("quietChance", `Chance that none starts in ${span}`, "percent", {
      hint: "exp(−T / the mean time between them)",
    }),
  ];
  const footnote =
    "These are averages over the whole record. Within a busy season or just after an episode, a quiet spell is less likely.";
  return tableOf("How often the level is reached", rows, columns, footnote);
}
