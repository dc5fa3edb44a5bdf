import { StepError } from "../checks/check";
import type { TextRules } from "../checks/text";
import { parameters, type Parameter, type Values } from "./parameters";
import type { Step } from "./step";

type Name = keyof Values;

/** One of Cucumber's step definitions. A step whose last value is inline or a block has one for each. */
export interface Definition {
  readonly step: Step;
  /** The phrase, with a colon in place of a block. */
  readonly phrase: string;
  readonly pattern: RegExp;
  /** The parameter of each group of the pattern. */
  readonly names: readonly Name[];
  readonly block: { readonly name: Name; readonly kind: "doc string" | "table" } | undefined;
}

/** The steps that `register` gave to Cucumber, and those that its options left out. */
export interface Vocabulary {
  readonly defined: readonly Definition[];
  readonly leftOut: readonly { readonly definition: Definition; readonly option: "omit" | "topics" }[];
}

const PARAMETER = /\{(\w+)\}/g;

const parameterNamed = (name: string): Parameter<unknown> => parameters[name as Name];

function toPattern(phrase: string): RegExp {
  const source = phrase
    .replaceAll("(", "(?:")
    .replace(/\w+(?:\/\w+)+/g, (words) => `(?:${words.replaceAll("/", "|")})`)
    .replace(/^\[([^\]]*)\] /, "(?:$1 )?")
    .replace(/( ?)\[/g, "(?:$1")
    .replaceAll("]", ")?")
    // Cucumber converts a group that is spelled like one of the host's parameter types. A named group never is.
    .replace(PARAMETER, (_, name: string) => `(?<${name}>${parameterNamed(name).inline?.pattern})`);
  return new RegExp(`^${source}$`);
}

function define(step: Step, phrase: string, block?: Definition["block"]): Definition {
  const names = [...phrase.matchAll(PARAMETER)].map(([, name]) => name as Name);
  return { step, phrase, pattern: toPattern(phrase), names, block };
}

export function definitionsOf(step: Step): Definition[] {
  const [, start, name] = /^(.*) \{(\w+)\}$/.exec(step.phrase) ?? [];
  const last = name === undefined ? undefined : parameterNamed(name);
  if (!last?.docString && !last?.table) return [define(step, step.phrase)];
  const withBlock = define(step, `${start}:`, { name: name as Name, kind: last.table ? "table" : "doc string" });
  return last.inline ? [define(step, step.phrase), withBlock] : [withBlock];
}

/** The phrase as the reference shows it. */
export function shownPhrase({ phrase }: Definition): string {
  return phrase.replace(PARAMETER, (_, name: string) => String(parameterNamed(name).inline?.shown));
}

/** Turns the arguments that Cucumber passes, which end with its callback, into the step's values. */
export function readValues({ names, block }: Definition, args: readonly unknown[], rules: TextRules): Values {
  const values = names.map((name, index): [Name, unknown] => {
    const [{ inline, absent }, text] = [parameterNamed(name), args[index]];
    return [name, typeof text === "string" ? inline?.read(text, rules) : absent];
  });
  if (block) {
    const [{ docString, table }, given] = [parameterNamed(block.name), args[names.length]];
    if (docString && typeof given === "string") values.push([block.name, docString(given, rules)]);
    else if (table && isDataTable(given)) values.push([block.name, table(given.raw(), rules)]);
    else throw new StepError(`This step needs a ${block.kind} under it.`);
  }
  return Object.fromEntries(values) as unknown as Values;
}

const isDataTable = (value: unknown): value is { raw(): string[][] } => typeof value === "object" && value !== null;
