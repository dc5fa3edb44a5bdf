import { indent } from "../../common/text";
import { attribute, elementsIn, hasClass, textContent, type HtmlElement } from "../markup/html-tree";
import { codeBlock } from "./escaping";
import { anchorFor, signOf, writeCode, writeInline, writeLink, writeText, type InlineContext } from "./inline";

/** What the signs in a block's margin say, and the messages under their lines. */
interface Result {
  readonly status: string | undefined;
  readonly sign: string;
  readonly label: string;
  readonly lines: number[];
  readonly notes: HtmlElement[];
}

const withClass = ({ childNodes }: HtmlElement, name: string): HtmlElement[] =>
  elementsIn(childNodes).filter((each) => hasClass(each, name));
const withTag = ({ childNodes }: HtmlElement, name: string): HtmlElement[] =>
  elementsIn(childNodes).filter(({ tagName }) => tagName === name);

function resultsIn(pre: HtmlElement, offset: number): Result[] {
  const results: Result[] = [];
  let line = offset;
  for (const element of elementsIn(pre.childNodes)) {
    const status = attribute(element, "data-status");
    if (hasClass(element, "reason")) {
      (results.findLast((each) => each.status === status) ?? results.at(-1))?.notes.push(element);
    } else if (hasClass(element, "line")) {
      line++;
      const label = withClass(element, "sign").map((sign) => attribute(sign, "title"))[0];
      if (label === undefined) continue;
      const alike = status === "passed" && results.find((each) => each.label === label);
      if (alike) alike.lines.push(line);
      else results.push({ status, sign: signOf(element), label, lines: [line], notes: [] });
    }
  }
  return results;
}

function writeResult({ sign, label, lines, notes }: Result, context: InlineContext): string {
  const words = writeText(label, { ...context, keepsSpaces: true });
  const messages = notes.flatMap((note) => {
    const [lead] = withTag(note, "small");
    const message = codeBlock(textContent(note.childNodes.filter((each) => each !== lead)), "text");
    return lead ? [`${writeInline(lead.childNodes, context)}:`, message] : message;
  });
  const head = `- ${sign} ${lines.length > 1 ? "Lines" : "Line"} ${lines.join(", ")}, ${words}`;
  return [head, ...messages.map((message) => indent(message))].join("\n\n");
}

/** A fence cannot hold signs, so its lines get numbers, and a list after it gives the results. */
function writeCodeWithResults(figure: HtmlElement, pre: HtmlElement, context: InlineContext): string[] {
  const imports = withClass(figure, "imports").flatMap((each) => withTag(each, "code"));
  const head = imports.length > 0 ? `${textContent(imports)}\n\n` : "";
  const lines = withClass(pre, "line");
  const code = lines.length > 0 ? textContent(lines).slice(0, -1) : textContent([pre]);
  const results = resultsIn(pre, head.split("\n").length - 1);
  const failing = results.flatMap((each) => (each.status === "failed" ? each.lines : []));
  // Docusaurus and VitePress each ignore the other's way of asking for numbers.
  const numbers = results.length > 0 ? " showLineNumbers :line-numbers" : "";
  const language = hasClass(figure, "session") ? "console" : (attribute(figure, "data-language") ?? "");
  return [
    codeBlock(head + code, language, numbers + (failing.length > 0 ? ` {${failing.join()}}` : "")),
    results.map((result) => writeResult(result, context)).join("\n"),
  ];
}

/** A command, all of its output with no fold, and how it ended. */
function writeTranscript(figure: HtmlElement, caption: HtmlElement): string {
  const [command = "", ending] = caption.childNodes.map((node) => textContent([node]));
  const prompt = withClass(caption, "typed").length > 0 ? "$ " : "";
  const parts = withClass(figure, "output").flatMap((output) => withTag(output, "pre"));
  const output = parts.map((pre) => textContent([pre]).replace(/\n$/, ""));
  return codeBlock([prompt + command, ...output, `[${ending}]`].join("\n"), "console");
}

/** A failure's message, and after it the links that a fence cannot hold. */
export function writePreformatted(pre: HtmlElement, context: InlineContext): string[] {
  const links = withTag(pre, "a").map((link) => writeLink(link, writeInline(link.childNodes, context), context));
  const code = textContent([pre]).replace(/\n$/, "");
  return [anchorFor(pre), codeBlock(code, "text"), links.length > 0 ? `See ${[...new Set(links)].join(", ")}.` : ""];
}

/** A file, a block of code, a transcript or an attachment. `writeOther` writes what it holds besides code. */
export function writeFigure(
  figure: HtmlElement,
  context: InlineContext,
  writeOther: (part: HtmlElement) => string[],
): string[] {
  const [caption] = withTag(figure, "figcaption");
  if (caption && hasClass(figure, "terminal") && !hasClass(figure, "session"))
    return [writeTranscript(figure, caption)];
  const anchors = [figure, ...withClass(figure, "line")].map(anchorFor).join("");
  const [name, ...totals] = caption?.childNodes ?? [];
  const title = name ? writeCode(textContent([name]), context) + writeInline(totals, context) : "";
  const parts = elementsIn(figure.childNodes).filter((part) => part.parentNode === figure && part !== caption);
  const body = parts.flatMap((part) => {
    if (hasClass(part, "code")) return writeCodeWithResults(figure, part, context);
    return hasClass(part, "imports") ? [] : writeOther(part);
  });
  return [(anchors + title).trim(), ...body];
}
