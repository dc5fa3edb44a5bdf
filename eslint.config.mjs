import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";
import noImportCircles from "./scripts/no-import-circles.mjs";

/** The parts that report on a run or set one up. Each may import only those before it. */
const tools = ["report", "update", "site", "plugin", "log", "watch", "record", "init"];

/** Keeps a folder of `src` from importing the sibling folders that it must not know. */
const layer = (folder, forbidden, packages = []) => ({
  files: [`src/${folder}/**`],
  rules: {
    "no-restricted-imports": [
      "error",
      { patterns: [{ regex: `^(\\.\\./)+(${forbidden.join("|")})(/|$)` }, ...packages.map((regex) => ({ regex }))] },
    ],
  },
});

export default defineConfig(
  { ignores: ["dist/", "reports/", "**/node_modules/", "**/fixtures/"] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: {
      // `require` is how a costly dependency is loaded on first use.
      "@typescript-eslint/no-require-imports": "off",
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_" }],
    },
  },
  {
    files: ["src/**/*.ts", "scripts/**/*.ts"],
    extends: [typescript.configs.recommendedTypeCheckedOnly],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { local: { rules: { "no-import-circles": noImportCircles } } },
    rules: { "@typescript-eslint/explicit-module-boundary-types": "error", "local/no-import-circles": "error" },
  },
  { files: ["src/site/assets/scripts/*.mjs"], languageOptions: { globals: globals.browser } },
  layer("examples", ["steps", ...tools, "cli"], ["^@cucumber/cucumber$", "^chai$"]),
  layer("common", ["compiler", "examples", "matchers", "runner", "workspace", "steps", ...tools, "cli"]),
  layer("compiler", ["examples", "matchers", "runner", "workspace", "steps", ...tools, "cli"]),
  layer("matchers", ["examples", "runner", "workspace", "steps", ...tools, "cli"], ["^@cucumber/", "^chai$"]),
  layer("runner", ["examples", "workspace", "steps", ...tools, "cli"], ["^@cucumber/", "^chai$"]),
  layer("workspace", ["examples", "matchers", "runner", "steps", ...tools, "cli"], ["^@cucumber/"]),
  layer("steps", ["runner", ...tools, "cli"]),
  tools.map((tool, index) => layer(tool, [...tools.slice(index + 1), "matchers", "runner", "steps", "cli"])),
);
