import { CucumberExpression, ParameterType, ParameterTypeRegistry } from "@cucumber/cucumber-expressions";
import { dialects } from "@cucumber/gherkin";
import type * as messages from "@cucumber/messages";
import { distance } from "fastest-levenshtein";

/** A step definition, as far as its message tells. */
interface Phrase {
  /** Whether it is a regular expression for a whole line, as ours are. Any word before it is then a mistyped keyword. */
  readonly isAnchored: boolean;
  matches(text: string): boolean;
}

const MOST_TYPOS = 2;
const LONGEST_KEYWORD_IN_WORDS = 5;

function phraseOf({ pattern: { type, source } }: messages.StepDefinition, registry: ParameterTypeRegistry): Phrase[] {
  try {
    const isRegExp = String(type) === "REGULAR_EXPRESSION";
    const regExp = isRegExp ? new RegExp(source) : new CucumberExpression(source, registry).regexp;
    // A pattern that is loose enough to match any prose cannot tell a step from it.
    if (regExp.test("any words at all")) return [];
    return [{ isAnchored: isRegExp && /^\^.*\$$/.test(source), matches: (text) => regExp.test(text) }];
  } catch {
    // It needs its flags, which the message lacks, or a parameter type that was never defined.
    return [];
  }
}

/** Tells lines that were meant as Gherkin from prose, by a run's step definitions and the keywords of a language. */
export class StepLines {
  private readonly phrases: readonly Phrase[];

  constructor(definitions: readonly messages.StepDefinition[], types: readonly messages.ParameterType[]) {
    const registry = new ParameterTypeRegistry();
    for (const { name, regularExpressions } of types) {
      if (!registry.lookupByTypeName(name))
        registry.defineParameterType(new ParameterType(name, regularExpressions, null));
    }
    this.phrases = definitions.flatMap((definition) => phraseOf(definition, registry));
  }

  /** Whether the line is a defined step after a keyword, or after something like one. */
  isStep(line: string, language: string): boolean {
    const { given = [], when = [], then = [], and = [], but = [] } = dialects[language] ?? {};
    const keywords = [...given, ...when, ...then, ...and, ...but].filter((keyword) => keyword !== "* ");
    // Some keywords, such as "Lorsqu'" and those of Japanese, have no space after them.
    const attached = keywords.filter(
      (keyword) => !keyword.endsWith(" ") && line.toLowerCase().startsWith(keyword.toLowerCase()),
    );
    const starts = [...line.matchAll(/ +/g)]
      .slice(0, LONGEST_KEYWORD_IN_WORDS)
      .map((gap) => line.slice(0, gap.index + gap[0].length));
    return [...attached, ...starts].some((start) => {
      const word = start.trim().replace(/:$/, "");
      if (!/^\p{L}/u.test(word)) return false;
      const [isKeyword, isOneWord] = [resembles(word, keywords), /^\p{L}+$/u.test(word)];
      const text = line.slice(start.length).trim();
      return this.phrases.some((phrase) => (isKeyword || (isOneWord && phrase.isAnchored)) && phrase.matches(text));
    });
  }

  /** Whether the line begins with something like `Scenario:`. */
  isHeading(line: string, language: string): boolean {
    const { scenario = [], scenarioOutline = [], background = [] } = dialects[language] ?? {};
    const [word = ""] = line.replace(/^#+ /, "").split(":");
    return line.includes(":") && resembles(word, [...scenario, ...scenarioOutline, ...background]);
  }
}

const resembles = (word: string, keywords: readonly string[]): boolean =>
  keywords.some((keyword) => distance(word.trim().toLowerCase(), keyword.trim().toLowerCase()) <= MOST_TYPOS);
