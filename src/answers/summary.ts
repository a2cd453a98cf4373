import type { Request } from "../analysis/session/request";
import type { Level } from "../analysis/session/subject";
import type { Note } from "../core/problem";
import { answerSentence, type Answer } from "../display/answer";
import { text, type Block } from "../display/blocks";
import { shownQuantity } from "../display/quantity";
import { intervalsCaption } from "../display/statements";
import type { Quantity } from "../input/types";
import { DECLARED, type Declared } from "../options";
import { takes, usesFor, wordsOf, type Use } from "../options/flags";
import type { Input, Section } from "../sections/section";
import { clusteringOf, type Clustering } from "./clustering";
import { firstLookAt } from "./first-look";
import { howBad, type HowBad } from "./how-bad";
import { whatFollows, type WhatFollows } from "./what-follows";

export interface Summary extends Omit<Clustering, "answer">, Pick<WhatFollows, "outlook">, Pick<HowBad, "worst"> {
  /** They make `estimate` and `outlook` give these figures. */
  options: string[];
  quantity: Quantity;
  level: Level | null;
  /** Its options do the same for `levels`. */
  design: HowBad["design"] & { options: string[] };
  answers: Answer[];
  notes: Note[];
}

export function summaryOf(input: Input): Summary {
  const { subject, request } = input;
  const { answer: first, ...clustering } = clusteringOf(input);
  const { answer: second, outlook } = whatFollows(input);
  const { answer: third, worst, design, cautions } = howBad(input);
  const level = clustering.episodes && subject.cut(request.level).level;
  // The level is named even where it is the default, which `levels` would take for its threshold.
  const levelUse: Use[] = level ? [[`--${request.level.by}`, String(request.level.value)]] : [];
  const followsLevel = typeof request.threshold === "string";
  const designUses = usesOf(request, (option) => takes("levels", option) && option.field !== "within");
  return {
    options: wordsOf([...usesOf(request, (option) => takes("estimate", option)), ...levelUse]),
    quantity: shownQuantity(subject.loaded, request),
    level,
    ...clustering,
    outlook,
    worst,
    design: { options: wordsOf([...designUses, ...(followsLevel ? levelUse : [])]), ...design },
    notes: [
      ...clustering.notes.filter(({ estimators }) => !estimators),
      ...cautions.slice(1).filter(({ code }) => !clustering.notes.some((note) => note.code === code)),
    ],
    answers: [first, second, third],
  };
}

function usesOf(request: Request, isWanted: (option: Declared) => boolean): Use[] {
  const stated = { ...request, transform: request.transform === "none" ? undefined : request.transform };
  return DECLARED.filter((option) => option.field !== "level" && isWanted(option)).flatMap((option) =>
    usesFor(stated, option),
  );
}

/** It has the form of a section, for its command. In the panel and the report it is the first screen. */
export const summary = {
  name: "summary",
  title: "Summary",
  needs: [],
  compute: summaryOf,
  present: ({ answers, notes, options, design }, { request }) => [
    ...answers.flatMap((answer): (Block | false)[] => [
      text(`${answer.title} ${answerSentence(answer)}`),
      !!answer.action && { kind: "action", label: answer.action.remedyLabel!, options: answer.action.remedy },
    ]),
    text(intervalsCaption(request.confidence)),
    { kind: "action", label: "For these figures from estimate and outlook", options },
    design.value !== null && { kind: "action", label: "From levels", options: design.options },
    { kind: "notes", notes },
  ],
  command: {
    name: "summary",
    description:
      "do extremes cluster, what follows one, and how bad can it get; it chooses each option that is not given",
    choose: firstLookAt,
    json: ({ answers, ...figures }) => ({ ...figures, sentences: answers.map(answerSentence) }),
  },
} satisfies Section<Summary>;
