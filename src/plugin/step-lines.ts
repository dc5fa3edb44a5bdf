import type { Dialect } from "@cucumber/gherkin";
import type * as messages from "@cucumber/messages";
import { loadGherkin } from "../common/gherkin-package";
import { wordsLike } from "../common/spelling";

const LONGEST_KEYWORD_IN_WORDS = 5;

/** The regular expressions of a run's step definitions, as far as their messages tell. */
function compile(definitions: readonly messages.StepDefinition[], types: readonly messages.ParameterType[]): RegExp[] {
  const { CucumberExpression, ParameterType, ParameterTypeRegistry } =
    require("@cucumber/cucumber-expressions") as typeof import("@cucumber/cucumber-expressions");
  const registry = new ParameterTypeRegistry();
  for (const { name, regularExpressions } of types) {
    if (!registry.lookupByTypeName(name))
      registry.defineParameterType(new ParameterType(name, regularExpressions, null));
  }
  return definitions.flatMap(({ pattern: { type, source } }) => {
    try {
      const isRegExp = String(type) === "REGULAR_EXPRESSION";
      const regExp = isRegExp ? new RegExp(source) : new CucumberExpression(source, registry).regexp;
      // A pattern that is loose enough to match any prose cannot tell a step from it.
      return regExp.test("any words at all") ? [] : [regExp];
    } catch {
      // It needs its flags, which the message lacks, or a parameter type that was never defined.
      return [];
    }
  });
}

/** In lower case. The English ones count in any language, as they are written by habit. */
function keywordsOf(language: string, kinds: readonly Exclude<keyof Dialect, "name" | "native">[]): string[] {
  const { dialects } = loadGherkin();
  const keywords = [language, "en"].flatMap((each) => kinds.flatMap((kind) => dialects[each]?.[kind] ?? []));
  return [...new Set(keywords)].filter((keyword) => keyword !== "* ").map((keyword) => keyword.toLowerCase());
}

function resembles(word: string, keywords: readonly string[]): boolean {
  const [written, known] = [word.trim().toLowerCase(), keywords.map((keyword) => keyword.trim())];
  return known.includes(written) || wordsLike(written, known).length > 0;
}

/** Tells lines that were meant as Gherkin from prose, by a run's step definitions and the keywords of a language. */
export class StepLines {
  /** Compiled on first use, since few lines of prose start with a keyword. */
  private patterns: readonly RegExp[] | undefined;

  constructor(
    private readonly definitions: readonly messages.StepDefinition[],
    private readonly types: readonly messages.ParameterType[],
  ) {}

  /** Whether the line is a defined step after a keyword, or after something like one. */
  isStep(line: string, language: string): boolean {
    const keywords = keywordsOf(language, ["given", "when", "then", "and", "but"]);
    // Some keywords, such as "Lorsqu'" and those of Japanese, have no space after them.
    const attached = keywords.filter((keyword) => !keyword.endsWith(" ") && line.toLowerCase().startsWith(keyword));
    const starts = [...line.matchAll(/ +/g)]
      .slice(0, LONGEST_KEYWORD_IN_WORDS)
      .map((gap) => line.slice(0, gap.index + gap[0].length));
    return [...attached, ...starts].some((start) => {
      if (!/^\p{L}/u.test(start) || !resembles(start.trim().replace(/:$/, ""), keywords)) return false;
      const text = line.slice(start.length).trim();
      return (this.patterns ??= compile(this.definitions, this.types)).some((pattern) => pattern.test(text));
    });
  }

  /** Whether the line begins with something like `Scenario:`. */
  isHeading(line: string, language: string): boolean {
    const [word = ""] = line.replace(/^#+ /, "").split(":");
    return line.includes(":") && resembles(word, keywordsOf(language, ["scenario", "scenarioOutline", "background"]));
  }
}
