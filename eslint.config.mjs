import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import { createNodeResolver, importX } from "eslint-plugin-import-x";
import globals from "globals";
import tseslint from "typescript-eslint";

/** In the order in which data flow. Each imports only from those before it. */
const LAYERS = [
  "core",
  "input",
  "series",
  "options",
  "analysis",
  "saving",
  "study",
  "display",
  "sections",
  "answers",
  "commands",
  "export",
  "worker",
];
const FRONT_ENDS = ["extension", "cli", "library"];

/** A layer is imported through one of its files or its index. "../series" alone is a file of the core. */
const folders = (...names) => ({
  regex: `\\.\\./(src/)?(${names.join("|")})(/|(?<!series)$)`,
  message: "Imports point against the flow of data only. See docs/architecture.md.",
});
const editor = { regex: "^vscode$", message: "Only src/extension imports the editor." };
const node = { regex: "^node:", message: "This code also runs in a browser." };
const toolkit = { regex: "webview-ui-toolkit", message: "Only webview/shared/controls.ts imports the toolkit." };
const statistics = {
  regex:
    "/src/(core(?!/(wording|names|time|problem)$)|input|series|analysis|saving|study|sections|answers|commands|worker)(/|$)",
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
    plugins: { "import-x": importX },
    settings: {
      "import-x/extensions": [".ts"],
      "import-x/resolver-next": [createNodeResolver({ extensions: [".ts", ".json"] })],
    },
    rules: {
      eqeqeq: "error",
      "import-x/no-cycle": ["error", { includeTypes: true, ignoreExternal: true }],
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/switch-exhaustiveness-check": ["error", { considerDefaultExhaustiveForUnions: true }],
      "no-restricted-properties": [
        "error",
        { property: "innerHTML", message: "Text from a file stays text: build elements instead." },
        { object: "Math", property: "random", message: "Randomness is seeded and passed in." },
      ],
    },
  },
  {
    // AssemblyScript has integers of 64 bits, and its assertions convert between kinds of number.
    files: ["src/input/csv/assembly/*.ts"],
    rules: { "no-loss-of-precision": "off", "@typescript-eslint/no-unnecessary-type-assertion": "off" },
  },
  LAYERS.map((layer, place) =>
    forbid(
      `src/${layer}/**`,
      folders(...LAYERS.slice(place + 1), ...FRONT_ENDS, "webview", "protocol"),
      editor,
      ...(layer === "core" ? [node] : []),
    ),
  ),
  forbid("src/extension/**", folders("cli", "library", "webview")),
  forbid("src/cli/**", folders("extension", "library", "webview", "protocol"), editor),
  forbid("src/library/**", folders("extension", "cli", "webview", "protocol"), editor),
  forbid("webview/**", folders(...FRONT_ENDS), statistics, editor, node, toolkit),
  forbid("webview/shared/controls.ts", folders(...FRONT_ENDS), statistics, editor, node),
);
