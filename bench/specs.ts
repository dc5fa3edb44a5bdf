/** One spec file in each tool's own words. */
export interface Dialect {
  readonly header: string;
  readonly check: (actual: string, expected: number) => string;
}

const withAssert: Dialect["check"] = (actual, expected) => `assert.deepEqual(${actual}, ${expected})`;
const withExpect: Dialect["check"] = (actual, expected) => `expect(${actual}).toEqual(${expected})`;
const ASSERT = 'import { strict as assert } from "node:assert";';

export const dialects: Readonly<Record<"dillspec" | "mocha" | "node" | "vitest" | "jest" | "bun", Dialect>> = {
  dillspec: {
    header: 'import { describe, eq, expect, it } from "dillspec";',
    check: (actual, expected) => `expect(${actual}).to(eq(${expected}))`,
  },
  mocha: { header: ASSERT, check: withAssert },
  node: { header: `${ASSERT}\nimport { describe, it } from "node:test";`, check: withAssert },
  vitest: { header: 'import { describe, expect, it } from "vitest";', check: withExpect },
  bun: { header: 'import { describe, expect, it } from "bun:test";', check: withExpect },
  jest: { header: "", check: withExpect },
};

export const DOUBLE: Readonly<Record<"ts" | "js", string>> = {
  ts: "const double = (n: number): number => n * 2;",
  js: "const double = (n) => n * 2;",
};

const SIX = [1, 2, 3, 4, 5, 6];

/** Six passing examples of `double`, which `prelude` defines or imports. */
export function sixExamples({ header, check }: Dialect, prelude: string): string {
  const examples = SIX.map((n) => `  it("doubles ${n}", () => { ${check(`double(${n})`, 2 * n)}; });`);
  return [header, prelude, 'describe("double", () => {', ...examples, "});"].join("\n");
}

export const RUBY_DOUBLE = "def twice(n) = n * 2";

export function sixRubyExamples(prelude: string): string {
  const examples = SIX.map((n) => `  it("doubles ${n}") { expect(twice(${n})).to eq(${2 * n}) }`);
  return [prelude, 'RSpec.describe "double" do', ...examples, "end"].join("\n");
}
