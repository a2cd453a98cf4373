export type Shell = "posix" | "powershell";

/** A call of the command line with these arguments, to be pasted into a shell. */
export function shellLine(args: readonly string[], shell?: Shell): string {
  return `upcrossings ${shellWords(args, shell)}`;
}

export function shellWords(
  words: readonly string[],
  shell: Shell = process.platform === "win32" ? "powershell" : "posix",
): string {
  return words.map(shell === "posix" ? posixWord : powerShellWord).join(" ");
}

function posixWord(word: string): string {
  return /^[\w./:,=-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

/**
 * Before 7.3, PowerShell hands a program its arguments unescaped: double quotes and empty words are lost, and a last
 * backslash swallows the closing quote. No one spelling suits both kinds, so such a word asks which kind runs it.
 */
function powerShellWord(word: string): string {
  // A bare list with commas would be read as an array.
  if (/^(--)?[a-z][a-z-]*$/i.test(word)) return word;
  if (!/^$|"|\s.*\\$/s.test(word)) return literal(word);
  const escapes = "$PSNativeCommandArgumentPassing -in 'Standard','Windows'";
  return `$(if (${escapes}) {${literal(word)}} else {${literal(windowsArgument(word))}})`;
}

/** PowerShell also ends a string at a curly quote. */
function literal(text: string): string {
  return `'${text.replace(/['‘’‚‛]/g, "$&$&")}'`;
}

/** As a Windows program parses it. Quotes come in pairs, or PowerShell 5.1 would see a bare space and quote again. */
function windowsArgument(word: string): string {
  return `"${word.replace(/\\+(?="|$)/g, "$&$&").replaceAll('"', '""')}"`;
}
