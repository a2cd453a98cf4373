import axe from "axe-core";

/** The serious and critical violations in one frame, each with where it is. */
export async function seriousViolations(frame) {
  await frame.evaluate(axe.source);
  const { violations } = await frame.evaluate("axe.run(document, { iframes: false })");
  return violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .flatMap(({ id, nodes }) => nodes.map(({ target, failureSummary }) => `${id} at ${target}: ${failureSummary}`));
}
