import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";
import noImportCircles from "./scripts/no-import-circles.mjs";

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
  { files: ["src/living-docs/site/assets/scripts/*.mjs"], languageOptions: { globals: globals.browser } },
  layer("examples", ["steps", "living-docs", "cli"], ["^@cucumber/cucumber$", "^chai$"]),
  layer("common", ["examples", "matchers", "runner", "workspace", "steps", "living-docs", "cli"]),
  layer("matchers", ["examples", "runner", "workspace", "steps", "living-docs", "cli"], ["^@cucumber/", "^chai$"]),
  layer("runner", ["examples", "workspace", "steps", "living-docs", "cli"], ["^@cucumber/", "^chai$"]),
  layer("workspace", ["examples", "matchers", "runner", "steps", "living-docs", "cli"], ["^@cucumber/"]),
  layer("steps", ["runner", "cli"]),
  layer("living-docs", ["matchers", "runner", "steps", "cli"]),
);
