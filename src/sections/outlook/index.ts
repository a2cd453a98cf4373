import { text } from "../../display/blocks";
import { levelInWords } from "../../display/statements";
import { momentOf } from "../../series/time/steps";
import type { Section } from "../section";
import { afterChart, afterCurve, backtestChart, historyChart, seriesChart } from "./charts";
import { horizonText } from "./horizon";
import { outlookOf, type Outlook } from "./result";
import { afterText, dangerText, nowText, skillText } from "./sentences";

export const outlook = {
  name: "outlook",
  formerly: ["meaning"],
  title: "Outlook",
  // The last two only shade the episodes in the chart of the series.
  needs: ["level", "within", "horizon", "confidence", "quiet", "clusterBy"],
  compute: outlookOf,
  present(result, { subject, request }) {
    const { now, backtest, cycles, notes } = result;
    const placeholder = horizonText(subject.loaded, result.horizon);
    const controls = { kind: "controls" as const, controls: [{ flag: "--within", placeholder, size: 14 }] };
    if (now.chance === null) return [controls, text(now.reason!, "refusal")];
    const curve = afterCurve(result);
    return [
      controls,
      text(afterText(result, levelInWords(result.level, request, subject.loaded), request), "lead"),
      curve.length > 0 && text(dangerText(result, curve)),
      curve.length > 1 && afterChart(result, curve),
      text(nowText(result), "lead"),
      ...(backtest.skilful || cycles.length > 0 ? [seriesChart(subject, request), historyChart(result)] : []),
      text(skillText(result)),
      backtest.skill !== null && backtestChart(result),
      notes.length > 0 && { kind: "notes", notes },
    ];
  },
  command: {
    name: "outlook",
    description: "the chance of another crossing soon",
    json: ({ level, horizon, horizonTime, after, now, backtest, notes }) => ({
      level,
      horizon,
      horizonTime,
      after,
      now,
      backtest,
      notes,
    }),
    csv: {
      flag: "--backtest",
      help: "print each forecast of the backtest, as CSV",
      keys: ["index", "time", "chance", "usual", "outcome"],
      rows({ backtest: { reason }, notes, evidence: { subject, forecasts } }) {
        const { positions, chances, usuals, outcomes } = forecasts;
        return {
          count: positions.length,
          line: (i) =>
            `${positions[i] + 1},${momentOf(subject.loaded, positions[i])},${chances[i]},${usuals[i]},${outcomes[i]}`,
          notes: reason === null ? notes : [...notes, { code: "no-skill-figure", message: reason }],
        };
      },
    },
  },
} satisfies Section<Outlook>;
