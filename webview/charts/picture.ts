import { createChart, type ChartSpec } from "./base";
import { PRINT_THEME } from "./theme";

/** 2,700 pixels across: 300 dpi on a 23 cm page. */
const WIDTH = 900;
const PIXEL_RATIO = 3;

/** A chart as a PNG on white, in base 64. */
export function pictureOf(spec: ChartSpec, title: string, height: number): string {
  const canvas = Object.assign(document.createElement("canvas"), { width: WIDTH, height });
  const config = spec(PRINT_THEME);
  const { options = {} } = config;
  const heading = { ...options.plugins?.title, display: true, text: title };
  const chart = createChart(canvas, PRINT_THEME, {
    ...config,
    options: {
      layout: { padding: 12 },
      ...options,
      responsive: false,
      devicePixelRatio: PIXEL_RATIO,
      plugins: { ...options.plugins, title: heading },
    },
  });
  const { ctx } = chart;
  ctx.globalCompositeOperation = "destination-over";
  ctx.fillStyle = PRINT_THEME.background;
  ctx.fillRect(0, 0, canvas.width, canvas.height);
  const [, base64] = canvas.toDataURL("image/png").split(",");
  chart.destroy();
  return base64;
}
