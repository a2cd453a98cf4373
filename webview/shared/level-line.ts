import { h } from "./dom";
import type { Figure } from "./figure";

/** How the level, as s, lies along one axis of a chart. */
export interface Ruler {
  axis: "x" | "y";
  valueAt(s: number): number;
  topAt(value: number): number;
  label(s: number): string;
  /** Whether a larger s lies further up, as in the lower tail. */
  ascends?(): boolean;
}

/** Room for the label, in pixels. */
const LABEL_WIDTH = 90;

/** The level on a chart: a slider laid over it, so that moving it redraws no curve. */
export class LevelLine {
  private readonly label = h("span");
  readonly element: HTMLElement;
  private s: number | undefined;
  private last = 1;
  /** Moves that have been sent but not confirmed. Until they are, an answer is older than the line. */
  private moving = 0;

  constructor(
    private readonly figure: Figure,
    private readonly ruler: Ruler,
    private readonly onMove: (s: number) => Promise<void>,
  ) {
    const attributes = {
      class: `level-line along-${ruler.axis}`,
      role: "slider",
      tabindex: 0,
      hidden: true,
      "aria-label": ruler.axis === "x" ? "The level, as s" : "The level, on the series",
      "aria-orientation": ruler.axis === "x" ? "horizontal" : "vertical",
      "aria-valuemin": 1,
      title: "The level. Drag it, or use the arrow keys, Page Up and Page Down.",
    };
    this.element = h("div", attributes, this.label);
    // A note that comes or goes moves the chart, which must not move the level under a resting pointer.
    let grabbed: (event: MouseEvent) => number;
    this.element.addEventListener("pointerdown", ({ pointerId }) => {
      this.element.setPointerCapture(pointerId);
      grabbed = this.pointerReader();
    });
    this.element.addEventListener("pointermove", (event) => {
      if (this.element.hasPointerCapture(event.pointerId)) void this.moveTo(grabbed(event));
    });
    this.element.addEventListener("keydown", (event) => this.moveByKey(event));
    figure.canvas.addEventListener("dblclick", (event) => void this.moveTo(this.pointerReader()(event)));
    figure.plot.append(this.element);
  }

  setLargest(s: number): void {
    this.last = s;
    this.element.setAttribute("aria-valuemax", String(s));
  }

  show(s: number | undefined): void {
    if (this.moving > 0) return;
    this.s = s;
    this.place();
  }

  place(): void {
    const { chart } = this.figure;
    const { s, ruler, element } = this;
    const scale = chart?.scales[ruler.axis];
    const value = scale && s !== undefined ? ruler.valueAt(s) : NaN;
    element.hidden = !(scale && value >= scale.min && value <= scale.max);
    if (element.hidden || !chart?.chartArea) return;
    const pixel = scale!.getPixelForValue(value);
    const { left, top, right, width, height } = chart.chartArea;
    const box = ruler.axis === "x" ? { left: pixel, top, height } : { left, top: pixel, width };
    for (const [side, pixels] of Object.entries(box)) element.style.setProperty(side, `${pixels}px`);
    element.classList.toggle("flipped", ruler.axis === "x" && pixel > right - LABEL_WIDTH);
    element.setAttribute("aria-valuenow", String(s));
    element.setAttribute("aria-valuetext", (this.label.textContent = ruler.label(s!)));
  }

  /** Gives the s under a pointer, by the chart as it stands now. */
  private pointerReader(): (event: MouseEvent) => number {
    const { axis } = this.ruler;
    const scale = this.figure.chart!.scales[axis];
    const { left, top } = this.figure.canvas.getBoundingClientRect();
    return ({ clientX, clientY }) => {
      const value = scale.getValueForPixel(axis === "x" ? clientX - left : clientY - top)!;
      return this.ruler.topAt(Math.min(scale.max, Math.max(scale.min, value)));
    };
  }

  private moveByKey(event: KeyboardEvent): void {
    const s = this.s ?? 1;
    const up = (this.ruler.ascends?.() ?? true) ? 1 : -1;
    const step = up * Math.ceil(s / 10);
    const targets: Record<string, number> = {
      ArrowLeft: s - 1,
      ArrowDown: s - up,
      ArrowRight: s + 1,
      ArrowUp: s + up,
      PageDown: s - step,
      PageUp: s + step,
      Home: 1,
      End: this.last,
    };
    if (!(event.key in targets)) return;
    event.preventDefault();
    void this.moveTo(targets[event.key]);
  }

  private async moveTo(wanted: number): Promise<void> {
    const s = Math.min(this.last, Math.max(1, Math.round(wanted)));
    if (s === this.s) return;
    this.s = s;
    this.place();
    this.moving++;
    await this.onMove(s);
    this.moving--;
  }
}
