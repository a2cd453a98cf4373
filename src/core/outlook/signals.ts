import type { Inputs } from "./inputs";
import type { Question } from "./question";

/** Twice the calendar's, since these inputs are many and alike. */
const RIDGE = 8;
/** A high score beyond this, which one value in seven has, counts as stormy. */
const STORMY = 2;
const [HIGH, LOW] = [0, 1];

/**
 * Moving averages of how far a score lies `beyond` a bar. Half-lives are in horizons, and `floor` keeps the logarithm
 * of a calm time finite.
 */
const AVERAGES = [
  ...[1 / 8, 1 / 2, 2, 8].map((halfLife) => ({ side: HIGH, beyond: 0, halfLife, floor: 0 })),
  ...[1, 8].map((halfLife) => ({ side: LOW, beyond: 0, halfLife, floor: 0 })),
  { side: HIGH, beyond: STORMY, halfLife: 1, floor: 0.04 },
].map((average) => ({ ...average, mean: Math.exp(-average.beyond) }));
/** In horizons: the calm that is supposed before the record, which is the mean time between crossings, and the longest that counts. */
const [FIRST_CALM, LONGEST_CALM] = [5, 20];

/**
 * What the recent values say at each step, on the scale of their ranks among the first `known` values.
 * It walks forward through the series, and starts again when asked for an earlier position.
 */
export class Signals implements Inputs {
  readonly ridges = Array<number>(4 + AVERAGES.length).fill(RIDGE);
  private readonly scores: Float32Array;
  private readonly rates: Float64Array;
  private readonly averages = new Float64Array(AVERAGES.length);
  /** The first position that has not been taken in, and the segment of the one before. */
  private next = 0;
  private segment = 0;
  /** The steps since the last exceedance. */
  private calm = 0;

  constructor(
    private readonly question: Question,
    known: number,
  ) {
    this.scores = question.scoresAmong(known);
    this.rates = Float64Array.from(AVERAGES, ({ halfLife }) => 1 - 0.5 ** (1 / (halfLife * question.horizon)));
    this.restart();
  }

  write(position: number, row: Float64Array, at: number): void {
    const { horizon, series } = this.question;
    if (position + 1 < this.next) this.restart();
    while (position >= series.bounds[this.segment + 1]) {
      this.walkTo(series.bounds[++this.segment]);
      this.crossGap();
    }
    this.walkTo(position + 1);
    const high = this.scores[2 * position];
    row[at++] = +(this.calm === 0);
    row[at++] = Math.log(1 + Math.min(this.calm, LONGEST_CALM * horizon));
    row[at++] = high;
    row[at++] = Math.log(1 + high);
    for (let j = 0; j < AVERAGES.length; j++) row[at++] = Math.log(this.averages[j] + AVERAGES[j].floor);
  }

  private restart(): void {
    [this.next, this.segment, this.calm] = [0, 0, FIRST_CALM * this.question.horizon];
    this.averages.set(AVERAGES.map(({ mean }) => mean));
  }

  private walkTo(stop: number): void {
    const { scores, rates, averages, next } = this;
    const { series, u } = this.question;
    for (let j = 0; j < AVERAGES.length; j++) {
      const { side, beyond } = AVERAGES[j];
      const rate = rates[j];
      let average = averages[j];
      for (let p = next; p < stop; p++) {
        const excess = scores[2 * p + side] - beyond;
        // The positive part, without a branch that noise would make unpredictable.
        average = (1 - rate) * average + (rate * (excess + Math.abs(excess))) / 2;
      }
      averages[j] = average;
    }
    let last = stop - 1;
    while (last >= next && series.values[last] <= u) last--;
    this.calm = stop - 1 - last + (last < next ? this.calm : 0);
    this.next = stop;
  }

  /** What was seen before a gap fades as if the missing values had been ordinary. */
  private crossGap(): void {
    const { averages, rates, next } = this;
    const { places, step } = this.question.timeline;
    const missing = step > 0 ? Math.max(0, Math.round((places[next] - places[next - 1]) / step) - 1) : 0;
    AVERAGES.forEach(({ mean }, j) => (averages[j] = mean + (averages[j] - mean) * (1 - rates[j]) ** missing));
    this.calm += missing;
  }
}
