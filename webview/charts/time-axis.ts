import type { Scale } from "chart.js";
import { utcTicks } from "d3-time";
import { timeText } from "../../src/core/wording";
import { axis, type Axis } from "./base";

const PIXELS_PER_TICK = 110;

/** Ticks at round dates in UTC, each label as short as all of them allow. */
export function timeAxis(title: string, min: number, max: number): Axis {
  let unneeded = /$/;
  return axis(title, {
    min,
    max,
    afterBuildTicks(scale: Scale) {
      const dates = utcTicks(
        new Date(scale.min),
        new Date(scale.max),
        Math.max(2, scale.chart.width / PIXELS_PER_TICK),
      );
      scale.ticks = dates.map((date) => ({ value: date.getTime() }));
      const endings = [/-01-01 00:00$/, /-01 00:00$/, / 00:00$/, /$/];
      unneeded = endings.find((ending) => scale.ticks.every(({ value }) => ending.test(timeText(value, true))))!;
    },
    ticks: { callback: (value) => timeText(Number(value), true).replace(unneeded, "") },
  });
}
