const LOOP = "Declare them in a loop: for (const [a, b] of rows) it(`adds ${a} and ${b}`, () => …).";
const SKIP = 'Call skip("the reason") inside the example, under an if.';
const PENDING = 'Call pending("the reason") first in the example: it must then fail.';
const IN_ORDER = "Examples run one at a time, so leave it out. --jobs runs files side by side.";
const MOCKS = 'Use mock from "node:test", or run these tests in Vitest or Jest, where the matchers also work.';

/** What to write for a function of Jest, Vitest or Mocha. */
const FOR_FUNCTION = new Map([
  ["test", "Write it(…) or specify(…)."],
  ["suite", "Write describe(…)."],
  ["before", "Write beforeAll(…)."],
  ["after", "Write afterAll(…)."],
  ["fit", "Write it.only(…)."],
  ["fdescribe", "Write describe.only(…)."],
  ...["xit", "xtest", "xspecify"].map((name) => [name, "Write it.skip(…)."] as const),
  ...["xdescribe", "xcontext"].map((name) => [name, "Write describe.skip(…)."] as const),
  ...["vi", "jest"].map((name) => [name, MOCKS] as const),
]);

/** What to write for a modifier of their `it` and `describe`. */
const FOR_MODIFIER = new Map([
  ["each", LOOP],
  ["for", LOOP],
  ["todo", 'An example with no body is listed as pending: it("does this later").'],
  ["skipIf", SKIP],
  ["runIf", SKIP],
  ["failing", PENDING],
  ["fails", PENDING],
  ["concurrent", IN_ORDER],
  ["sequential", IN_ORDER],
]);

const DSL_NAME = /^(?:describe|context|it|specify|expect|(?:before|after)(?:All|Each))$/;
const MISSING_EXPORT = /module ["']dillspec["'] (?:has no|does not provide an) export named ["'](\w+)/;
/** A compiler may have put its name for the module in front: `(0 , import_dillspec.test)`. */
const MISSING_FUNCTION = /^(?:\(0 ?, )?(?:\w*dillspec\w*\.)?(\w+)\)? is not (a function|defined)$/;
const MISSING_MODIFIER = /\b((?:it|specify|describe|context)(?:\.(?:skip|only))?\.(\w+))\)? is not a function$/;

/** What to write instead, if an error's message shows that a spec was written for another runner. */
export function otherRunnerHint(message: string): string | undefined {
  const [, call, modifier = ""] = MISSING_MODIFIER.exec(message) ?? [];
  if (FOR_MODIFIER.has(modifier)) return `dillspec has no ${call}. ${FOR_MODIFIER.get(modifier)}`;
  // As for `test.each` or `it.concurrent.each`.
  if (message.endsWith("of undefined (reading 'each')"))
    return `If this declares examples: dillspec has no each. ${LOOP}`;

  const [, name = "", problem] = MISSING_EXPORT.exec(message) ?? MISSING_FUNCTION.exec(message) ?? [];
  if (FOR_FUNCTION.has(name)) return `dillspec has no ${name}. ${FOR_FUNCTION.get(name)}`;
  return problem === "defined" && DSL_NAME.test(name)
    ? `Import ${name} from "dillspec", or run with --require dillspec/globals.`
    : undefined;
}
