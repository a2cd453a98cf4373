import type { Level } from "../../src/analysis/subject";
import { sizeText } from "../../src/display/statements";
import { Client } from "../shared/client";
import { button } from "../shared/controls";
import { fill, h, link } from "../shared/dom";
import { tell } from "../shared/host";
import { clustersSection } from "./clusters-section";
import { compareSection } from "./compare-section";
import { estimatesView } from "./estimates-view";
import { estimatorAdder } from "./estimator-adder";
import { headline } from "./headline";
import { levelControls } from "./level-controls";
import { meaningSection } from "./meaning-section";
import { guessList, noteItem, readingNotes } from "./notes";
import { PathSection } from "./path-section";
import { thetaSection } from "./theta-section";
import { toolbar } from "./toolbar";
import { ViewState } from "./view-state";

export function showAnalysisPage(): void {
  const file = h("div", { class: "gate" });
  const series = h("div", { class: "gate" });
  const results = h("div", { hidden: true });
  const client = new Client(file);
  const view = new ViewState(client);

  const tools = toolbar(client);
  const size = h("span", { class: "size" });
  const notes = h("div");
  const cautions = h("ul", { class: "notes" });
  const path = new PathSection(client, view, {
    title: "η against s",
    name: "path",
    shown: () => ({ estimators: client.request.estimators, focus: client.request.focus }),
  });
  const lead = headline(client, ({ automatic }) => path.showAutomatic(automatic));
  const levels = levelControls(client);
  const adder = estimatorAdder(client);
  const estimates = h("div");

  client.views.add({
    task: "cautions",
    args: () => client.about("level", "estimators"),
    show: (found) =>
      fill(
        cautions,
        found.map((note) => noteItem(note)),
      ),
    onRefusal: () => fill(cautions),
  });
  const clusters = clustersSection(client, view);
  const meaning = meaningSection(client, view);
  const theta = thetaSection(client, view);

  function showLevel(level: Level | undefined): void {
    for (const section of [path, theta.path]) section.showLevel(level);
    levels.show(level);
  }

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
      // The Column control already shows that guess.
      fill(notes, readingNotes(overview.notes.filter(({ code }) => code !== "default-column")));
      for (const section of [path, theta.path, clusters]) section.reset();
    },
    onRefusal: () => fill(size),
  });
  client.views.add({
    task: "estimates",
    element: estimates,
    args: () => client.about("level", "estimators", "focus", "confidence", "nullEta"),
    show(result) {
      fill(estimates, estimatesView(client, result, "estimates"));
      showLevel(result.level);
    },
    onRefusal: () => showLevel(undefined),
  });

  results.append(
    notes,
    lead.element,
    cautions,
    h("div", { class: "pair" }, path.element, lead.spans),
    levels.element,
    estimates,
    adder.element,
    clusters.element,
    meaning,
    theta.element,
    compareSection(client, view),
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
