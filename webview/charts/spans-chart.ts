import type { Spans } from "../../src/analysis/headline";
import { axis, bandLines, countAxis, guide, lineChart, pointsOf, type ChartSpec } from "./base";

export function spansChart({ estimates, chosenK }: Spans): ChartSpec {
  const [k, value, lower, upper] = (["k", "value", "lower", "upper"] as const).map((field) =>
    estimates.map((estimate) => estimate[field]),
  );
  return (theme) => {
    const colour = theme.palette[1];
    return lineChart(theme, {
      lines: [
        { data: pointsOf(k, value), borderColor: colour, backgroundColor: colour, borderWidth: 2, pointRadius: 2.5 },
        ...bandLines(k, lower, upper, colour),
      ],
      x: countAxis("k, in steps", "log", k[0], k[k.length - 1]),
      y: axis("η", { min: 0, max: 1.05, ticks: { includeBounds: false } }),
      guides: chosenK === null ? [] : [guide(theme, "x", chosenK, `k = ${chosenK}`)],
      tooltip({ x }) {
        const i = k.indexOf(x!);
        return `k = ${x}: η = ${value[i].toFixed(2)} (${lower[i].toFixed(2)} – ${upper[i].toFixed(2)})`;
      },
    });
  };
}
