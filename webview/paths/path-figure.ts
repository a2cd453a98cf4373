import type { PathPicture } from "../../src/display/charts";
import { pathChart } from "../charts/path-chart";
import { link } from "../shared/dom";
import { Figure, type FigureOptions } from "../shared/figure";
import { LevelLine } from "../shared/level-line";
import { grouped } from "../../src/core/wording";
import { addReadout } from "./readout";

const HINT =
  "Each curve is one estimator as the level falls, from the highest values on the left. Read it where it is flat.";

/** Estimates against s, with a readout and the level line. It draws what it is given, and asks for nothing. */
export class PathFigure extends Figure {
  /** Changed in place, so that an exported picture shows the level as it is then. */
  private readonly picture: Partial<PathPicture> = {};
  private readonly line: LevelLine;
  private readonly whole: HTMLElement;
  private drawing = false;

  constructor(options: FigureOptions, onMove: (s: number) => Promise<void>) {
    const whole = link("All levels", () => this.showAll());
    const tools = [whole, options.tools];
    super({ ...options, tools, hint: HINT, opensOnPart: true, onLayout: () => this.line.place() });
    this.whole = whole;
    const ruler = {
      axis: "x",
      valueAt: (s: number) => s,
      topAt: (x: number) => x,
      label: (s: number) => `s = ${grouped(s)}`,
    } as const;
    this.line = new LevelLine(this, ruler, onMove);
    addReadout(this, () => this.picture);
  }

  showLevel(level: PathPicture["level"]): void {
    const hasMoved = level?.s !== this.picture.level?.s;
    this.picture.level = level;
    this.line.show(level?.s);
    const grid = this.picture.curves?.grid;
    if (hasMoved && level && grid && (level.s < grid[0] || level.s > grid.at(-1)!)) this.showAll();
  }

  /** The curves, the extrapolation and the band come one after another; those within a frame are drawn together. */
  show(parts: Partial<PathPicture>): void {
    Object.assign(this.picture, parts);
    if (!this.chart) return this.drawPicture();
    if (this.drawing) return;
    this.drawing = true;
    requestAnimationFrame(() => {
      this.drawing = false;
      this.drawPicture();
    });
  }

  private showAll(): void {
    if (this.picture.curves) this.zoomTo([1, this.picture.curves.n - 1]);
  }

  private drawPicture(): void {
    const { curves } = this.picture;
    if (!curves) return;
    this.whole.hidden = curves.grid[0] === 1 && curves.grid.at(-1) === curves.n - 1;
    this.line.setLargest(curves.n - 1);
    this.draw(pathChart(this.picture as PathPicture), [1, curves.n - 1]);
  }
}
