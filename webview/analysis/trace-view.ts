import type { Trace } from "../../src/analysis/plots/trace";
import { measured } from "../../src/core/wording";
import { TRACE_TITLE } from "../../src/display/statements";
import { traceChart } from "../charts/trace-chart";
import type { Client } from "../shared/client";
import { h } from "../shared/dom";
import { Figure, type Range } from "../shared/figure";
import { LevelLine, type Ruler } from "../shared/level-line";
import { scaleSwitch } from "../shared/scale-switch";
import { exportLink } from "../shared/table-view";

/** The series itself, with its episodes shaded and a level that can be dragged. */
export function traceView(client: Client): HTMLElement {
  let range: Range | undefined;
  let trace: Trace;
  let scale: "log" | "linear" | undefined;
  const draw = (): void => figure.draw(traceChart(trace, range, trace.scale && scale), trace.extent);
  const scales = scaleSwitch(
    () => scale ?? trace.scale ?? "linear",
    (chosen) => {
      scale = chosen;
      draw();
    },
    "The axis of the values",
  );
  const figure = new Figure({
    title: TRACE_TITLE,
    name: "series",
    hint: "Where there is room, dots mark the upcrossings.",
    tools: [scales.element, exportLink("the series as it is analysed", { kind: "series" }, "CSV")],
    onLayout: () => line.place(),
    onZoom(zoomed) {
      range = zoomed;
      client.views.refresh();
    },
  });
  const nearest = (list: ArrayLike<number>, wanted: number): number =>
    Array.from(list).reduce(
      (best, value, i) => (Math.abs(value - wanted) < Math.abs(list[best] - wanted) ? i : best),
      0,
    );
  const ruler: Ruler = {
    axis: "y",
    valueAt: (s) => trace.rungs.y[nearest(trace.rungs.x, s)],
    topAt: (value) => trace.rungs.x[nearest(trace.rungs.y, value)],
    label: (s) => (trace.movingLevel ? "level" : measured(ruler.valueAt(s))),
    ascends: () => trace.rungs.y.at(-1)! > trace.rungs.y[0],
  };
  const line = new LevelLine(figure, ruler, (s) => client.moveLevel(s));

  const element = h("div", { class: "trace" }, figure.element);
  client.views.onNewSeries(() => range && figure.zoomTo(undefined));
  client.views.add({
    task: "trace",
    element,
    args: () => (client.isPeakList ? null : { ...client.about("level", "quiet", "clusterBy", "confidence"), range }),
    show(result) {
      trace = result;
      line.setLargest(trace.n - 1);
      line.element.classList.toggle("handle-only", trace.movingLevel);
      scales.element.hidden = trace.scale === null;
      scales.update();
      draw();
      line.show(trace.s);
    },
  });
  return element;
}
