/** The heights of the two charts together, in pixels, between which they stay readable. */
const [LEAST, MOST] = [340, 560];
/** Their two captions, and the space around them. */
const CAPTIONS = 64;

/** Gives the charts what the answers and notes leave of the first screen. */
export function fitCharts(charts: HTMLElement): void {
  const fit = (): void => {
    const room = innerHeight - (charts.getBoundingClientRect().top + scrollY) - CAPTIONS;
    // In a narrow panel the answers fill the screen, and squeezing the charts gains nothing.
    const height = room < LEAST / 2 ? MOST : Math.min(MOST, Math.max(LEAST, room));
    charts.style.setProperty("--room", `${Math.floor(height)}px`);
  };
  // Deferred, since a change of size inside the observer would call it again in the same frame.
  new ResizeObserver(() => requestAnimationFrame(fit)).observe(document.body);
  addEventListener("resize", fit);
}
