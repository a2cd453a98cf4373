import fs from "node:fs";
import path from "node:path";

/** Each file is given as its content, or as { copy: path }. */
export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    if (typeof content.copy === "string") fs.copyFileSync(content.copy, path.join(folder, name));
    else fs.writeFileSync(path.join(folder, name), content);
  }
}

/** Empty until the file is there. */
export const written = (file) => (fs.existsSync(file) ? fs.readFileSync(file, "utf8") : "");
