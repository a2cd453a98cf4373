export type Shell = "posix" | "powershell";

function quoted(word: string, shell: Shell): string {
  if (shell === "posix") return /^[\w./:,=-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
  // PowerShell also ends a string at a curly quote, and reads a bare list with commas as an array.
  return /^(--)?[a-z][a-z-]*$/i.test(word) ? word : `'${word.replace(/['‘’‚‛]/g, "$&$&")}'`;
}

/** A call of the command line with these arguments, to be pasted into a shell. */
export function shellLine(
  args: readonly string[],
  shell: Shell = process.platform === "win32" ? "powershell" : "posix",
): string {
  return ["upcrossings", ...args.map((word) => quoted(word, shell))].join(" ");
}
