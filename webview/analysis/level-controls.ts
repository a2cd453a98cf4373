import type { LevelChoice } from "../../src/analysis/session/request";
import type { Level } from "../../src/analysis/session/subject";
import { rounded } from "../../src/core/wording";
import { withFieldText } from "../../src/options/flags";
import type { Client } from "../shared/client";
import { textField, type Field } from "../shared/controls";
import { h } from "../shared/dom";
import { optionControl } from "../shared/option-control";

/** The level in its three forms, the confidence, and the value to test. */
export function levelControls(client: Client): HTMLElement {
  const form = (by: LevelChoice["by"], label: string, hint: string): Field =>
    textField(label, { size: 7, hint }, (text) => client.edit((request) => withFieldText(request, `--${by}`, text)));
  const forms = {
    quantile: form("quantile", "Quantile", "The level as a quantile: 0.95 leaves 5% of the values beyond it"),
    top: form("top", "Rank s", "The level as a count: s values lie beyond it, or fewer where values tie"),
    level: form("level", "Level u", "The level in the units of the analysed values"),
  };
  const confidence = optionControl(client, "--confidence", { size: 5 });
  const tested = optionControl(client, "--null", { size: 5, placeholder: "none" });

  let shown: Level | undefined;
  const update = (): void => {
    const { level } = client.request;
    const known = { quantile: shown?.quantile, top: shown?.s, level: shown?.u };
    for (const by of ["quantile", "top", "level"] as const) {
      const value = known[by];
      forms[by].set(
        by === level.by ? String(level.value) : value === undefined ? "" : rounded(value, by === "level" ? 4 : 6),
      );
    }
  };
  client.onChange(update);
  client.level.follow((level) => {
    shown = level;
    forms.level.element.textContent = client.request.adjust?.length ? "Adjusted u" : "Level u";
    update();
  });

  const fields = [...Object.values(forms), confidence, tested].map(({ element }) => element);
  return h("div", { class: "row", role: "group", "aria-label": "The level" }, fields);
}
