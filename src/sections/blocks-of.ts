import type { SeriesSummary } from "../analysis/session/subject";
import { orProblem, Problem, type Note } from "../core/problem";
import { text, type Block } from "../display/blocks";
import { DECLARED } from "../options";
import type { Extent, Input, Section } from "./section";

export function presented<Result>(section: Section<Result>, result: Result, input: Input, extent: Extent): Block[] {
  return section.present(result, input, extent).filter((block) => block !== false);
}

/** A section as it is shown. A refusal keeps the section's own controls, since one of them is the way out. */
export function blocksOf(section: Section, input: Input, extent: Extent): Block[] {
  const blocks = orProblem(() => presented(section, section.compute(input), input, extent));
  if (!(blocks instanceof Problem)) return blocks;
  const controls = DECLARED.filter(
    ({ field, commands, flags }) =>
      (commands || field === "within") &&
      flags.length === 1 &&
      !["focus", "horizon"].includes(field) &&
      section.needs.includes(field),
  ).map(({ flags }) => ({ flag: flags[0].name }));
  return [{ kind: "controls", controls }, text(blocks.message, "refusal")];
}

/** One entry of the `results` of a section's command. */
export function entryOf(section: Section, input: Input): { series: SeriesSummary; notes: Note[] } {
  const { summary, loaded } = input.subject;
  const { notes = [], ...entry } = section.command!.json(section.compute(input));
  return { series: summary, ...entry, notes: [...loaded.notes, ...notes] };
}
