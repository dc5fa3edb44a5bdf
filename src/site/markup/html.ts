/** Markup that is safe as it stands. Everything else that goes into a page is escaped. */
export class Html {
  constructor(readonly markup: string) {}
}

export type Content = Html | string | number | false | undefined | readonly Content[];

const ENTITIES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&#39;",
};
const CONTROL_PICTURES = 0x2400;

function escapeText(text: string): string {
  // A browser drops or hides control characters, so they are shown as their pictures.
  // eslint-disable-next-line no-control-regex
  return text.replace(/[&<>"'\0-\x08\x0b-\x1f]/g, (each) => {
    return ENTITIES[each] ?? String.fromCharCode(CONTROL_PICTURES + each.charCodeAt(0));
  });
}

function render(content: Content): string {
  if (content instanceof Html) return content.markup;
  if (content === undefined || content === false) return "";
  return typeof content === "object" ? content.map(render).join("") : escapeText(String(content));
}

/**
 * A template whose values are escaped, and whose own line breaks and indentation are dropped.
 * Prettier would reflow a template named `html`, and so change the space inside `pre`.
 */
export function markup(parts: TemplateStringsArray, ...values: readonly Content[]): Html {
  return new Html(parts.map((part, index) => part.replace(/\n\s*/g, "") + render(values[index])).join(""));
}

/** A name with its `code spans` set as code. Nothing else in a name is Markdown. */
export function withCodeSpans(name: string): Html {
  return markup`${name.split(/`([^`]+)`/).map((part, index) => (index % 2 ? markup`<code>${part}</code>` : part))}`;
}

/** Preformatted text. The inner element keeps a first line break, which `pre` alone drops. */
export function preformatted(className: string, content: Content): Html {
  return markup`<pre class="${className}"><code>${content}</code></pre>`;
}

const RIGHT_TO_LEFT = /[\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Syriac}\p{sc=Thaana}\p{sc=Nko}\p{sc=Adlam}]/u;

/** Whether a text's first letter, or most of its letters, are of a right-to-left script. Code does not count. */
export function isRightToLeft(text: string): boolean {
  if (!RIGHT_TO_LEFT.test(text)) return false;
  const letters = (text.replace(/`[^`]*`/g, "").match(/\p{L}/gu) ?? []).map((each) => RIGHT_TO_LEFT.test(each));
  return letters[0] === true || letters.filter(Boolean).length * 2 > letters.length;
}

/** The attribute for an element that holds this text, if it needs one. */
export function direction(text: string): Content {
  return isRightToLeft(text) && new Html(' dir="rtl"');
}
