import { shellWord } from "../../common/text";

/** A part of a step's text: either as the feature has it, or the value of a `${NAME}`. */
export interface Piece {
  readonly text: string;
  /** Set if `text` is this variable's value, in which no character has a special meaning. */
  readonly variable?: string;
}

const REFERENCE = /\$\{(\w+)\}/g;
const REFERENCE_OR_QUOTING = /\$\{(\w+)\}|[\\'"]/g;

/** The values that `${NAME}` stands for in a scenario's later steps. Any other `${NAME}` stays as written. */
export class Variables {
  private readonly values = new Map<string, string>();

  get names(): string[] {
    return [...this.values.keys()];
  }

  set(name: string, value: string): void {
    this.values.set(name, value);
  }

  /** Splits `text` at each variable. */
  pieces(text: string): Piece[] {
    const pieces: Piece[] = [];
    let end = 0;
    for (const { 0: reference, 1: variable = "", index } of text.matchAll(REFERENCE)) {
      const value = this.values.get(variable);
      if (value === undefined) continue;
      pieces.push({ text: text.slice(end, index) }, { text: value, variable });
      end = index + reference.length;
    }
    return [...pieces, { text: text.slice(end) }];
  }

  /** Replaces each variable by its value, which `escape` may first make fit for its surroundings. */
  expand(text: string, escape: (value: string) => string = (value) => value): string {
    return text.replace(REFERENCE, (reference, name: string) => {
      const value = this.values.get(name);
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
      const value = this.values.get(name);
      if (value === undefined) return token;
      if (openQuote === '"') return value.replace(/[\\"$`]/g, "\\$&");
      return openQuote === "'" ? value.replaceAll("'", "'\\''") : shellWord(value);
    });
  }
}
