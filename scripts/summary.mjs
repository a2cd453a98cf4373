const isEditorTest = ({ file }) => /^test[\\/]e2e[\\/]/.test(file);

/** The last lines of `npm test`. `noEditor` says why the editor tests could not run, which CI does not forgive. */
export function summary(tests, noEditor, inCi = false) {
  const count = (wanted) => tests.filter(({ status }) => status === wanted).length;
  const skipped = tests.filter(({ status }) => status !== "passed" && status !== "failed");
  const others = skipped.filter((test) => !(noEditor && isEditorTest(test)));
  const failed = count("failed") + (noEditor && inCi ? 1 : 0);
  const lines = [];
  if (others.length > 0) {
    lines.push("Skipped, since they need publishers' files or a program or feature that this machine lacks:");
    lines.push(...others.map(({ file, title }) => `  ${file}: ${title}`));
  }
  if (noEditor) {
    lines.push(`Skipped ${skipped.length - others.length} tests in a real editor or browser. ${noEditor}`);
    if (inCi) lines.push("In CI that is a failure.");
  }
  lines.push(`${count("passed")} passed, ${failed} failed${skipped.length > 0 ? `, ${skipped.length} skipped` : ""}`);
  return { text: lines.join("\n"), passed: failed === 0 };
}
