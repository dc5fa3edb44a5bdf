import { shellWord } from "../../common/text";

const REFERENCE = /\$\{(\w+)\}/g;
/** An escaped character, a quoted text or a reference, in a command line. A quote that is not closed runs to the end. */
const WORD_PART = /\\.|'[^']*'?|"(?:[^"\\]|\\.)*"?|\$\{\w+\}/gs;

/** The values that `${NAME}` stands for in a scenario's later steps. Any other `${NAME}` stays as written. */
export class Variables extends Map<string, string> {
  /** Replaces each variable by its value, which `escape` may first make fit for its surroundings. */
  expand(text: string, escape: (value: string) => string = (value) => value): string {
    return text.replace(REFERENCE, (reference, name: string) => {
      const value = this.get(name);
      return value === undefined ? reference : escape(value);
    });
  }

  /** As `expand`, with each value quoted so that it stays within its word. As in a shell, `\${NAME}` is left alone. */
  expandCommandLine(line: string): string {
    return line.replace(WORD_PART, (part) => {
      if (part.startsWith("'")) return this.expand(part, (value) => value.replaceAll("'", "'\\''"));
      if (!part.startsWith('"')) return this.expand(part, shellWord);
      return part.replace(/\\.|\$\{\w+\}/gs, (each) => this.expand(each, (value) => value.replace(/[\\"$`]/g, "\\$&")));
    });
  }
}
