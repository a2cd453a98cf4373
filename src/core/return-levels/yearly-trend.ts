import { criticalValue } from "../normal";
import { descendingOrder } from "../order";
import { FEWEST_VALUES } from "./sample";

/** One steady record in a hundred is then said to have a trend. */
const CONFIDENCE = 0.99;

/** Whether yearly maxima, in time order, rise or fall: a test of the correlation of their ranks with time. */
export function trendOfMaxima(maxima: Float64Array): "up" | "down" | null {
  const m = maxima.length;
  if (m < FEWEST_VALUES) return null;
  const { positions, greater } = descendingOrder(maxima);
  const meanRank = greater.reduce((total, rank) => total + rank, 0) / m;
  let [products, squares] = [0, 0];
  for (let i = 0; i < m; i++) {
    products += (meanRank - greater[i]) * (positions[i] - (m - 1) / 2);
    squares += (meanRank - greater[i]) ** 2;
  }
  // The standard deviation of the products over every order of the years.
  const spread = Math.sqrt((squares * m * (m + 1)) / 12);
  if (Math.abs(products) <= criticalValue(CONFIDENCE) * spread) return null;
  return products > 0 ? "up" : "down";
}
