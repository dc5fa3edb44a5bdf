import type { Mark } from "./places/mark";

/** Settings of a group or an example. Those of a group hold for all that is inside it. */
export interface Options {
  /** Names to select by, with `--tag`. */
  readonly tags?: readonly string[];
  /** How many milliseconds an example's body, and each of its hooks, may wait. */
  readonly timeout?: number;
  /** Whether an example goes on after a failed expectation, and reports them all. */
  readonly aggregateFailures?: boolean;
}

export type HookKind = "beforeAll" | "afterAll" | "beforeEach" | "afterEach" | "around";

/** A function of the user's that the runner calls and waits for. */
export interface Task {
  /** How messages name it: "the example", "a beforeEach hook". */
  readonly label: string;
  readonly call: (...args: never[]) => unknown;
  /** An error message, if the function's return value shows that its checks did not run. */
  readonly checkResult?: (result: unknown) => string | undefined;
  readonly mark: Mark;
}

/** What an example inherits from its groups, with its own settings on top. */
export interface Traits {
  readonly tags: readonly string[];
  readonly timeout: number | undefined;
  readonly aggregateFailures: boolean;
  readonly isFocused: boolean;
  /** Why it is not run, if it is not. */
  readonly skipped: string | undefined;
}

export interface Example {
  readonly parent: Group;
  /** Absent for a one-liner, which its last matcher names. */
  readonly description: string | undefined;
  readonly body: Task | undefined;
  readonly traits: Traits;
  readonly mark: Mark;
  /** Plain data for the host of a run of pages. It goes into the example's entry. */
  readonly data?: object;
}

/** An example that is reported without having been declared, as a statement of a page is when it throws. */
export interface UnplannedExample {
  readonly example: Example;
  /** Absent if it passed. */
  readonly error: Error | undefined;
}

/** A `describe` block, or the nameless group around a file or the whole run. */
export interface Group {
  /** Tells apart groups with one description, also once they are data. */
  readonly id: number;
  readonly parent: Group | undefined;
  readonly description: string | undefined;
  /** The first argument of `describe`. */
  readonly described?: { readonly value: unknown };
  /** Set on the group around a spec file. */
  readonly file?: string;
  readonly traits: Traits;
  readonly mark?: Mark;
  readonly children: (Group | Example)[];
  readonly hooks: Partial<Record<HookKind, Task[]>>;
  /** The definitions that `.is` gave to lazy values here, by accessor. */
  overrides?: Map<object, () => unknown>;
  /** Takes the errors of its `beforeAll` hooks, which then fail no example. */
  takeSetUpError?: (error: Error) => void;
  /** Takes each unhandled rejection and uncaught exception while those hooks, or its own examples, run. */
  takeStrayError?: (error: Error) => void;
  /** Gives more examples to report, after its `afterAll` hooks. */
  unplanned?: () => readonly UnplannedExample[];
}

export const isGroup = (node: Group | Example): node is Group => "children" in node;

const NO_TRAITS: Traits = {
  tags: [],
  timeout: undefined,
  aggregateFailures: false,
  isFocused: false,
  skipped: undefined,
};

let groupCount = 0;

/** A group with nothing in it yet. */
export function emptyGroup(parent: Group | undefined, fields: Partial<Group> = {}): Group {
  return { id: groupCount++, parent, description: undefined, traits: NO_TRAITS, children: [], hooks: {}, ...fields };
}

/** A group and those around it, innermost first. */
export function ancestry(group: Group): Group[] {
  const groups: Group[] = [];
  for (let each: Group | undefined = group; each; each = each.parent) groups.push(each);
  return groups;
}

/** Every group and example inside a group, in the order written. */
export function descendants(group: Group, found: (Group | Example)[] = []): (Group | Example)[] {
  for (const child of group.children) {
    found.push(child);
    if (isGroup(child)) descendants(child, found);
  }
  return found;
}

/** Every example inside a group, in the order written. */
export const examplesIn = (group: Group): Example[] =>
  descendants(group).filter((node): node is Example => !isGroup(node));

/** A description after those of the groups around it. `Jar` and `#open` join without a space. */
export function fullDescription(parent: Group | undefined, description: string | undefined): string {
  if (!parent) return description ?? "";
  const outer = fullDescription(parent.parent, parent.description);
  const isMember = typeof parent.described?.value === "function" && /^[#.]\S/.test(description ?? "");
  return [outer, description].filter(Boolean).join(isMember ? "" : " ");
}

/** An example's full description before it runs. A one-liner has only its groups' part. */
export const declaredName = ({ parent, description }: Example): string => fullDescription(parent, description);

/** Which example of which spec file, in terms that hold in any process that loads the file. */
export interface Identity {
  readonly file: string;
  /** Its position among the file's examples, as written. */
  readonly index: number;
  /** How many examples above it in the file were given the same full description. */
  readonly duplicateIndex: number;
}

const identities = new WeakMap<Example, Identity>();

/** An example's identity, unless a set-up file declared it. */
export function identityOf(example: Example): Identity | undefined {
  const fileGroup = ancestry(example.parent).find(({ file }) => file !== undefined);
  if (fileGroup?.file === undefined || identities.has(example)) return identities.get(example);
  const counts = new Map<string, number>();
  for (const [index, each] of examplesIn(fileGroup).entries()) {
    const name = declaredName(each);
    const duplicateIndex = each.description === undefined ? 0 : (counts.get(name) ?? 0);
    if (each.description !== undefined) counts.set(name, duplicateIndex + 1);
    identities.set(each, { file: fileGroup.file, index, duplicateIndex });
  }
  return identities.get(example);
}
