import type { Verdict } from "../../src/core/automatic/types";
import { sentencesOf } from "../../src/display/answer";
import { titled } from "../../src/display/quantity";
import { sizeText, VERDICT_NAMES } from "../../src/display/statements";
import type { Field } from "../../src/options";
import { PathView } from "../paths/path-view";
import { sectionsFor } from "../sections";
import { Client } from "../shared/client";
import { button } from "../shared/controls";
import { fill, h, link } from "../shared/dom";
import { tell } from "../shared/host";
import { ViewState } from "../shared/view-state";
import { answerCards } from "./answers";
import { estimatesView } from "./estimates-view";
import { estimatorAdder } from "./estimator-adder";
import { firstNotes } from "./first-notes";
import { fitCharts } from "./fit-charts";
import { guessList } from "./guesses";
import { levelControls } from "./level-controls";
import { toolbar } from "./toolbar";
import { traceView } from "./trace-view";

const VERDICT_HINTS: Record<Verdict, string> = {
  settled: "The answer holds still when the quiet time or the level changes.",
  sensitive: "The answer keeps moving with the quiet time or with the level, so no one number tells it all.",
  insufficient: "There are too few upcrossings for an estimate.",
};

export function showAnalysisPage(): void {
  const file = h("div", { class: "gate" });
  const series = h("div", { class: "gate" });
  const results = h("div", { hidden: true });
  const client = new Client(file);
  const view = new ViewState(client);

  const tools = toolbar(client);
  const size = h("span", { class: "size" });
  const notes = firstNotes(client);
  const path = new PathView(client, view, {
    title: "η against s",
    name: "path",
    withEpisodes: true,
    asked: () => (client.isPeakList ? null : { estimators: client.request.estimators, focus: client.request.focus }),
  });
  const estimates = h("div");
  const limit = h("p", { class: "limit" });
  const paper = h("p", { class: "paper" });
  const adder = estimatorAdder(client);
  // The toolkit builds a control when it joins the page, so those below the charts wait for the first table.
  const showRest = (): void => {
    if (!rest.isConnected) results.append(rest);
  };
  const about = (...fields: Field[]): ReturnType<Client["about"]> | null =>
    client.isPeakList ? null : client.about(...fields);

  client.views.add({
    task: "overview",
    element: series,
    essential: true,
    args: () => ({ ...client.about(), saved: client.state!.saved?.analysis }),
    show(overview) {
      results.hidden = false;
      const wasPeakList = client.isPeakList;
      charts.hidden = evidence.hidden = client.isPeakList = overview.isPeakList;
      results.classList.toggle("peak-list", client.isPeakList);
      if (client.isPeakList) showRest();
      if (client.isPeakList !== wasPeakList) client.notify();
      size.textContent = [titled(overview.quantity), sizeText(overview.series)].join(" · ");
      tools.showPeriod(overview.period);
      adder.advise(overview.advisedBlockLengths);
      // That the rows are taken for peaks is a guess, and decides all that is shown.
      notes.showReading(overview.notes.filter(({ warning, remedy }) => warning || remedy?.[0] === "--peaks"));
    },
    onRefusal: () => fill(size),
  });
  client.views.add({
    task: "estimates",
    element: estimates,
    args: () => about("level", "quiet", "estimators", "focus", "confidence", "nullEta"),
    show(result) {
      showRest();
      fill(estimates, estimatesView(client, result, notes.ofEstimators));
      client.level.set(result.level);
    },
    onRefusal() {
      showRest();
      // The first answer has the same refusal.
      fill(estimates);
      client.level.set(undefined);
    },
  });
  client.views.add({
    task: "limit",
    element: limit,
    args: () => about("quiet", "confidence"),
    show({ answer, automatic, drawn }) {
      const { title, lead, aside } = answer;
      const verdict = h(
        "span",
        { class: `verdict ${automatic.verdict}`, title: VERDICT_HINTS[automatic.verdict] },
        VERDICT_NAMES[automatic.verdict],
      );
      fill(
        limit,
        h("b", {}, `${title}: ${lead}`),
        aside && ` (${aside})`,
        " ",
        verdict,
        " ",
        sentencesOf(answer).join(" "),
      );
      path.figure.show({ automatic: drawn });
    },
  });
  client.views.add({ task: "paper", element: paper, args: () => about(), show: (text) => fill(paper, text) });

  const charts = h("div", { class: "first-charts" }, traceView(client), path.element);
  fitCharts(charts);
  results.append(
    answerCards(client, (cautions) => notes.showCautions(cautions)),
    notes.element,
    charts,
  );
  const evidence = h("div", {}, levelControls(client), estimates, limit, paper, adder.element);
  const rest = h("div", {}, evidence, sectionsFor(client, view, undefined));
  series.append(results);
  file.append(tools.element, guessList(client), series);
  const title = h("h1");
  const header = h(
    "div",
    { class: "masthead" },
    title,
    size,
    link("Diagnostics, and how the file was read", () => tell({ type: "showDiagnostics" })),
    button("Export…", () => tell({ type: "export", what: { kind: "menu" } })),
  );
  const content = h("div", { hidden: true }, header, file);
  document.body.append(h("main", {}, client.status.element, content));

  client.start((state) => {
    content.hidden = state === null;
    title.textContent = state?.fileName ?? "";
  });
}
