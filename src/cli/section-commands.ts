import { Option } from "commander";
import { COMMAND_SECTIONS } from "../commands/json";
import type { Block } from "../display/blocks";
import { blocksText, notesIn } from "../export/blocks-text";
import { labelledLines } from "../export/csv";
import { sectionNamed, SECTIONS } from "../sections";
import { blocksOf, presented } from "../sections/blocks-of";
import { ON_PAPER, type Extent, type Section } from "../sections/section";
import { openJob } from "./open-job";
import { JSON_OPTION, keyOf, type FileOptions, type Program } from "./options";
import { printCsv, printJson, printText, type Text } from "./printing";
import type { Terminal } from "./terminal";

const IN_TERMINAL: Extent = { ...ON_PAPER, unfolded: [] };

const textOf = (blocks: Block[]): Text => ({ paragraphs: blocksText(blocks), notes: notesIn(blocks) });

/** A command for each section that declares one, and `show` for any of them. */
export function addSectionCommands(program: Program, terminal: Terminal): void {
  for (const section of COMMAND_SECTIONS) {
    const { name, description, csv } = section.command!;
    const command = program
      .analysingCommand(name, description)
      .option(...JSON_OPTION)
      .action((file: string, options: FileOptions) => run(terminal, section, file, options));
    if (csv) command.addOption(new Option(csv.flag, csv.help).conflicts("json"));
  }
  program
    .analysingCommand("show", "the sections of the panel, as text")
    .option("--sections <LIST>", `any of ${SECTIONS.map(({ name }) => name).join(", ")} (default: all)`)
    .action(show.bind(null, terminal));
}

async function run(terminal: Terminal, section: Section, file: string, options: FileOptions): Promise<void> {
  const { name, csv } = section.command!;
  const job = await openJob(terminal, file, options, section.command);
  if (options.json) return printJson(terminal, job, name);
  if (csv && options[keyOf(csv.flag)]) {
    return printCsv(terminal, job, (input) => {
      const rows = csv.rows(section.compute(input));
      return { lines: (labels) => labelledLines(csv.keys, rows.count, (i) => rows.line(i), labels), notes: rows.notes };
    });
  }
  await printText(terminal, job, (input) => textOf(presented(section, section.compute(input), input, IN_TERMINAL)));
}

async function show(terminal: Terminal, file: string, options: FileOptions & { sections?: string }): Promise<void> {
  const sections = options.sections?.split(",").map((name) => sectionNamed(name.trim())) ?? SECTIONS;
  await printText(terminal, await openJob(terminal, file, options), (input) =>
    textOf(
      sections.flatMap((section) => [
        { kind: "text", text: `# ${section.title}` },
        ...blocksOf(section, input, IN_TERMINAL),
      ]),
    ),
  );
}
