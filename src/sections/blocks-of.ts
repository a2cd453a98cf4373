import type { SeriesSummary } from "../analysis/session/subject";
import { orProblem, Problem, type Note } from "../core/problem";
import { text, type Block } from "../display/blocks";
import { DECLARED } from "../options";
import { usesFor } from "../options/flags";
import type { Extent, Input, Section } from "./section";

export function presented<Result>(section: Section<Result>, result: Result, input: Input, extent: Extent): Block[] {
  return section.present(result, input, extent).filter((block) => block !== false);
}

/** A section as it is shown. A refusal keeps the controls that it names or that are set, since one is the way out. */
export function blocksOf(section: Section, input: Input, extent: Extent): Block[] {
  const blocks = orProblem(() => presented(section, section.compute(input), input, extent));
  if (!(blocks instanceof Problem)) return blocks;
  const own = DECLARED.filter(
    ({ field, commands, flags }) =>
      (commands || field === "within") && flags.length === 1 && section.needs.includes(field),
  );
  const atFault = own.filter(
    (option) => blocks.flags.includes(option.flags[0].name) || usesFor(input.request, option).length > 0,
  );
  const controls = atFault.map(({ flags }) => ({ flag: flags[0].name }));
  return [{ kind: "controls", controls }, text(blocks.message, "refusal")];
}

/** One entry of the `results` of a section's command. */
export function entryOf(section: Section, input: Input): { series: SeriesSummary; notes: Note[] } {
  const { summary, loaded } = input.subject;
  const { notes = [], ...entry } = section.command!.json(section.compute(input));
  return { series: summary, ...entry, notes: [...loaded.notes, ...notes] };
}
