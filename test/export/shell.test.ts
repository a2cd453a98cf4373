import fc from "fast-check";
import { expect, test } from "vitest";
import { shellLine } from "../../src/export/shell";

const LITERAL = "'(?:[^'‘’‚‛]|['‘’‚‛]{2})*'";
const CHOICE = `\\$\\(if \\([^)]*\\) \\{(${LITERAL})\\} else \\{(${LITERAL})\\}\\)`;
const WORD = new RegExp(` (?:${CHOICE}|(${LITERAL})|([a-zA-Z-]+))`, "gy");

/** The strings that PowerShell makes of a line. */
function evaluated(line, escapes) {
  const text = (literal) => literal.slice(1, -1).replace(/(['‘’‚‛])\1/g, "$1");
  return [...line.slice("upcrossings".length).matchAll(WORD)].map(
    ([, modern, legacy, literal, bare]) => bare ?? text(literal ?? (escapes ? modern : legacy)),
  );
}

/** PowerShell 5.1 escapes nothing, and wraps a word that has a space outside a pair of double quotes. */
function legacyCommandLine(words) {
  const hasBareSpace = (word) => word.split('"').some((part, i) => i % 2 === 0 && /\s/.test(part));
  return words.map((word) => (hasBareSpace(word) ? `"${word}"` : word)).join(" ");
}

/** The rules of Microsoft's "Parsing C command-line arguments", which Node follows. */
function parsedByProgram(line) {
  const words = [];
  let word;
  let quoted = false;
  for (let i = 0; i < line.length; i++) {
    const slashes = /^(\\+)"/.exec(line.slice(i))?.[1].length;
    if (!quoted && /[ \t]/.test(line[i])) {
      if (word !== undefined) words.push(word);
      word = undefined;
      continue;
    }
    word ??= "";
    if (slashes) {
      word += "\\".repeat(slashes >> 1) + '"'.repeat(slashes % 2);
      i += slashes - 1 + (slashes % 2);
    } else if (line[i] !== '"') word += line[i];
    else if (quoted && line[i + 1] === '"') word += line[i++];
    else quoted = !quoted;
  }
  return word === undefined ? words : [...words, word];
}

test("the model of PowerShell 5.1 damages arguments as the real one is reported to", () => {
  expect(parsedByProgram(legacyCommandLine(['a "b c" d', ""]))).toEqual(["a b", "c d"]);
  expect(parsedByProgram(legacyCommandLine([".\\test 1\\"]))).toEqual(['.\\test 1"']);
});

test("a program gets the very same words from PowerShell 5.1 and from 7.3", () => {
  const words = fc.array(fc.string({ unit: fc.constantFrom(...'""\\\\  \'’$(){},a-é\n') }), { maxLength: 4 });
  const arrive = (args) => {
    const line = shellLine(args, "powershell");
    expect(evaluated(line, true)).toEqual(args);
    expect(parsedByProgram(legacyCommandLine(evaluated(line, false)))).toEqual(args);
  };
  fc.assert(fc.property(words, arrive), { seed: 1, numRuns: 2000, examples: [[['Snow 3" deep', "", "a b\\"]]] });
});
