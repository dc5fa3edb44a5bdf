import { inspect } from "node:util";
import type { IBufferCell, IBufferLine, Terminal } from "@xterm/headless";
import { WorkspaceError } from "../workspace-error";

/** A terminal's size, in characters. */
export interface TerminalSize {
  readonly columns: number;
  readonly rows: number;
}

/** How many rows can scroll out of sight. Each takes about a kilobyte. */
export const SCROLLBACK_ROWS = 100_000;

const LONGEST_SIDE = 1000;

/** Fills in the usual size, and refuses one that no terminal has. */
export function terminalSize({ columns = 80, rows = 24 }: Partial<TerminalSize>): TerminalSize {
  const fits = (side: number, least: number): boolean =>
    Number.isInteger(side) && side >= least && side <= LONGEST_SIDE;
  if (fits(columns, 2) && fits(rows, 1)) return { columns, rows };
  throw new WorkspaceError(
    `A terminal cannot be ${inspect(columns)} by ${inspect(rows)}: it has 2 to ${LONGEST_SIDE} columns and 1 to ${LONGEST_SIDE} rows.`,
  );
}

/** The parameters of the escape code for a colour. `base` is 30 for the text and 40 for the background. */
function colorCode(base: number, color: number, isRgb: boolean): string {
  if (isRgb) return `${base + 8};2;${color >> 16};${(color >> 8) & 255};${color & 255}`;
  if (color >= 16) return `${base + 8};5;${color}`;
  return String(color < 8 ? base + color : base + 60 + color - 8);
}

/** The parameters of the escape code that gives plain text the look of `cell`. */
function styleOf(cell: IBufferCell): string {
  if (cell.isAttributeDefault()) return "";
  return [
    cell.isBold() && "1",
    cell.isDim() && "2",
    cell.isItalic() && "3",
    cell.isUnderline() && "4",
    cell.isInverse() && "7",
    cell.isStrikethrough() && "9",
    !cell.isFgDefault() && colorCode(30, cell.getFgColor(), cell.isFgRGB()),
    !cell.isBgDefault() && colorCode(40, cell.getBgColor(), cell.isBgRGB()),
  ]
    .filter(Boolean)
    .join(";");
}

/** `text`, which is how `line` starts, with its colour codes. */
function withColors(text: string, line: IBufferLine): string {
  let [colored, style, length] = ["", "", 0];
  for (let column = 0, cell; length < text.length && (cell = line.getCell(column, cell)); column++) {
    // The right half of a wide character.
    if (cell.getWidth() === 0) continue;
    const [characters, next] = [cell.getChars() || " ", styleOf(cell)];
    if (next !== style) colored += (style && "\x1b[0m") + (next && `\x1b[${next}m`);
    colored += characters;
    length += characters.length;
    style = next;
  }
  return colored + (style && "\x1b[0m");
}

function withoutTrailingBlanks(row: string): string {
  let end = row.length;
  while (row[end - 1] === " ") end--;
  return row.slice(0, end);
}

/** Ends each row with a newline, and leaves out the blank rows at the bottom. */
function asText(rows: readonly string[]): string {
  const filled = rows.slice(0, rows.findLastIndex((row) => row !== "") + 1);
  return filled.map((row) => `${row}\n`).join("");
}

/** What a person would see of a program's output: xterm.js carries out its cursor movements and redraws. */
export class Screen {
  private readonly terminal: Terminal;
  private unrendered = 0;
  private rendered: { readonly text: string; readonly unwrapped: string } | undefined;

  constructor(readonly size: TerminalSize) {
    const { Terminal } = require("@xterm/headless") as typeof import("@xterm/headless");
    this.terminal = new Terminal({
      cols: size.columns,
      rows: size.rows,
      scrollback: SCROLLBACK_ROWS,
      allowProposedApi: true,
      logLevel: "off",
    });
  }

  /** Every row, scrollback included, without trailing blanks. */
  get text(): string {
    return this.render().text;
  }

  /** As `text`, but a line that was too long for one row is whole. */
  get unwrapped(): string {
    return this.render().unwrapped;
  }

  /** As `text`, with colour codes. */
  get colored(): string {
    return asText(this.lines().map((line) => withColors(withoutTrailingBlanks(line.translateToString(true)), line)));
  }

  /** Whether some of what was written is still to be rendered. */
  get isBehind(): boolean {
    return this.unrendered > 0;
  }

  /** Whether the oldest rows are about to be lost. */
  get isFull(): boolean {
    return this.terminal.buffer.normal.length >= this.size.rows + SCROLLBACK_ROWS;
  }

  /** Whether the program has asked for the other of the two codes that the arrow keys have. */
  get hasApplicationCursor(): boolean {
    return this.terminal.modes.applicationCursorKeysMode;
  }

  /** Calls `onRendered` once `output`, and all before it, is on the screen. */
  write(output: Uint8Array | string, onRendered: () => void): void {
    this.unrendered++;
    this.terminal.write(output, () => {
      this.unrendered--;
      this.rendered = undefined;
      onRendered();
    });
  }

  /** Hands over the terminal's answers to a program's questions, such as where the cursor is. */
  onReply(listener: (reply: string) => void): void {
    this.terminal.onData(listener);
  }

  private lines(): IBufferLine[] {
    const { active } = this.terminal.buffer;
    return Array.from({ length: active.length }, (_, row) => active.getLine(row) as IBufferLine);
  }

  private render(): { readonly text: string; readonly unwrapped: string } {
    if (this.rendered) return this.rendered;
    const rows: string[] = [];
    const whole: string[] = [];
    for (const line of this.lines()) {
      const row = line.translateToString(true);
      rows.push(row);
      whole.push(line.isWrapped ? (whole.pop() ?? "") + row : row);
    }
    const tidy = (lines: string[]): string => asText(lines.map(withoutTrailingBlanks));
    return (this.rendered = { text: tidy(rows), unwrapped: tidy(whole) });
  }
}
