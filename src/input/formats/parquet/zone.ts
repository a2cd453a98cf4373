import { DAY, HOUR, MINUTE, SECOND } from "../../../core/time";
import type { Times } from "../frame";

/** Instants, with the times that a zone's clocks showed: Tokyo's Monday must not become Sunday. */
export function inZone(instants: Float64Array, zone: string): Times {
  if (/^(Etc\/)?UTC$/i.test(zone)) return { instants, written: instants };
  const offsetAt = offsetsOf(zone);
  // Asking is slow, and no clock changes and changes back within this span.
  const span = 7 * DAY;
  let [start, first, last] = [NaN, 0, 0];
  const written = instants.map((time) => {
    if (!(Math.abs(time) < 8e15)) return NaN;
    const own = Math.floor(time / span) * span;
    if (own !== start) [start, first, last] = [own, offsetAt(own), offsetAt(own + span)];
    return time + (first === last ? first : offsetAt(Math.floor(time / MINUTE) * MINUTE));
  });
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
