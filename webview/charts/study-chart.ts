import { grouped, rounded } from "../../src/core/wording";
import type { StudyResult } from "../../src/study/result";
import { axis, countAxis, guide, lineChart, pointsOf, type ChartSpec } from "./base";
import { strokeOf } from "./theme";

/** An estimator without a cap soars at the lowest levels, which would flatten every other curve. */
const HIGHEST_SHOWN = { mean: 1.2, rmse: 0.8 };

export function studyChart(
  { curves = [], n, eta }: StudyResult,
  figure: "mean" | "rmse",
  scale: "log" | "linear",
): ChartSpec {
  const soars = curves.some((curve) => curve[figure].some((value) => value !== null && value > HIGHEST_SHOWN[figure]));
  return (theme) =>
    lineChart(theme, {
      lines: curves.map((curve, i) => ({
        label: curve.estimator,
        data: pointsOf(curve.s, curve[figure]),
        ...strokeOf(theme, i),
        borderWidth: 1.8,
      })),
      x: countAxis("s, the number of values above the level", scale, 1, n - 1),
      y: axis(figure === "mean" ? "Mean estimate" : "RMSE", { min: 0, max: soars ? HIGHEST_SHOWN[figure] : undefined }),
      guides: figure === "mean" && eta !== null ? [guide(theme, "y", eta, `true η = ${rounded(eta)}`)] : [],
      tooltip: ({ x, y }, label) => `${label} at s = ${grouped(x!)}: ${y!.toFixed(4)}`,
    });
}
