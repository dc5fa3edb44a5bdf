/** What follows a fence's backticks. */
export interface FenceInfo {
  /** In lower case. Empty if the fence names none. */
  readonly language: string;
  /** The bare words after the language, such as `run`, `skip` and `setup`. */
  readonly flags: readonly string[];
  /** The value of each `name="value"`, such as `title`. */
  readonly attributes: Readonly<Record<string, string>>;
}

/** An attribute, or else a quoted text, a `[label]` or some `{options}`. None of these holds a flag. */
const NO_FLAG = /([\w-]+)=(?:"([^"]*)"|'([^']*)'|([^\s,{]+))|"[^"]*"|'[^']*'|\[[^\]]*\]|\{[^}]*\}/g;

/** Reads a fence's info string, in the spellings of GitHub, Docusaurus, VitePress, MkDocs and MDN. */
export function readFenceInfo(info: string): FenceInfo {
  const attributes: Record<string, string> = {};
  const words = info.replace(NO_FLAG, (_, name?: string, double?: string, single?: string, bare?: string) => {
    if (name) attributes[name] = double ?? single ?? bare ?? "";
    return " ";
  });
  const [first = "", ...flags] = words.trim().split(/[\s,]+/);
  const language = first.replace(/[^\w+#-].*|-nolint$/g, "").toLowerCase();
  return { language, flags, attributes };
}
