/** What a model may know at each step. */
export interface Inputs {
  size: number;
  /** Writes the inputs at a position into `row`, from `at` on. */
  write(position: number, row: Float64Array, at: number): void;
}

export function together(first: Inputs, second: Inputs): Inputs {
  return {
    size: first.size + second.size,
    write(position, row, at) {
      first.write(position, row, at);
      second.write(position, row, at + first.size);
    },
  };
}
