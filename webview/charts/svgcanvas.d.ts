/** The library ships no types. This is the part of it that we call or extend. */
declare module "svgcanvas" {
  export class Context {
    constructor(options: { width: number; height: number; ctx: CanvasRenderingContext2D });
    font: string;
    textBaseline: CanvasTextBaseline;
    lineDashOffset?: number;
    protected __currentElement: SVGElement;
    protected __currentDefaultPath: string;
    fillRect(x: number, y: number, width: number, height: number): void;
    fillText(text: string, x: number, y: number): void;
    arc(x: number, y: number, radius: number, from: number, to: number, backward?: boolean): void;
    beginPath(): void;
    clip(): void;
    fill(): void;
    stroke(): void;
    getSvg(): SVGSVGElement;
  }
}
