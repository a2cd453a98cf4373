import type { Curves, Window } from "../../src/analysis/plots/curves";
import type { Request } from "../../src/analysis/session/request";
import type { ArgsOf } from "../../src/worker/contract";
import type { Client } from "../shared/client";
import { h } from "../shared/dom";
import type { Range } from "../shared/figure";
import { scaleSwitch } from "../shared/scale-switch";
import { exportLink } from "../shared/table-view";
import type { ViewState } from "../shared/view-state";
import { PathFigure } from "./path-figure";

export interface PathOptions {
  title: string;
  name: string;
  /** The estimators and the chosen one; null while the chart is not wanted. */
  asked(): Pick<Request, "estimators" | "focus"> | null;
  /** Puts the episodes before them. */
  withEpisodes?: boolean;
  /** Waits until the first screen is complete. */
  late?: boolean;
}

/** Asks for the curves and the band of the part of the s axis on screen. */
export class PathView {
  readonly element = h("div", { class: "path" });
  readonly figure: PathFigure;
  private range: Range | undefined;

  constructor(client: Client, view: ViewState, options: PathOptions) {
    const { title, name, late } = options;
    const scales = scaleSwitch(
      () => view.axis,
      (axis) => (view.axis = axis),
    );
    const numbers = h("span");
    const onZoom = (range: Range | undefined): void => {
      this.range = range;
      client.views.refresh();
    };
    this.figure = new PathFigure({ title, name, tools: [scales.element, numbers], onZoom }, (s) => client.moveLevel(s));
    this.element.append(this.figure.element);
    client.level.follow((level) => this.figure.showLevel(level));
    client.views.onNewSeries(() => {
      this.figure.show({ curves: undefined, band: undefined, automatic: undefined });
      if (this.range) this.figure.zoomTo(undefined);
      awaitsEpisodes = options.withEpisodes;
    });

    const args = (fields: Partial<Request> | null): { request: Partial<Request>; window: Window } | null =>
      fields && {
        request: { ...client.about("quiet", "confidence").request, ...fields },
        window: { axis: view.axis, range: this.range },
      };
    const curvesArgs = (withEpisodes: boolean | undefined): ArgsOf<"curves"> | null => {
      const asked = options.asked();
      const plain = args(asked && { estimators: asked.estimators });
      return plain && { ...plain, withEpisodes };
    };
    const show = (curves: Curves): void => {
      const estimators = curves.curves.map(({ estimator }) => estimator);
      numbers.replaceChildren(exportLink(`the numbers behind “${title}”`, { kind: "curves", estimators }, "CSV"));
      scales.update();
      const firstStroke = awaitsEpisodes ? 1 : 0;
      this.figure.show({ curves, scale: view.axis, trueEta: client.request.trueEta, firstStroke });
      awaitsEpisodes = false;
    };

    // The episodes wait for the quiet time, so a series' first curves are drawn without them.
    let awaitsEpisodes = options.withEpisodes;
    const { element } = this;
    client.views.add(
      {
        task: "curves",
        args: () => (awaitsEpisodes ? curvesArgs(false) : null),
        show,
        onRefusal: () => (awaitsEpisodes = false),
      },
      "firstCurves",
    );
    client.views.add(
      { task: "curves", element, args: () => curvesArgs(options.withEpisodes), show },
      late ? "last" : "curves",
    );
    client.views.add(
      { task: "band", args: () => args(options.asked()), show: (band) => this.figure.show({ band }) },
      late ? "last" : "band",
    );
  }
}
