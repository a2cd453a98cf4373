import type { Command } from "commander";
import type { Block } from "../display/blocks";
import { blocksText, notesIn } from "../export/blocks-text";
import { sectionNamed, SECTIONS } from "../sections";
import { blocksOf, entryOf, presented } from "../sections/blocks-of";
import { ON_PAPER, type Extent, type Section } from "../sections/section";
import { Job } from "./job";
import { analysingCommand, JSON_OPTION, type FileOptions } from "./options";
import { printResults, printText, type Text } from "./printing";
import type { Terminal } from "./terminal";

const IN_TERMINAL: Extent = { ...ON_PAPER, unfolded: [] };

const textOf = (blocks: Block[]): Text => ({ paragraphs: blocksText(blocks), notes: notesIn(blocks) });

/** A command for each section that declares one, and `show` for any of them. */
export function addSectionCommands(program: Command, terminal: Terminal): void {
  for (const section of SECTIONS) {
    if (!section.command) continue;
    analysingCommand(program, section.command.name, section.command.description)
      .option(...JSON_OPTION)
      .action((file: string, options: FileOptions) => run(terminal, section, file, options));
  }
  analysingCommand(program, "show", "the sections of the panel, as text")
    .option("--sections <LIST>", `any of ${SECTIONS.map(({ name }) => name).join(", ")} (default: all)`)
    .action(show.bind(null, terminal));
}

async function run(terminal: Terminal, section: Section, file: string, options: FileOptions): Promise<void> {
  const job = await Job.open(terminal, file, options, section.command);
  if (options.json) return printResults(job, (input) => entryOf(section, input));
  await printText(job, (input) => textOf(presented(section, section.compute(input), input, IN_TERMINAL)));
}

async function show(terminal: Terminal, file: string, options: FileOptions & { sections?: string }): Promise<void> {
  const sections = options.sections?.split(",").map((name) => sectionNamed(name.trim())) ?? SECTIONS;
  await printText(await Job.open(terminal, file, options), (input) =>
    textOf(
      sections.flatMap((section) => [
        { kind: "text", text: `# ${section.title}` },
        ...blocksOf(section, input, IN_TERMINAL),
      ]),
    ),
  );
}
