import { existsSync } from "node:fs";
import path from "node:path";

const folder = path.resolve(import.meta.dirname, "../../../shared/data");

/** Real exports belong to their publishers and stay outside the project; tests on them skip when they are absent. */
export const hasRealData = existsSync(folder);
export const realFile = (name) => path.join(folder, name);
