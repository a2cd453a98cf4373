import { DAY, HOUR, MINUTE, SECOND } from "../../../core/time";
import type { Times } from "../frame";

/** Clocks change on a quarter of an hour. */
const QUARTER = 15 * MINUTE;

/** Instants, with the times that a zone's clocks showed: Tokyo's Monday must not become Sunday. */
export function inZone(instants: Float64Array, zone: string): Times {
  if (/^(Etc\/)?UTC$/i.test(zone)) return { instants, written: instants };
  const offsetAt = offsetsOf(zone);
  // Asking is slow, and no clock changes and changes back within this span.
  const span = 7 * DAY;
  let [start, first, last] = [NaN, 0, 0];
  const written = new Float64Array(instants.length).fill(NaN);
  for (let row = 0; row < written.length; row++) {
    const time = instants[row];
    if (!(Math.abs(time) < 8e15)) continue;
    if (!(time >= start && time < start + span)) {
      start = Math.floor(time / span) * span;
      [first, last] = [offsetAt(start), offsetAt(start + span)];
    }
    written[row] = time + (first === last ? first : offsetAt(Math.floor(time / QUARTER) * QUARTER));
  }
  return { instants, written };
}

function offsetsOf(zone: string): (time: number) => number {
  const offsetIn = (text: string): number => {
    const [, sign = "+", hours = 0, minutes = 0, seconds = 0] = /([+-])(\d\d):(\d\d)(?::(\d\d))?$/.exec(text) ?? [];
    return Number(`${sign}1`) * (Number(hours) * HOUR + Number(minutes) * MINUTE + Number(seconds) * SECOND);
  };
  try {
    const format = new Intl.DateTimeFormat("en", {
      timeZone: zone.replace(/^dateutil\//, ""),
      timeZoneName: "longOffset",
    });
    const known = new Map<number, number>();
    return (time) => known.get(time) ?? (known.set(time, offsetIn(format.format(time))).get(time) as number);
  } catch {
    return () => offsetIn(zone);
  }
}
