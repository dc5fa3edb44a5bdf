import { shellWord } from "../../common/text";

const REFERENCE = /\$\{(\w+)\}/g;
const REFERENCE_OR_QUOTING = /\$\{(\w+)\}|[\\'"]/g;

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
    let openQuote: string | undefined;
    let escapedAt = -1;
    return line.replace(REFERENCE_OR_QUOTING, (token, name: string | undefined, at: number) => {
      if (at === escapedAt) return token;
      if (name === undefined) {
        if (token === "\\") escapedAt = openQuote === "'" ? -1 : at + 1;
        else if (openQuote === undefined) openQuote = token;
        else if (openQuote === token) openQuote = undefined;
        return token;
      }
      const value = this.get(name);
      if (value === undefined) return token;
      if (openQuote === '"') return value.replace(/[\\"$`]/g, "\\$&");
      return openQuote === "'" ? value.replaceAll("'", "'\\''") : shellWord(value);
    });
  }
}
