import { sectionsFor } from "../sections";
import { Client } from "../shared/client";
import { button } from "../shared/controls";
import { h } from "../shared/dom";
import { tell } from "../shared/host";
import { ViewState } from "../shared/view-state";
import { readingSection } from "./reading";

export function showSidePage(): void {
  const client = new Client();
  const title = h("h1");
  const following = h(
    "div",
    { hidden: true },
    h("div", { class: "masthead" }, title),
    sectionsFor(client, new ViewState(client, ["diagnostics"]), "side"),
    readingSection(client),
  );
  const welcome = h(
    "div",
    { class: "stack", hidden: true },
    h("p", {}, "Right-click a CSV file and choose “Estimate upcrossings index”. Its diagnostics appear here."),
    button("Open sample", () => tell({ type: "openSample" }), "primary"),
  );
  document.body.append(h("main", {}, client.status.element, following, welcome));

  client.onChange(() => {
    title.textContent = [client.state!.fileName, client.request.column].filter(Boolean).join(" · ");
  });
  client.start((state) => {
    following.hidden = state === null;
    welcome.hidden = state !== null;
  });
}
