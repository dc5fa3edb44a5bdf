import { SpecUsageError } from "../errors";
import type { HookKind } from "../tree";
import { groupToSetUp, markDeclaration, taskOf } from "./declaring";

/** Adds a hook to the open group. `caller` names it in errors. */
export function addHook(kind: HookKind, args: readonly unknown[], caller: string = kind): void {
  const { hooks } = groupToSetUp(caller);
  const label = `${kind.startsWith("a") ? "an" : "a"} ${kind} hook`;
  const task = taskOf(caller, args[0], { label, mark: markDeclaration(), parameters: kind === "around" ? 1 : 0 });
  if (args.length > 1) throw new SpecUsageError(`${caller}() takes one function. Set a timeout on its group.`);
  (hooks[kind] ??= []).push(task);
}

/** Runs before each example of the group. Outer groups' hooks run first. */
export const beforeEach = (...args: [hook: () => unknown]): void => addHook("beforeEach", args);

/** Runs after each example of the group, whatever went wrong. The hook declared last runs first. */
export const afterEach = (...args: [hook: () => unknown]): void => addHook("afterEach", args);

/** Runs once before the group's examples. If it fails, each of them fails. */
export const beforeAll = (...args: [hook: () => unknown]): void => addHook("beforeAll", args);

/** Runs once after the group's examples, whatever went wrong. */
export const afterAll = (...args: [hook: () => unknown]): void => addHook("afterAll", args);

/**
 * Wraps each example of the group, with its `beforeEach` and `afterEach` hooks. `run` never rejects.
 *
 * @example
 * import { AsyncLocalStorage } from "node:async_hooks";
 * import { around } from "dillspec";
 *
 * const user = new AsyncLocalStorage<string>();
 * around((run) => user.run("admin", run));
 * it("runs as the admin", () => expect(user.getStore()).to(eq("admin")));
 */
export const around = (...args: [hook: (run: () => Promise<void>) => unknown]): void => addHook("around", args);
