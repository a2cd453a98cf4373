import type { Request } from "../analysis/session/request";
import type { Session } from "../analysis/session/session";
import { quoted } from "../core/wording";
import type { Field } from "../options";
import { CHOICES, type Choice } from "../options/choices";
import type { Input } from "../sections/section";
import { episodeChoices } from "./episode-choices";
import { designChoices } from "./how-bad";
import { choicesFor } from "./series-choices";

/** The request with every open option chosen. The panel takes the same steps one at a time, to show each sooner. */
export function settled(input: Input, open: readonly Choice[]): Request {
  const request = { ...input.request, ...episodeChoices(input, open) };
  return { ...request, ...designChoices({ ...input, request }, open) };
}

/** For a call, which leaves to the first look each option that it does not give. The guesses join the series' notes. */
export function firstLookAt(session: Session, wish: Request, given: readonly Field[], group: string | null): Input {
  const open = CHOICES.filter((choice) => !given.includes(choice));
  const { request, guesses, columns } = choicesFor(session, wish, open);
  const subject = session.passingSubject(request, group);
  const isGuessed = wish.column === undefined && columns.filter(({ role }) => role === "value").length > 1;
  const message = `No column was named, so ${quoted(subject.loaded.column)} is analysed.`;
  subject.loaded.notes.unshift(...(isGuessed ? [{ code: "default-column", message }] : []), ...guesses);
  return { session, subject, request: settled({ session, subject, request }, open) };
}
