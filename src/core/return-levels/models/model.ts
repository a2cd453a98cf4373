import type { Law } from "../fit";
import type { Parameters } from "../shape";
import type { Slicer } from "../slices";

/** Three statistics that move as a location, a scale and a shape do. */
export interface Moments {
  centre: number;
  spread: number;
  skew: number;
}

/** A family of laws. The parts that it has decide which methods can fit it. */
export interface Model {
  /** In a menu. */
  label: string;
  /** In a sentence. */
  law: string;
  /** In a table or a legend. */
  short: string;
  takes: "peaks" | "yearly";
  /** Its parameters are those of log₁₀ of the values. */
  isLogarithmic?: boolean;
  /** The least and greatest shape that a bootstrap tries. Absent: the shape is 0. */
  shapes?: [number, number];
  /** The law with location 0 and scale 1. */
  standard(shape: number): Law;
  /** Stands in for the standard level in a bootstrap, where that is slow. */
  roughLevel?: (shape: number) => Law["level"];
  slicer?: Slicer;
  fromLMoments?: (moments: Moments) => Parameters;
  fromMoments?: (moments: Moments) => Parameters;
}
