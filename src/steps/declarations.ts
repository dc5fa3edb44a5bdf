import { reference } from "./reference";

/** The first line of the file, by which a refresh knows that the file is ours. */
export const DECLARATIONS_HEADER = "// Tells editors about dillspec's steps. `npx dillspec steps` rewrites this file.";

/**
 * The names that the file may have. `tsc` leaves a `.d.ts` file out of a build, but ts-node cannot load one. So where
 * Cucumber loads the TypeScript under `features`, it gets the second name: run, it does nothing.
 */
export const DECLARATIONS_NAMES = ["features/dillspec-steps.d.ts", "features/dillspec-steps.ts"] as const;

/** The file's name in a project whose Cucumber configuration has this text. */
export const declarationsNameFor = (configuration: string): string =>
  DECLARATIONS_NAMES[/features\/\*[\w*/.{},]*ts\b/.test(configuration) ? 1 : 0];

const PREAMBLE = `${DECLARATIONS_HEADER}
// It defines no step: Given is a stand-in, which only an editor takes for Cucumber's.
/* eslint-disable */
// @ts-nocheck
// prettier-ignore
{
  const Given = () => {};
  const defineParameterType = () => {};

  defineParameterType({ name: "shellCommand", regexp: /\`[^\`]*\`|"(?:[^"\\\\]|\\\\.)*"|'(?:[^'\\\\]|\\\\.)*'/ });
  defineParameterType({ name: "regularExpression", regexp: /\\/.*\\/[a-z]*|%r<.*>[a-z]*/ });`;

const withParameters = (phrase: string): string =>
  phrase
    .replaceAll("/regexp/", "{regularExpression}")
    .replace(/`\w+`/g, "{shellCommand}")
    .replace(/"\w+"/g, "{string}")
    .replace(/\bN(?= second)/g, "{float}")
    .replace(/\bN\b/g, "{int}");

/**
 * A Cucumber Expression can make plain words optional after a plain word, and has no alternatives of several words.
 * Anything else is spelt out, in as many expressions as it takes. `<` and `>` stand for the brackets of the result.
 */
function expressionsOf(phrase: string): string[] {
  const innermost = /\(([^()[\]]*)\)|( ?)\[([^()[\]]*)\]/.exec(phrase);
  if (!innermost) return [phrase.trim().replaceAll("<", "(").replaceAll(">", ")")];
  const [whole, alternatives, space = "", optional = ""] = innermost;
  const [before, after] = [phrase.slice(0, innermost.index), phrase.slice(innermost.index + whole.length)];
  const isPlain = /^[\w ]+$/.test(optional) && (space ? /(?:^|[ [(|])\w+$/ : /\w$/).test(before);
  const choices = alternatives?.split("|") ?? (isPlain ? [`<${space}${optional}>`] : ["", space + optional]);
  return choices.flatMap((choice) => expressionsOf(before + choice + after));
}

/** In a Cucumber Expression an alternative runs from space to space, so each needs the ending that they share. */
const withSharedEndings = (phrase: string): string =>
  phrase.replace(/(\w+(?:\/\w+)+)(\[\w+\]:?|:)/g, (_, words: string, ending: string) =>
    words.replace(/\w+/g, `$&${ending}`),
  );

/** The text of the file, with a Cucumber Expression for each wording of each step. */
export function declarations(): string {
  const steps = reference()
    .flatMap(({ entries }) => entries)
    .map(({ phrases, meaning }) => {
      const expressions = new Set(phrases.map(withParameters).map(withSharedEndings).flatMap(expressionsOf));
      return [`  // ${meaning}`, ...[...expressions].map((each) => `  Given(${JSON.stringify(each)});`)].join("\n");
    });
  return `${[PREAMBLE, ...steps].join("\n\n")}\n}\n`;
}
