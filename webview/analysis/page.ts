import { sizeText } from "../../src/display/statements";
import { PathView } from "../paths/path-view";
import { sectionsFor } from "../sections";
import { Client } from "../shared/client";
import { button } from "../shared/controls";
import { fill, h, link } from "../shared/dom";
import { tell } from "../shared/host";
import { ViewState } from "../shared/view-state";
import { answerCard, quietLine } from "./answers";
import { estimatesView } from "./estimates-view";
import { estimatorAdder } from "./estimator-adder";
import { firstNotes } from "./first-notes";
import { fitCharts } from "./fit-charts";
import { guessList } from "./guesses";
import { levelControls } from "./level-controls";
import { toolbar } from "./toolbar";
import { traceView } from "./trace-view";

export function showAnalysisPage(): void {
  const file = h("div", { class: "gate" });
  const series = h("div", { class: "gate" });
  const results = h("div", { hidden: true });
  const client = new Client(file);
  const view = new ViewState(client);

  const tools = toolbar(client);
  const size = h("span", { class: "size" });
  const [atLevel, inLimit] = [answerCard("level"), answerCard("limit")];
  const quiet = quietLine(client);
  const notes = firstNotes(client);
  const path = new PathView(client, view, {
    title: "η against s",
    name: "path",
    withEpisodes: true,
    asked: () => ({ estimators: client.request.estimators, focus: client.request.focus }),
  });
  const estimates = h("div");
  const paper = h("p", { class: "paper" });
  const adder = estimatorAdder(client);
  // The toolkit builds a control when it joins the page, so those below the charts wait for the first table.
  const showRest = (): void => {
    if (!rest.isConnected) results.append(rest);
  };

  client.views.add({
    task: "overview",
    element: series,
    essential: true,
    args: () => ({ ...client.about(), saved: client.state!.saved?.analysis }),
    show(overview) {
      results.hidden = false;
      size.textContent = sizeText(overview.series);
      tools.showPeriod(overview.period);
      adder.advise(overview.advisedBlockLengths);
      notes.showReading(overview.notes);
    },
    onRefusal: () => fill(size),
  });
  client.views.add({
    task: "estimates",
    element: atLevel.body,
    alsoDims: estimates,
    args: () => client.about("level", "quiet", "estimators", "focus", "confidence", "nullEta"),
    show(result) {
      showRest();
      atLevel.show(result.answer);
      quiet.show(result.answer.quiet);
      fill(estimates, estimatesView(client, result));
      client.level.set(result.level);
    },
    onRefusal() {
      showRest();
      quiet.show(undefined);
      fill(estimates);
      client.level.set(undefined);
    },
  });
  client.views.add({
    task: "limit",
    element: inLimit.body,
    args: () => client.about("quiet", "confidence"),
    show({ answer, automatic }) {
      inLimit.show(answer);
      path.figure.show({ automatic });
    },
  });
  client.views.add({ task: "paper", element: paper, args: () => client.about(), show: (text) => fill(paper, text) });

  const charts = h("div", { class: "first-charts" }, traceView(client), path.element);
  fitCharts(charts);
  atLevel.element.append(quiet.element);
  results.append(
    h("section", { class: "headline", "aria-label": "The answer" }, atLevel.element, inLimit.element),
    notes.element,
    charts,
  );
  const rest = h(
    "div",
    {},
    levelControls(client),
    estimates,
    paper,
    adder.element,
    sectionsFor(client, view, undefined),
  );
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
