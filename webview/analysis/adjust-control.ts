import { withFlags } from "../../src/options/flags";
import { ADJUSTMENT_NAMES } from "../../src/options/series";
import type { Client } from "../shared/client";
import { dropdown, textField, type Option } from "../shared/controls";
import { h } from "../shared/dom";

const HINT =
  "Judge each value against what is usual at its time. The level then becomes a curve. Adjustments can be combined.";
const [CURRENT, NONE, OTHER_CYCLE] = ["current", "none", "cycle"];
const NEED_DATES = ["year", "week", "day"];

function nameOf(adjustment: string): string {
  return (
    (ADJUSTMENT_NAMES as Partial<Record<string, string>>)[adjustment] ??
    `Cycle of ${adjustment.slice("cycle:".length)} values`
  );
}

export interface AdjustControl {
  element: HTMLElement;
  offerCalendar(hasDates: boolean): void;
}

/** A list that names the adjustments in force, and whose other entries add or take away one. */
export function adjustControl(client: Client): AdjustControl {
  let dated = true;
  const add = (name: string): Promise<void> => client.edit((request) => withFlags(request, [["--adjust", name]]));
  const keep = (wanted: (name: string) => boolean): Promise<void> =>
    client.edit(({ adjust = [] }) => ({ adjust: adjust.some(wanted) ? adjust.filter(wanted) : undefined }));

  const length = textField(
    "Cycle, in values",
    { size: 6, hint: "The number of values in one cycle, such as 24" },
    (text) => {
      length.element.hidden = true;
      if (text) void add(`cycle:${text}`);
    },
  );
  length.element.hidden = true;
  const choose = async (choice: string): Promise<void> => {
    if (choice === OTHER_CYCLE) {
      length.element.hidden = false;
      length.element.focus();
    } else if (choice === NONE) await keep(() => false);
    else if (client.request.adjust?.includes(choice)) await keep((name) => name !== choice);
    else if (choice !== CURRENT) await add(choice);
    update();
  };
  const list = dropdown("Adjust", [], choose, HINT);

  function update(): void {
    const active = client.request.adjust ?? [];
    const others = Object.keys(ADJUSTMENT_NAMES).filter(
      (name) => !active.includes(name) && (dated || !NEED_DATES.includes(name)),
    );
    const lower = (name: string): string => nameOf(name).toLowerCase();
    const added = (text: string): string => (active.length > 0 ? `Add ${text.toLowerCase()}` : text);
    const current: Option[] =
      active.length > 0 ? [[CURRENT, active.map((name, i) => (i > 0 ? lower : nameOf)(name)).join(" + ")]] : [];
    list.offer(
      [
        ...current,
        [NONE, "None"],
        ...(active.length > 1 ? active : []).map((name): Option => [name, `Undo ${lower(name)}`]),
        ...others.map((name): Option => [name, added(nameOf(name))]),
        [OTHER_CYCLE, added("Another cycle…")],
      ],
      active.length > 0 ? CURRENT : NONE,
    );
  }
  client.onChange(update);
  return {
    element: h("div", { class: "contents" }, list.element, length.element),
    offerCalendar(hasDates) {
      dated = hasDates;
      update();
    },
  };
}
