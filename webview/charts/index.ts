import type { Chart } from "../../src/display/charts";
import { barsChart } from "./bars-chart";
import type { ChartSpec } from "./base";
import { heatChart } from "./heat-chart";
import { intervalsChart, intervalsHeight } from "./intervals-chart";
import { pathChart } from "./path-chart";
import { plotChart } from "./plot-chart";
import { traceChart } from "./trace-chart";

export function specOf(chart: Chart): ChartSpec {
  switch (chart.kind) {
    case "plot":
      return plotChart(chart);
    case "bars":
      return barsChart(chart);
    case "intervals":
      return intervalsChart(chart);
    case "path":
      return pathChart(chart);
    case "trace":
      return traceChart(chart.trace);
    case "heat":
      return heatChart(chart.diagnosis, chart.k);
  }
}

/** As a style. Empty where the style sheet decides. */
export function heightOf(chart: Chart): string {
  return chart.kind === "intervals" ? `${intervalsHeight(chart)}px` : "";
}
