import { Problem } from "../core/problem";
import { change } from "./change";
import { compareSection } from "./compare";
import { diagnosis } from "./diagnosis";
import { episodes } from "./episodes";
import { explain } from "./explain";
import { outlook } from "./outlook";
import { returnLevels } from "./return-levels";
import type { Section } from "./section";
import { theta } from "./theta";

/** A line here puts a section in the panel, the report and the terminal, in this order. */
const OF_ONE_SERIES: Section[] = [episodes, outlook, returnLevels, explain, change, theta];

export const SECTIONS: Section[] = [...OF_ONE_SERIES, compareSection(OF_ONE_SERIES), diagnosis];

/** What a page must know of a section before it asks for it. */
export type SectionEntry = Pick<Section, "name" | "formerly" | "title" | "place" | "takesPeaks" | "needs">;

export const SECTION_ENTRIES: SectionEntry[] = SECTIONS.map(({ name, formerly, title, place, takesPeaks, needs }) => ({
  name,
  formerly,
  title,
  place,
  takesPeaks,
  needs,
}));

export function sectionNamed(wanted: string): Section {
  const section = SECTIONS.find(({ name, formerly }) => name === wanted || formerly?.includes(wanted));
  if (section) return section;
  const known = SECTIONS.map(({ name }) => name).join(", ");
  throw new Problem("usage", "bad-section", `There is no section "${wanted}". Choose from ${known}.`);
}
