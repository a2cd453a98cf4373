import { splitName, type SplitName } from "../../src/core/names";
import type { StudyRequest } from "../../src/study/plan";
import { dropdown, textField, typedNumber, typedNumbers, type Option } from "../shared/controls";
import { h } from "../shared/dom";
import { storage } from "../shared/host";

export const FIGURES = "figures";
const CURVE_POINTS = 60;

const PRESETS: Option[] = [
  ["", "My own settings"],
  ["tables", "The paper's Tables 1–6"],
  ...["mm", "ar1", "mar1"].map((process, i): Option => [
    `table-${i + 1}`,
    `Table ${i + 1}: block lengths on ${process}`,
  ]),
  ...["mm", "ar1", "mar1"].map((process, i): Option => [
    `table-${i + 4}`,
    `Table ${i + 4}: all estimators on ${process}`,
  ]),
  [FIGURES, "Figures 2 and 3: the D̃⁽ᵏ⁾ diagnostic"],
];

const USUAL = {
  preset: "",
  family: "mm",
  parameters: "",
  n: "5000",
  replications: "1000",
  quantiles: "0.9, 0.95",
  estimators: "blocks:5, blocks:7, runs:4, sliding:50, intervals, auto",
  seed: "1",
};

/** What VS Code keeps for a study panel across a reload: the text of each field. */
interface StoredStudy {
  format: 1;
  fields: typeof USUAL;
}

export interface StudyForm {
  element: HTMLElement;
  offerProcesses(processes: { name: string; description: string }[]): void;
  request(): StudyRequest & { seed: number };
}

export function studyForm(): StudyForm {
  const fields = { ...USUAL, ...(storage.read() as StoredStudy | undefined)?.fields };
  let processes: (SplitName & { description: string })[] = [];
  const change = (changes: Partial<typeof USUAL>): void => {
    storage.write({ format: 1, fields: Object.assign(fields, changes) } satisfies StoredStudy);
    update();
  };
  const text = (name: keyof typeof USUAL, label: string, size: number, hint: string): ReturnType<typeof textField> =>
    textField(label, { size, hint }, (value) => change({ [name]: value }));
  const usualParameters = (family: string): string =>
    processes.find((process) => process.family === family)?.argument ?? "";

  const controls = {
    preset: dropdown("Study", PRESETS, (preset) =>
      change({ preset, replications: preset ? "5000" : USUAL.replications }),
    ),
    family: dropdown("Process", [], (family) => change({ family, parameters: usualParameters(family) })),
    parameters: text("parameters", "Parameters", 12, "Several have slashes between them"),
    n: text("n", "Length n", 7, "The number of values in each sample"),
    replications: text("replications", "Replications", 7, "The number of samples"),
    quantiles: text("quantiles", "Quantiles", 12, "The levels, with commas between them"),
    estimators: text(
      "estimators",
      "Estimators",
      44,
      "Such as blocks:7, runs:4, disjoint:50, sliding:50, intervals, theta-kgaps:1 or auto",
    ),
    seed: text("seed", "Seed", 6, "The same seed gives the same numbers"),
  };
  const description = h("p", { class: "small" });

  function update(): void {
    const { preset, family } = fields;
    const shown =
      preset === "" ? Object.keys(USUAL) : ["preset", "seed", ...(preset === FIGURES ? [] : ["replications"])];
    for (const name of Object.keys(USUAL) as (keyof typeof USUAL)[]) {
      controls[name].set(fields[name]);
      controls[name].element.hidden = !shown.includes(name) || (name === "parameters" && !usualParameters(family));
    }
    const process = processes.find((one) => one.family === family);
    description.textContent = preset === "" && process ? `${family}: ${process.description}.` : "";
  }

  return {
    element: h(
      "div",
      {},
      h(
        "div",
        { class: "row" },
        Object.values(controls).map(({ element }) => element),
      ),
      description,
    ),
    offerProcesses(offered) {
      processes = offered.map(({ name, description }) => ({ ...splitName(name), description }));
      controls.family.offer(
        processes.map(({ family }) => [family, family]),
        fields.family,
      );
      update();
    },
    request() {
      const common = { replications: typedNumber(controls.replications.get()), seed: typedNumber(controls.seed.get()) };
      if (fields.preset) return { ...common, preset: fields.preset };
      return {
        ...common,
        process: [fields.family, controls.parameters.get()].filter(Boolean).join(":"),
        n: typedNumber(controls.n.get()),
        quantiles: typedNumbers(controls.quantiles.get()),
        estimators: controls.estimators
          .get()
          .split(/[\s,]+/)
          .filter(Boolean),
        points: CURVE_POINTS,
      };
    },
  };
}
