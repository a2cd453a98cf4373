const isEditorTest = ({ file }) => /^test[\\/](e2e|page)[\\/]/.test(file);

/**
 * The last lines of `npm test`. `noEditor` says why the editor tests could not run, which CI does not forgive. Where the
 * publishers' files are at hand, it forgives no skip at all.
 */
export function summary(tests, { noEditor, inCi, hasRealData } = {}) {
  const count = (wanted) => tests.filter(({ status }) => status === wanted).length;
  const skipped = tests.filter(({ status }) => status !== "passed" && status !== "failed");
  const others = skipped.filter((test) => !(noEditor && isEditorTest(test)));
  const unforgiven = inCi && (noEditor || (hasRealData && skipped.length > 0));
  const failed = count("failed") + (unforgiven ? 1 : 0);
  const lines = [];
  if (others.length > 0) {
    lines.push("Skipped, since they need publishers' files or a program or feature that this machine lacks:");
    lines.push(...others.map(({ file, title }) => `  ${file}: ${title}`));
  }
  if (noEditor) {
    lines.push(`Skipped ${skipped.length - others.length} tests in a real editor or browser. ${noEditor}`);
  }
  if (unforgiven) lines.push("In CI that is a failure.");
  lines.push(`${count("passed")} passed, ${failed} failed${skipped.length > 0 ? `, ${skipped.length} skipped` : ""}`);
  return { text: lines.join("\n"), passed: failed === 0 };
}
