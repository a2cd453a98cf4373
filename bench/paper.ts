// Reproduces the paper's six tables in full, and times that against sorting as many samples.
import { sample } from "./files";
import { CLI, medianTimes, node, printMachine, report, reportRatio } from "./measure";

printMachine();
// Distinct samples, since sorting one over and over would train the branch predictor.
const values = sample(5000 * 500);
const scratch = new Float64Array(5000);
let output;
const [sorting, study] = medianTimes(
  [
    () => {
      for (let i = 0; i < 15_000; i++) {
        scratch.set(values.subarray((i % 500) * 5000, ((i % 500) + 1) * 5000));
        scratch.sort();
      }
    },
    () => (output = node([CLI, "study", "--preset", "tables", "--threads", "2", "--json"]).stdout),
  ],
  3,
);
reportRatio("Tables 1–6 on two threads / 15,000 sorts on one", study, sorting, 1.5);

const cells = JSON.parse(output).tables.flatMap((table) => table.cells);
const isException = ({ printed, undefinedShare }) =>
  (printed.process === "mar1" && printed.quantile === 0.99) || undefinedShare > 0.05;

function worstMisfit(group, tolerance) {
  const misfits = group.flatMap((cell) =>
    Object.entries({ bias: 1, rmse: 2, meanLower: 2, meanUpper: 2 })
      .filter(([figure]) => figure in cell.printed)
      .map(([figure, factor]) => ({
        share: Math.abs((cell[figure] ?? Infinity) - cell.printed[figure]) / tolerance(cell, factor),
        where: `Table ${cell.printed.table}, ${cell.estimator} at ${cell.quantile}, ${figure}`,
      })),
  );
  return misfits.reduce((worst, misfit) => (misfit.share > worst.share ? misfit : worst));
}

for (const [label, group, tolerance] of [
  [
    "Monte Carlo tolerance",
    cells.filter((cell) => !isException(cell)),
    (cell, factor) => factor * (5 * Math.sqrt((2 * cell.variance) / cell.defined) + 0.0005),
  ],
  ["0.03", cells.filter(isException), () => 0.03],
]) {
  const { share, where } = worstMisfit(group, tolerance);
  report(`Worst of ${group.length} rows / ${label}`, share, 1, "×", where);
}
const flagged = cells.filter(({ differs }) => differs.length > 0);
console.log(
  `     Marked as differing: ${flagged.map(({ printed, estimator, quantile }) => `Table ${printed.table} ${estimator} at ${quantile}`).join("; ") || "none"}`,
);
