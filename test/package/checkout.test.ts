import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { folderWith, ROOT } from "../support/cli";

test("a checkout with Git's Windows default has LF line ends, and the fixtures' own", () => {
  const files = { "a.ts": "one\ntwo\n", "test/fixtures/lf.csv": "1\n2\n", "test/fixtures/crlf.csv": "1\r\n2\r\n" };
  const at = folderWith({ ".gitattributes": fs.readFileSync(path.join(ROOT, ".gitattributes")) });
  fs.mkdirSync(at("test/fixtures"), { recursive: true });
  for (const [name, text] of Object.entries(files)) fs.writeFileSync(at(name), text);
  const git = (...args) => execFileSync("git", ["-c", "core.autocrlf=true", ...args], { cwd: at(), stdio: "pipe" });
  git("init");
  git("add", ".");
  git("checkout-index", "--all", "--prefix=out/");
  for (const [name, text] of Object.entries(files)) expect(fs.readFileSync(at(`out/${name}`), "utf8")).toBe(text);
});
