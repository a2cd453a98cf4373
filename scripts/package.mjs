import { ensureDependencies, run } from "./setup.mjs";

ensureDependencies();
run("node scripts/build.mjs");
// The project has no public address yet, so the README's links stay relative.
run("vsce package --no-dependencies --allow-missing-repository --no-rewrite-relative-links --out upcrossings.vsix");
