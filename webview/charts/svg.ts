import { Context } from "svgcanvas";

const NAMESPACE = "http://www.w3.org/2000/svg";
/** A column's name may hold characters that XML forbids. */
const FORBIDDEN = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

/** Stands in for a canvas, and keeps what is drawn on it as SVG. The overrides close the library's gaps. */
export class SvgCanvas extends Context {
  private readonly ruler: CanvasRenderingContext2D;

  constructor(width: number, height: number) {
    const ruler = document.createElement("canvas").getContext("2d")!;
    super({ width, height, ctx: ruler });
    this.ruler = ruler;
  }

  getContext(): this {
    return this;
  }

  /** SVG draws no rectangle with a negative side. */
  override fillRect(x: number, y: number, width: number, height: number): void {
    super.fillRect(Math.min(x, x + width), Math.min(y, y + height), Math.abs(width), Math.abs(height));
    // Smoothed edges would leave seams between the tiles of a heat map.
    this.__currentElement.setAttribute("shape-rendering", "crispEdges");
  }

  /** Many drawing programs ignore `dominant-baseline`, so text is placed by the line that it stands on. */
  override fillText(text: string, x: number, y: number): void {
    const { font, textBaseline } = this;
    const { alphabeticBaseline } = Object.assign(this.ruler, { font, textBaseline }).measureText("x");
    this.textBaseline = "alphabetic";
    super.fillText(text, x, y - alphabeticBaseline);
    this.textBaseline = textBaseline;
  }

  /** In halves: SVG draws no arc whose ends meet, as those of a whole circle do once they are rounded. */
  override arc(x: number, y: number, radius: number, from: number, to: number, backward?: boolean): void {
    const middle = (from + to) / 2;
    super.arc(x, y, radius, from, middle, backward);
    super.arc(x, y, radius, middle, to, backward);
  }

  /** A canvas keeps its path after clipping. The border of a bar adds a second rectangle to it, and fills between them. */
  override clip(): void {
    const path = this.__currentDefaultPath;
    super.clip();
    this.beginPath();
    this.__currentDefaultPath = path;
  }

  override fill(rule?: CanvasFillRule): void {
    super.fill();
    if (rule === "evenodd") this.__currentElement.setAttribute("fill-rule", rule);
  }

  override stroke(): void {
    super.stroke();
    if (this.lineDashOffset) this.__currentElement.setAttribute("stroke-dashoffset", String(this.lineDashOffset));
  }

  /** The whole file, on a background. */
  file(title: string, background: string): string {
    const svg = this.getSvg().cloneNode(true) as SVGSVGElement;
    const [width, height] = [svg.getAttribute("width")!, svg.getAttribute("height")!];
    svg.setAttribute("viewBox", `0 0 ${width} ${height}`);
    svg.setAttributeNS("http://www.w3.org/XML/1998/namespace", "xml:space", "preserve");
    // From the last to the first, so that a group is judged after its content.
    for (const element of [...svg.querySelectorAll("*")].reverse()) tidy(element);
    const sheet = document.createElementNS(NAMESPACE, "rect");
    for (const [name, value] of Object.entries({ width, height, fill: background })) sheet.setAttribute(name, value);
    svg.prepend(Object.assign(document.createElementNS(NAMESPACE, "title"), { textContent: title }), sheet);
    const text = new XMLSerializer().serializeToString(svg).replace(FORBIDDEN, "\ufffd");
    return `<?xml version="1.0" encoding="UTF-8"?>\n${text}\n`;
  }
}

function tidy(element: Element): void {
  if (element.matches("g:empty, path:not([d]), path[d='']")) return element.remove();
  for (const { name, value } of [...element.attributes]) {
    if (value === "undefined" || name === "dominant-baseline") element.removeAttribute(name);
  }
  const outline = element.getAttribute("d");
  // A thousandth of a pixel keeps the dashes of a long curve in their places.
  if (outline) element.setAttribute("d", outline.replace(/(\.\d{3})\d+\b/g, "$1").trim());
  // A colour of eight digits is CSS, not SVG 1.1, and older programs draw it black.
  for (const paint of ["fill", "stroke"]) {
    const [, colour, alpha] = /^(#\w{6})(\w\w)$/.exec(element.getAttribute(paint) ?? "") ?? [];
    if (!colour) continue;
    element.setAttribute(paint, colour);
    element.setAttribute(`${paint}-opacity`, (parseInt(alpha, 16) / 255).toFixed(3));
  }
}
