/** What a model may know at each step. */
export interface Inputs {
  /** For each input, how hard its slope is pulled to 0. */
  ridges: number[];
  /** Writes the inputs at a position into `row`, from `at` on. */
  write(position: number, row: Float64Array, at: number): void;
}

export function together(first: Inputs, second: Inputs): Inputs {
  return {
    ridges: [...first.ridges, ...second.ridges],
    write(position, row, at) {
      first.write(position, row, at);
      second.write(position, row, at + first.ridges.length);
    },
  };
}
