import { print } from "../../matchers/printing/print";
import { SpecUsageError } from "../errors";
import { emptyGroup, fullDescription, type Group, type Options } from "../tree";
import { declareIn, markDeclaration, openGroup } from "./declaring";
import { readArguments, traitsOf, withModifiers } from "./options";

/** Declares a group about `described`, which names it and may be its subject. */
export interface DeclareGroup {
  (described: unknown, body: () => void): void;
  (described: unknown, textOrOptions: string | Options, body: () => void): void;
  (described: unknown, text: string, options: Options, body: () => void): void;
}

/** The type of `describe` and `context`. */
export interface Describe extends DeclareGroup {
  /** Declares a group whose examples are listed as pending and not run. */
  readonly skip: DeclareGroup;
  /** Declares a group that runs to the exclusion of the others. It fails the run when `CI` is set. */
  readonly only: DeclareGroup;
}

function nameOf(described: unknown): string {
  if (typeof described === "string") return described;
  return typeof described === "function" && described.name ? described.name : print(described);
}

/** Adds a group to the open one. */
export function addGroup(parent: Group, fields: Partial<Group>): Group {
  const group = emptyGroup(parent, { traits: parent.traits, mark: markDeclaration(), ...fields });
  parent.children.push(group);
  return group;
}

const groupDeclarer = (caller: string): Describe =>
  withModifiers((modifier, [value, ...rest]) => {
    const parent = openGroup(caller);
    const { text, options, body } = readArguments(caller, rest);
    if (!body) throw new SpecUsageError(`${caller}() needs a description and a body: ${caller}("a jar", () => { … }).`);
    const described = { value };
    const description = fullDescription(emptyGroup(undefined, { description: nameOf(value), described }), text);
    const traits = traitsOf(caller, parent.traits, modifier, options);
    declareIn(addGroup(parent, { description, described, traits }), caller, body);
  });

/**
 * Declares a group of examples.
 *
 * @example
 * import { describe } from "dillspec";
 *
 * describe("a new set", () => {
 *   it("is empty", () => expect(new Set()).to(beEmpty()));
 * });
 */
export const describe: Describe = groupDeclarer("describe");

/**
 * The same as `describe`, for a group that describes a condition.
 *
 * @example
 * import { context } from "dillspec";
 *
 * context("with a repeated item", () => {
 *   it("keeps one", () => expect(new Set([1, 1])).to(haveSize(1)));
 * });
 */
export const context: Describe = groupDeclarer("context");
