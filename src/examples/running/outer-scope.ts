import { existsSync } from "node:fs";
import { importSpecifier } from "../../core";
import { exportsOf, importPathOf } from "../reading/documented-module";
import type { CodeBlock, Page } from "../reading/page";
import type { BlockRun } from "./block-run";

/** The exports of a doc comment's file. The file is loaded only for a block that may use one. */
async function exportsFor({ outerNames }: CodeBlock, { file, source }: Page): Promise<object> {
  if (!source) return {};
  const { names, isOpen } = exportsOf(source);
  const isWanted = outerNames.some((name) => names.has(name) || (isOpen && !(name in globalThis)));
  const target = importPathOf(file);
  if (!isWanted || !existsSync(target)) return {};
  const namespace = await importSpecifier(target, file);
  const available = outerNames.filter((name) => name !== "default" && (names.get(name) ?? name) in namespace);
  return Object.defineProperties(
    {},
    Object.fromEntries(
      available.map((name) => [name, { get: () => namespace[names.get(name) ?? name], configurable: true }]),
    ),
  );
}

/** The variables around a block: its file's exports, and what the `setup` blocks before it declare. Those run first. */
export async function outerScopeOf(block: CodeBlock, page: Page, setups: readonly BlockRun[]): Promise<object> {
  const scope = Object.create(null) as object;
  const add = (variables: object): object =>
    Object.defineProperties(scope, Object.getOwnPropertyDescriptors(variables));
  add(await exportsFor(block, page));
  for (const setup of setups.filter((each) => each.block.line < block.line)) {
    await setup.run();
    if (setup.error) throw setup.error;
    add(setup.variables);
  }
  return scope;
}
