import type { Page } from "../reading/page";
import type { CodeBlock } from "../reading/page-blocks";
import { nodesIn } from "../reading/syntax";
import type { Style } from "./literal";

type Habits = Partial<Pick<Style, "quote" | "padding">>;

const known = new WeakMap<CodeBlock, Habits>();

/** How a block writes strings and objects: in its results, or else in its code. */
function habitsOf(block: CodeBlock): Habits {
  const { results, syntax, code } = block;
  if (known.has(block)) return known.get(block) as Habits;
  const written = nodesIn(syntax.program).filter(
    ({ type, start, end }) => type === "Literal" || (type === "ObjectExpression" && end - start > 2),
  );
  const samples = [
    ...results.flatMap(({ claim, code: expression }) => (expression && claim.shown.match(/["']|\{.(?=.*\})/g)) || []),
    ...written.map(({ start }) => code.slice(start, start + 2)),
  ];
  const brace = samples.find((sample) => /^\{[^\n}]/.test(sample));
  const habits = {
    quote: samples.find((sample) => /^["']/.test(sample))?.[0],
    padding: brace && (brace.endsWith(" ") ? " " : ""),
  };
  known.set(block, habits);
  return habits;
}

const ofPages = new WeakMap<Page, Habits[]>();

/** How an update should write values in a block: as that block does, or else as its page does. */
export function styleOf(block: CodeBlock, page: Page): Style {
  const others = ofPages.get(page) ?? page.blocks.flatMap((each) => (each.kind === "code" ? habitsOf(each) : []));
  ofPages.set(page, others);
  const habit = (name: keyof Habits): string | undefined =>
    habitsOf(block)[name] ?? others.find((each) => each[name] !== undefined)?.[name];
  return { quote: habit("quote") ?? '"', padding: habit("padding") ?? " ", indent: "  ", hasTrailingComma: true };
}
