import { DataTable } from "@cucumber/cucumber";
import { AstBuilder, compile, GherkinClassicTokenMatcher, Parser } from "@cucumber/gherkin";
import { IdGenerator, type Pickle, type PickleStep } from "@cucumber/messages";
import { register, type Cucumber } from "../../src/steps/register";

type Code = (this: object, ...args: unknown[]) => unknown;

/** The library's definitions and hooks, kept here so that steps can be played with no second Cucumber process. */
export const definitions: { pattern: RegExp; code: Code }[] = [];
export const hooks: Record<string, Code> = {};

register({
  defineStep: (pattern: RegExp, _options: object, code: Code) => definitions.push({ pattern, code }),
  ...Object.fromEntries(
    ["BeforeAll", "Before", "AfterStep", "After"].map((name) => [
      name,
      (...args: Code[]) => (hooks[name] = args.at(-1) as Code),
    ]),
  ),
} as unknown as Cucumber);

/** Parses the steps of one scenario. */
export function pickleOf(steps: string, tags = ""): Pickle {
  const newId = IdGenerator.incrementing();
  const parser = new Parser(new AstBuilder(newId), new GherkinClassicTokenMatcher());
  const [pickle] = compile(parser.parse(`Feature:\n${tags}\nScenario:\n${steps}`), "played.feature", newId);
  if (!pickle?.steps.length) throw new Error(`There is no step in: ${steps}`);
  return pickle;
}

/** Finds a step's one definition, and returns a function that runs it on a World. */
export function playable({ text, argument }: PickleStep): (world: object) => Promise<unknown> {
  const [found, ...others] = definitions.filter(({ pattern }) => pattern.test(text));
  if (!found || others.length > 0) throw new Error(`${found ? "Several steps match" : "No step matches"}: ${text}`);
  const block = argument?.docString?.content ?? (argument?.dataTable && new DataTable(argument.dataTable));
  const args = [...(found.pattern.exec(text)?.slice(1) ?? []), ...(block === undefined ? [] : [block])];
  return async (world) => found.code.apply(world, args);
}
