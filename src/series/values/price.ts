import { namesBarPrice, namesPrice } from "../../input/vocabulary";

/** "High" and "Low" are prices only beside a closing price: weather files have them too. */
export function isNamedAsPrice(name: string, allNames: readonly string[]): boolean {
  return namesPrice(name) || (namesBarPrice(name) && allNames.some(namesPrice));
}

/** A price is positive and wanders: its steps are small beside its spread. Independent values give a ratio near 1.1. */
export function movesLikePrice(values: Float64Array): boolean {
  if (values.length < 3 || values.some((value) => value <= 0)) return false;
  let [sum, squares, steps, previous] = [0, 0, 0, 0];
  for (let p = 1; p < values.length; p++) {
    const level = Math.log(values[p] / values[0]);
    sum += level;
    squares += level * level;
    steps += Math.abs(level - previous);
    previous = level;
  }
  const deviation = Math.sqrt(squares / values.length - (sum / values.length) ** 2);
  return steps / (values.length - 1) < 0.8 * deviation;
}
