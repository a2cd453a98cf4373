// Writes the input schema of the editor's tool into package.json. Run it after changing an option; a test checks that.
import fs from "node:fs";
import path from "node:path";
import { toolSchema } from "./declarations-of-options.mjs";
import { root } from "./setup.mjs";

const file = path.join(root, "package.json");
const manifest = JSON.parse(fs.readFileSync(file, "utf8"));
manifest.contributes.languageModelTools[0].inputSchema = toolSchema();
fs.writeFileSync(file, `${JSON.stringify(manifest, null, 2)}\n`);
