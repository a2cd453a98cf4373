import type { StoredAnalysis } from "../../src/protocol";
import type { Client } from "./client";
import { h, type Child } from "./dom";
import { storage } from "./host";

/** How the panel is arranged. It is stored with the request, so that a reload restores both. */
export class ViewState {
  private readonly view: StoredAnalysis["view"];

  /** `open` names the sections that are open at first. */
  constructor(
    private readonly client: Client,
    open: string[] = [],
  ) {
    this.view = { open, ...(storage.read() as Partial<StoredAnalysis> | undefined)?.view };
    client.onChange(() => this.store());
  }

  get axis(): "log" | "linear" {
    return this.view.axis ?? this.client.state?.defaultAxis ?? "log";
  }

  set axis(axis: "log" | "linear") {
    this.view.axis = axis;
    this.store();
    this.client.views.refresh();
  }

  /** A section that was stored open under an earlier name stays open. */
  rename(formerly: string[], name: string): void {
    this.view.open = this.view.open.map((stored) => (formerly.includes(stored) ? name : stored));
  }

  /** A part of the panel that is computed only while it is open. */
  section(name: string, title: string, ...content: Child[]): HTMLDetailsElement {
    const summary = h("summary", {}, h("h2", {}, title));
    const element = h<HTMLDetailsElement>(
      "details",
      { id: name, open: this.view.open.includes(name) },
      summary,
      content,
    );
    element.addEventListener("toggle", () => {
      this.view.open = [...this.view.open.filter((other) => other !== name), ...(element.open ? [name] : [])];
      this.store();
      this.client.views.refresh();
    });
    return element;
  }

  private store(): void {
    if (!this.client.state) return;
    const { uri, request, open } = this.client.state;
    storage.write({ format: 1, uri, request, open, view: this.view } satisfies StoredAnalysis);
  }
}
