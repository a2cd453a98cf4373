export interface Theme {
  /** On paper a chart stands alone, so it draws what the panel lays over it. */
  print: boolean;
  text: string;
  grid: string;
  background: string;
  font: string;
  palette: string[];
}

/** Okabe and Ito's colours, which colour-blind readers can tell apart, adjusted to each background. */
const ON_LIGHT = ["#b47800", "#0072b2", "#00896a", "#d55e00", "#b5548c", "#5b3a9b", "#6b6b6b"];
const ON_DARK = ["#e69f00", "#56b4e9", "#1fc297", "#ff7f3f", "#e08fc0", "#f0e442", "#a8a8a8"];
const DASHES = [[7, 3], [], [2, 2], [11, 3, 2, 3], [4, 4], [13, 4], [1, 4], [8, 3, 2, 3, 2, 3]];

export const PRINT_THEME: Theme = {
  print: true,
  text: "#1f1f1f",
  grid: "#e3e3e3",
  background: "#ffffff",
  font: "system-ui, sans-serif",
  palette: ON_LIGHT,
};

export function editorTheme(): Theme {
  const style = getComputedStyle(document.body);
  const light = /vscode-(high-contrast-)?light/.test(document.body.className);
  return {
    print: false,
    text: style.color,
    grid: light ? "#0000001a" : "#ffffff1f",
    background: style.getPropertyValue("--vscode-editor-background"),
    font: style.fontFamily,
    palette: light ? ON_LIGHT : ON_DARK,
  };
}

/** Seven colours against eight dashes give 56 lines that all differ. */
export function strokeOf(theme: Theme, index: number): { borderColor: string; borderDash: number[] } {
  return { borderColor: theme.palette[index % theme.palette.length], borderDash: DASHES[index % DASHES.length] };
}

/** The same strokes, but the first line is the solid blue one. */
export function leadingStroke(theme: Theme, index: number): ReturnType<typeof strokeOf> {
  return strokeOf(theme, blueFirst(index));
}

const blueFirst = (index: number): number => (index < 2 ? 1 - index : index);

/** The colour of `leadingStroke`, for an element whose style sheet picks between them, and so follows a change of theme. */
export function coloursOf(index: number): { light: string; dark: string } {
  return { light: ON_LIGHT[blueFirst(index) % ON_LIGHT.length], dark: ON_DARK[blueFirst(index) % ON_DARK.length] };
}

export function faded(colour: string, opacity: number): string {
  return (
    colour +
    Math.round(255 * opacity)
      .toString(16)
      .padStart(2, "0")
  );
}
