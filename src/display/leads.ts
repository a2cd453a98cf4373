import type { Note } from "../core/problem";

/** What a section says on the first screen. It takes the place of the notes with the codes in `replaces`. */
export type Lead = Note & { replaces?: string[] };

export function withLeads(notes: Note[], leads: Lead[]): Note[] {
  const replaced = leads.flatMap(({ replaces = [] }) => replaces);
  return [
    ...leads.map((lead) => ({ ...lead, replaces: undefined })),
    ...notes.filter(({ code }) => !replaced.includes(code)),
  ];
}
