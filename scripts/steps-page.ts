// Rewrites the phrase reference at the end of docs/phrases.md: npx ts-node scripts/steps-page.ts
import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { reference, type Entry } from "../src/steps/reference";
import { root } from "./entries";

export const STEPS_PAGE: string = path.join(root, "docs/phrases.md");

const MARKER = "<!-- scripts/steps-page.ts writes the rest of this page. -->";

function showEntry({ phrases, meaning, example }: Entry): string {
  const code = (phrase: string): string => (phrase.includes("`") ? `\`\`${phrase}\`\`` : `\`${phrase}\``);
  const heading = phrases.map((phrase) => `**${code(phrase)}**`).join("\\\n");
  // An example of one line would only repeat the phrase.
  const block = example.includes("\n") ? `\n\n\`\`\`gherkin\n${example}\n\`\`\`` : "";
  return `${heading}\\\n${meaning}${block}`;
}

/** The page, with its reference made from the step definitions. */
export function currentStepsPage(): string {
  const [prose, old] = readFileSync(STEPS_PAGE, "utf8").split(MARKER);
  if (old === undefined) throw new Error(`${STEPS_PAGE} has lost the line ${MARKER}`);
  const blocks = reference().flatMap(({ title, entries }) => [`## ${title}`, ...entries.map(showEntry)]);
  return `${prose}${[MARKER, ...blocks].join("\n\n")}\n`;
}

if (require.main === module) writeFileSync(STEPS_PAGE, currentStepsPage());
