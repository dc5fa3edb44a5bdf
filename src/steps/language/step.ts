import { tableLines } from "../../common/gherkin-table";
import type { SpawnedCommand } from "../../workspace/spawned-command";
import type { CheckResult } from "../checks/check";
import type { Scenario } from "../scenario/scenario";
import type { Values } from "./parameters";

/** The values that a phrase names. */
type ValuesOf<Phrase extends string> = Pick<
  Values,
  { [Name in keyof Values]: Phrase extends `${string}{${Name}}${string}` ? Name : never }[keyof Values]
>;

interface StepText<Phrase extends string = string> {
  /**
   * `[x]` is optional, `a/b` and `(a b|c d)` are alternatives, and `{name}` is a parameter. A parameter at the end may
   * be a doc string or a table, after a colon. Cucumber's pattern and the reference are both made from this.
   */
  readonly phrase: Phrase;
  readonly meaning: string;
  /** Gherkin, with its keyword. */
  readonly example: string;
  /** What its doc string holds, so that the site can show it as that. With a `{path}`, the default is that file's text. */
  readonly docStringKind?: "script" | "code" | "session";
}

/** What a check reads. `V` is the part of the step's values that it needs. */
export interface Subject<T, V> {
  /** A `program`, such as a compiler, is run only once. `awaited output` has the timeout of `I wait for`. */
  readonly type: "output" | "awaited output" | "screen" | "files" | "status" | "results" | "program";
  /** The commands that could change it. */
  commands(scenario: Scenario, values: V): readonly SpawnedCommand[];
  /** Throws an `AssertionError` if it is not there, which counts as a result. */
  read(scenario: Scenario, values: V): T | Promise<T>;
  /** Whether what a running command has shown so far can be judged. Default: it can. */
  isReadable?(command: SpawnedCommand): boolean;
  /** A paragraph for the end of a failure's message. */
  show?(subject: T): string;
}

/**
 * How a check treats commands that are still running. A `positive` one waits until it holds. An `undoable` one, or one
 * whose result `isUndoable`, must also hold once they have settled, and if it is negated it is judged only then. One
 * `at end` waits for them to end.
 */
export type Kind = "positive" | "undoable" | "at end";

/** What `runCheck` needs of a check. */
export interface CheckBody<T, V> {
  readonly subject: Subject<T, NoInfer<V>>;
  readonly kind: Kind | ((values: V) => Kind);
  /** It changes nothing, since it may be called many times. */
  judge(this: void, subject: T, values: V): CheckResult;
}

/** A step that is no check. */
interface ActionBody<V> {
  run(scenario: Scenario, values: V): unknown;
  /** For a file change: what its author may have meant under `Then`, if not a check of the file's text. */
  suggestedCheck?(values: V): string;
}

type Action = ActionBody<Values> & { readonly role: "setting" | "command" | "interaction" | "file change" };

/** A step of any role. */
export type Step = StepText & (Action | (CheckBody<unknown, Values> & { readonly role: "check" }));

type DefineAction = <const Phrase extends string>(definition: StepText<Phrase> & ActionBody<ValuesOf<Phrase>>) => Step;

/** Defines a step that only sets something for later steps. As in every step, its values are typed by its phrase. */
export const setting: DefineAction = (definition) => ({ ...definition, role: "setting" });

/** Defines a step that starts a program, or waits for one. */
export const commandStep: DefineAction = (definition) => ({ ...definition, role: "command" });

/** Defines a step that gives a program input, signals it or stops it. */
export const interaction: DefineAction = (definition) => ({ ...definition, role: "interaction" });

/** Defines a step that changes files. */
export const fileChange: DefineAction = (definition) => ({ ...definition, role: "file change" });

/** Defines a check. It is negated if its phrase has `{not}`. */
export const check = <const Phrase extends string, T>(
  definition: StepText<Phrase> & CheckBody<T, ValuesOf<Phrase>>,
): Step => ({ ...definition, role: "check" });

type DefineCheck<T> = <const Phrase extends string>(
  definition: StepText<Phrase> & Pick<CheckBody<T, ValuesOf<Phrase>>, "judge">,
) => Step;

/** As `check`, for the checks of a topic that are all of one subject and one kind. */
export function checksOf<T>(shared: Omit<CheckBody<T, Partial<Values>>, "judge">): DefineCheck<T> {
  return (definition) => ({ ...shared, ...definition, role: "check" });
}

const underStep = (lines: string[]): string => lines.map((line) => `\n  ${line}`).join("");

/** A doc string, for an example. */
export const docString = (...lines: string[]): string => underStep(['"""', ...lines, '"""']);

/** A table, for an example. */
export const table = (...rows: string[][]): string => underStep(tableLines(rows));
