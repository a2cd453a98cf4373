import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";

const folders = (...names) => ({
  regex: `(^|/)(${names.join("|")})(/|$)`,
  message: "Imports point against the flow of data only. See docs/architecture.md.",
});
const editor = { regex: "^vscode$", message: "Only src/extension imports the editor." };
const node = { regex: "^node:", message: "This code also runs in a browser." };
const toolkit = { regex: "webview-ui-toolkit", message: "Only webview/shared/controls.ts imports the toolkit." };
const statistics = {
  regex: "/src/(core(?!/(wording|names)$)|input|analysis|worker)/",
  message: "A webview draws results and computes no statistics.",
  allowTypeImports: true,
};

const forbid = (files, ...patterns) => ({
  files: [files],
  rules: { "@typescript-eslint/no-restricted-imports": ["error", { patterns }] },
});

export default defineConfig(
  { ignores: ["dist", ".cache"] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ["**/*.cjs"], rules: { "@typescript-eslint/no-require-imports": "off" } },
  {
    files: ["src/**/*.ts", "webview/**/*.ts"],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      eqeqeq: "error",
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/switch-exhaustiveness-check": ["error", { considerDefaultExhaustiveForUnions: true }],
      "no-restricted-properties": [
        "error",
        { property: "innerHTML", message: "Text from a file stays text: build elements instead." },
        { object: "Math", property: "random", message: "Randomness is seeded and passed in." },
      ],
    },
  },
  forbid(
    "src/core/**",
    folders("input", "analysis", "export", "worker", "extension", "cli", "webview", "protocol"),
    editor,
    node,
  ),
  forbid("src/input/**", folders("analysis", "export", "worker", "extension", "cli", "webview", "protocol"), editor),
  forbid("src/analysis/**", folders("export", "worker", "extension", "cli", "webview", "protocol"), editor),
  forbid("src/export/**", folders("worker", "extension", "cli", "webview", "protocol"), editor),
  forbid("src/worker/**", folders("extension", "cli", "webview", "protocol"), editor),
  forbid("src/cli/**", folders("extension", "webview", "protocol"), editor),
  forbid("src/extension/**", folders("cli", "webview")),
  forbid("webview/**", folders("extension", "cli"), statistics, editor, node, toolkit),
  forbid("webview/shared/controls.ts", folders("extension", "cli"), statistics, editor, node),
);
