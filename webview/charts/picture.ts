import { BasicPlatform, type ChartConfiguration } from "chart.js";
import { createChart, type ChartSpec } from "./base";
import { PRINT_THEME } from "./theme";

/** A PNG is 2,700 pixels across: 300 dpi on a 23 cm page. */
const WIDTH = 900;
const PIXEL_RATIO = 3;

/** A chart as a file on white, with its title, in base 64. */
export const PICTURES = { png: pngOf, svg: svgOf };

function forPrint(spec: ChartSpec, title: string, devicePixelRatio: number): ChartConfiguration {
  const config = spec(PRINT_THEME);
  const { options = {} } = config;
  const heading = { ...options.plugins?.title, display: true, text: title };
  return {
    ...config,
    options: {
      layout: { padding: 12 },
      ...options,
      responsive: false,
      devicePixelRatio,
      // The zoom plugin would listen for gestures on a canvas that no one sees.
      plugins: { ...options.plugins, title: heading, zoom: false as never },
    },
  };
}

function pngOf(spec: ChartSpec, title: string, height: number): string {
  const canvas = Object.assign(document.createElement("canvas"), { width: WIDTH, height });
  const chart = createChart(canvas, PRINT_THEME, forPrint(spec, title, PIXEL_RATIO));
  const { ctx } = chart;
  ctx.globalCompositeOperation = "destination-over";
  ctx.fillStyle = PRINT_THEME.background;
  ctx.fillRect(0, 0, canvas.width, canvas.height);
  const [, base64] = canvas.toDataURL("image/png").split(",");
  chart.destroy();
  return base64;
}

async function svgOf(spec: ChartSpec, title: string, height: number): Promise<string> {
  // Imported here, the library's code first runs when it is wanted.
  const { SvgCanvas } = await import("./svg");
  const canvas = new SvgCanvas(WIDTH, height);
  const config = { ...forPrint(spec, title, 1), platform: BasicPlatform };
  // Chart.js draws a line without segment styles as a Path2D, which cannot be recorded.
  for (const dataset of config.data.datasets) Object.assign(dataset, { segment: {}, ...dataset });
  const chart = createChart(canvas as unknown as HTMLCanvasElement, PRINT_THEME, config);
  const bytes = new TextEncoder().encode(canvas.file(title, PRINT_THEME.background));
  chart.destroy();
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
}
