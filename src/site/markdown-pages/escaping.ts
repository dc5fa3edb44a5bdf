// VitePress compiles a page as a Vue template, and Docusaurus as JSX. Nothing that a user wrote may mean anything there.

const ENTITIES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

const entityOf = (character: string): string => ENTITIES[character] ?? `&#${character.charCodeAt(0)};`;

/** Text for a line of raw HTML, or for an attribute. Braces are entities, since Vue would evaluate `{{ 6 * 7 }}`. */
export const escapeHtml = (text: string): string => text.replace(/[&<>"{}\n]/g, entityOf);

/** Text for a line of Markdown. */
export function escapeMarkdown(text: string): string {
  return (
    text
      .replace(/[\\`*[\]|~$^]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|:(?=\S)|!$/gu, "\\$&")
      .replace(/[&<>{}]/g, entityOf)
      // Whatever the escapes, a generator would make a picture of `:smile:`, and a link of what looks like a URL.
      .replace(/\\:(?=[\w+\\-]+:)|\/(?=\/)|www(?=\.)/gi, "$&<wbr />")
  );
}

/** A paragraph's Markdown, kept from starting a heading, a list or a rule. */
export const escapeBlockStart = (line: string): string => line.replace(/^\d+(?=[.)])|^(?=[#+=-])/, "$&\\");

/** A URL for a Markdown link or image. */
export function escapeUrl(url: string): string {
  const encoded = (each: string): string => (/[()]/.test(each) ? `\\${each}` : encodeURIComponent(each));
  return url.replace(/[\s<>(){}\\|"]/g, encoded).replaceAll("&", "&amp;");
}

/** Whether backticks can hold this code. The generators look inside them for some things. */
export const fitsInBackticks = (code: string): boolean => !/^$|^\s|\s$|[`|\n]| {2}|\{[{#]|<!--/.test(code);

/** What one of the generators acts on even in a fence: an include, a marker of lines, or the start of a directive. */
const ACTED_ON_IN_FENCES =
  /<!--\s*@include|\[!code|highlight-(?:next-line|start|end)|mdx-code-block|^[\s>]*:::|^#.*\{#/m;

/** A block of code. `options` follow the language, and are ours. */
export function codeBlock(code: string, language: string, options = ""): string {
  if (ACTED_ON_IN_FENCES.test(code)) {
    const text = escapeHtml(`${code}\n`).replaceAll("`", "&#96;");
    // Docusaurus looks for its markers in any code that is plain text, so the text is in a `span`.
    return `<div class="language-text"><pre><code><span>${text}</span></code></pre></div>`;
  }
  const longest = (code.match(/`+/g) ?? []).reduce((most, ticks) => Math.max(most, ticks.length), 2);
  const fence = "`".repeat(longest + 1);
  // VitePress evaluates a block whose language ends in `-vue`.
  return `${fence}${/^[a-z][a-z\d+#]*$/.test(language) ? language : "text"}${options}\n${code}\n${fence}`;
}

/** An anchor in the one form that both generators leave as it is, in a heading and in a link. */
export function portableAnchor(anchor: string): string {
  const plain = anchor.normalize("NFKD").replace(/[\u0300-\u036f]/g, "");
  const words = plain.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? ["untitled"];
  return words.join("-").replace(/^(?=\d)/, "n");
}
