import { h, link } from "./dom";

export function scaleSwitch(
  current: () => "log" | "linear",
  onChange: (scale: "log" | "linear") => void,
  label = "The s axis",
): { element: HTMLElement; update(): void } {
  const scales = ["log", "linear"] as const;
  const buttons = scales.map((scale) =>
    link(scale, () => {
      onChange(scale);
      update();
    }),
  );
  const update = (): void =>
    buttons.forEach((button, i) => button.setAttribute("aria-pressed", String(scales[i] === current())));
  return { element: h("span", { class: "switch", role: "group", "aria-label": label }, buttons), update };
}
