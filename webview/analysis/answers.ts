import type { Clustering } from "../../src/answers/clustering";
import type { Answer } from "../../src/display/answer";
import { intervalsCaption } from "../../src/display/statements";
import { DECLARED, type Field } from "../../src/options";
import { DESIGN_CHOICES, EPISODE_CHOICES } from "../../src/options/choices";
import type { Client } from "../shared/client";
import { fill, h, link, type Child } from "../shared/dom";
import { quietLine } from "./quiet-line";

const HINTS = {
  cluster:
    "η, the upcrossings index, is one over the mean number of crossings in an episode. It counts two episodes that meet by chance as two, where the list has one.",
  follows:
    "The share of the times that the series came back from beyond the level, and then crossed it again so soon. See Outlook, below.",
  worst: "The value that is passed once in that many years, on average. See Return levels, below.",
};
const OF_LEVELS = DECLARED.filter(({ commands }) => commands?.includes("levels")).map(({ field }) => field);

interface Card {
  element: HTMLElement;
  /** Gives way to a refusal, where the rest of the card stays. */
  body: HTMLElement;
  show(answer: Answer | undefined): void;
}

/** The three answers, with the choices that they rest on. The cards hold their places while they wait. */
export function answerCards(client: Client, onNotes: (notes: Clustering["notes"]) => void): HTMLElement {
  const quiet = quietLine(client);
  const cluster = answerCard(client, "cluster", "Do extremes cluster?", quiet.element);
  const follows = answerCard(client, "follows", "What follows one?");
  const worst = answerCard(client, "worst", "How bad can it get?");
  // The level of η decides a return level only where the threshold is told to follow it.
  const ofDesign = (): Field[] => [
    ...OF_LEVELS,
    ...(["quiet", "confidence"] as const),
    ...(typeof client.request.threshold === "string" ? (["level"] as const) : []),
  ];

  client.choose("episodeChoices", EPISODE_CHOICES, () => ["horizon", "confidence"]);
  client.choose("designChoices", DESIGN_CHOICES, ofDesign);
  client.views.add({
    task: "clustering",
    element: cluster.body,
    args: () => client.about("level", "quiet", "estimators", "confidence"),
    show({ answer, notes }) {
      cluster.show(answer);
      quiet.show(answer.quiet);
      onNotes(notes);
    },
    onRefusal() {
      cluster.show(undefined);
      quiet.show(undefined);
      onNotes([]);
    },
  });
  client.views.add({
    task: "whatFollows",
    element: follows.body,
    args: () => client.about("level", "within", "horizon", "confidence"),
    show: (answer) => follows.show(answer),
  });
  client.views.add({
    task: "howBad",
    element: worst.body,
    args: () => client.about(...ofDesign()),
    show: (answer) => worst.show(answer),
  });
  return h(
    "section",
    { class: "headline", "aria-label": "The answers" },
    cluster.element,
    follows.element,
    worst.element,
  );
}

function answerCard(client: Client, name: keyof typeof HINTS, title: string, middle?: HTMLElement): Card {
  const [opening, ending] = [h("div"), h("p", { class: "closing" })];
  const body = h("div", { "aria-live": "polite" }, opening, !middle && ending);
  return {
    element: h("div", { class: `answer answer-${name}` }, h("h2", {}, title), body, middle && [middle, ending]),
    body,
    show(answer) {
      const { lead, aside, sentences = [], closing = [], action } = answer ?? {};
      const hint = `${HINTS[name]} ${intervalsCaption(client.request.confidence)}`;
      fill(
        opening,
        lead &&
          h("p", { class: "result", title: hint }, h("strong", {}, lead), " ", h("span", {}, unbroken(aside ?? ""))),
        sentences.length > 0 && h("p", {}, unbroken(sentences.join(" "))),
      );
      const step = action && link(action.remedyLabel, () => client.addOptions(action.remedy), { class: "link remedy" });
      fill(ending, unbroken(closing.join(" ")), step && [" ", step]);
      // The benchmark reads when each card first had its answer.
      if (lead && performance.getEntriesByName(name).length === 0) performance.mark(name);
    },
  };
}

/** A line does not break inside an interval, a date or a value of η. */
function unbroken(text: string): Child {
  return text
    .split(/(\([^()]{1,28}\)|η = [\d.]+|\d{4}-\d\d-\d\d)/)
    .map((part, i) => (i % 2 === 0 ? part : h("span", { class: "unbroken" }, part)));
}
