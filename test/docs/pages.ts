import fs from "node:fs";
import path from "node:path";
import { ROOT } from "../support/cli";

const inFolder = (folder) => fs.readdirSync(path.join(ROOT, folder)).map((name) => `${folder}/${name}`);

export const PAGES = ["README.md", ...inFolder("docs"), ...inFolder("media/walkthrough")].map((file) => ({
  file,
  text: fs.readFileSync(path.join(ROOT, file), "utf8"),
}));
