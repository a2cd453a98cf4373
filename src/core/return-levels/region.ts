import { maximumOverGrid } from "../solve/maximum";
import { edgeFrom, rootBetween } from "../solve/root";
import type { Side } from "./fit";
import type { Profile } from "./likelihood";
import { AT_LIMIT, bend, GREATEST_SHAPE, straighten } from "./shape";
import { STEEPEST_SLOPE, type Slice } from "./slices";

export type Span = [low: number, high: number];

/** The part of a slice that lies in the region. */
interface Chord {
  slice: Slice;
  slopes: Span;
}

const EDGE_TOLERANCE = 1e-10;
/** An error in the angle is squared in the result, except at a corner of the region, where it is not. */
const ANGLE_TOLERANCE = 1e-5;
const anglesIn = (steps: number): number[] => Array.from({ length: steps + 1 }, (_, i) => (Math.PI * i) / steps);
/** Across slices the outline can have several bulges. Within one it is convex. */
const ANGLES_ACROSS = anglesIn(12);
const ANGLES_WITHIN = anglesIn(2);

/** As a function of this angle, the outline of an oval is smooth even at its tips. */
export function along([low, high]: Span, angle: number): number {
  return low + ((high - low) * (1 - Math.cos(angle))) / 2;
}

/**
 * Every model whose log-likelihood is within `depth`, which is c²/2, of the greatest. The least and greatest value of anything over it
 * are the ends of that thing's profile-likelihood interval.
 */
export class Region {
  private readonly floor: number;
  /** The stretches of t that it covers. There is one, unless the likelihood has a second peak. */
  private readonly pieces: Span[] = [];
  private readonly gridChords = new Map<number, Chord>();
  private knownReach: boolean | undefined;

  constructor(
    private readonly profile: Profile,
    depth: number,
  ) {
    const { scan, top, likelihood } = profile;
    const floor = (this.floor = top.value - depth);
    const edge = (inside: number, outside: number): number =>
      scan[outside] === undefined || scan[inside].value === floor
        ? scan[inside].x
        : rootBetween((t) => likelihood.profile(t) - floor, scan[inside].x, scan[outside].x, EDGE_TOLERANCE);
    for (let first = 0, last = 0; first < scan.length; first = ++last) {
      if (scan[first].value < floor) continue;
      while (scan[last + 1]?.value >= floor) last++;
      this.pieces.push([edge(first, first - 1), edge(last, last + 1)]);
    }
    for (const t of this.pieces.flatMap((piece) => ANGLES_ACROSS.map((angle) => along(piece, angle)))) {
      this.gridChords.set(t, this.chordAt(t));
    }
  }

  /** Whether it reaches the greatest shape. */
  get isOpen(): boolean {
    return (this.knownReach ??=
      this.extreme(1, ({ slice, slopes }) => slice.curvature / slopes[0]) > GREATEST_SHAPE - AT_LIMIT);
  }

  shape(side: Side): number {
    return this.extreme(side, ({ slice, slopes }) => slice.curvature / slopes[side * slice.curvature > 0 ? 0 : 1]);
  }

  /** The least or greatest level at the reduced level L. */
  level(reduced: number, side: Side): number {
    const { origin, unit } = this.profile.likelihood;
    const y = this.extreme(side, (chord) => {
      const v = this.within(chord, side, side, (slope, offset) => (reduced + offset) / slope);
      return bend(v, chord.slice.curvature);
    });
    return origin + unit * y;
  }

  /** The least or greatest reduced level of a value. It is +∞ for a model that ends at or below the value. */
  reduced(value: number, side: Side): number {
    const { likelihood, scan } = this.profile;
    const y = (value - likelihood.origin) / likelihood.unit;
    // The first point of the scan stands for the model that ends at the largest value.
    if (side === 1 && y >= 1 && scan.length > 1 && this.pieces[0][0] === scan[0].x) return Infinity;
    return this.extreme(side, (chord) => {
      const v = straighten(y, chord.slice.curvature);
      return Number.isFinite(v) ? this.within(chord, side, -side, (slope, offset) => slope * v - offset) : v;
    });
  }

  private extreme(side: Side, within: (chord: Chord) => number): number {
    const found = this.pieces.map((piece) => {
      const objective = (angle: number): number => {
        const t = along(piece, angle);
        return side * within(this.gridChords.get(t) ?? this.chordAt(t));
      };
      return piece[0] === piece[1] ? objective(0) : maximumOverGrid(objective, ANGLES_ACROSS, ANGLE_TOLERANCE).value;
    });
    return side * Math.max(...found);
  }

  /** The extreme over a chord of a quantity that is helped by moving the offset in the given direction. */
  private within(
    { slice, slopes }: Chord,
    side: Side,
    direction: number,
    quantity: (slope: number, offset: number) => number,
  ): number {
    if (this.profile.likelihood.model.takes === "peaks")
      return side * Math.max(side * quantity(slopes[0], 0), side * quantity(slopes[1], 0));
    const objective = (angle: number): number => {
      const { slope, offset, logLikelihood } = slice.at(along(slopes, angle));
      const slack = (logLikelihood - this.floor) / this.profile.likelihood.size;
      return side * quantity(slope, offset + offsetRoom(slack, direction));
    };
    return side * maximumOverGrid(objective, ANGLES_WITHIN, ANGLE_TOLERANCE).value;
  }

  private chordAt(t: number): Chord {
    const slice = this.profile.likelihood.slice(t);
    const { slope, logLikelihood } = slice.best;
    const slack = logLikelihood - this.floor;
    if (slack <= 0) return { slice, slopes: [slope, slope] };
    const above = (other: number): number => slice.at(other).logLikelihood - this.floor;
    const step = slope * Math.sqrt((2 * slack) / this.profile.likelihood.size);
    const edge = (side: Side, limit: number): number =>
      edgeFrom(above, slope, side * step, limit, EDGE_TOLERANCE * slope, slack) ?? limit;
    return { slice, slopes: [edge(-1, slice.leastSlope), edge(1, STEEPEST_SLOPE)] };
  }
}

/** How far the offset can move from its best at this cost per value: the δ of that sign with exp(δ) − 1 − δ = slack. */
function offsetRoom(slack: number, direction: number): number {
  if (slack <= 0) return 0;
  const beyond = direction * (Math.sqrt(2 * slack) + slack);
  return rootBetween((shift) => Math.expm1(shift) - shift - slack, 0, 2 * beyond, EDGE_TOLERANCE);
}
