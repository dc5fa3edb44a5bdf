import type * as messages from "@cucumber/messages";
import { replaceChanging } from "../common/changing-text";
import type { NewRow, Replacement, StaleTable, StaleTexts } from "../common/formats/update";
import { addWildcards, describeWildcards } from "../common/patterns/revise";
import { hasOnlyWildcards } from "../common/patterns/text-pattern";
import { SkippedUpdate } from "../common/replace-file";
import { GAP, messageCells, wordsAfterGaps } from "../common/result-cells";
import { counted } from "../common/text";
import { likeness, wordsOf } from "../common/words";
import { cellsOf, headerOf, type OwnUpdate } from "./edits";

/** Takes out of one step's update what the next run will not repeat, and notes each thing that it takes out. */
export class StableUpdate {
  readonly update: OwnUpdate;
  /** An ending for the summary of the edit. */
  notes: string = "";

  /** What `feature`, the step's file, spells out is taken to stay the same. Throws `SkippedUpdate` if too little is left. */
  constructor(
    stale: OwnUpdate,
    private readonly step: messages.Step,
    private readonly feature: string,
  ) {
    if (stale.place === "table") this.update = { ...stale, rows: this.tableRows(stale) };
    else if (stale.place === "phrase") this.update = { ...stale, text: this.exact(stale.text, step.text) };
    else this.update = { ...stale, replacements: stale.replacements.map((each) => this.replacement(each, stale)) };
  }

  private replacement(old: Replacement, { place, isPattern, wildcards }: StaleTexts): Replacement {
    const { expected, actual, furtherRows } = old;
    if (wildcards) {
      this.notes += describeWildcards(wildcards);
      return { expected, actual };
    }
    if (furtherRows) return this.messageRows([actual, ...furtherRows], expected);
    if (place === "cell") return { expected, actual: this.outputRow(actual, expected) };
    if (isPattern) return { expected, actual: this.pattern(actual, expected) };
    return { expected, actual: this.exact(actual, expected, '. "should look like:" takes [..] and [ROOT]') };
  }

  private exact(text: string, old: string, advice = ""): string {
    return replaceChanging(text, {
      fixed: this.feature,
      old,
      by(part, kind) {
        throw new SkippedUpdate(`the output holds ${kind}, ${part}, which the next run will not repeat${advice}`);
      },
    });
  }

  private pattern(literal: string, old: string): string {
    const { source, wildcards } = addWildcards(literal, { fixed: this.feature, old });
    if (hasOnlyWildcards(source)) throw new SkippedUpdate("the new pattern would have only wildcards");
    this.notes += describeWildcards(wildcards);
    return source;
  }

  private withGaps(text: string, old: string): string {
    const by = (part: string, kind: string): string => {
      this.notes += `; left out ${kind}, "${part}"`;
      return GAP;
    };
    return replaceChanging(text, { fixed: this.feature, old, by });
  }

  /** The texts around the changing parts of a cell. */
  private piecesOf(cell: string, old: string): string[] {
    const withGaps = this.withGaps(cell, old);
    return withGaps === cell ? [cell] : messageCells(withGaps, cell);
  }

  /** A row of output is replaced by one row, so it gets the one piece that has most of its words. */
  private outputRow(line: string, old: string): string {
    const isEnough = (piece: string): boolean => piece === line || likeness(wordsOf(old), wordsOf(piece)) > 0.5;
    return this.piecesOf(line, old).find(isEnough) ?? this.exact(line, old);
  }

  /** A row of output that takes a failure's message gets a row for each piece of that. */
  private messageRows(lines: readonly string[], old: string): Replacement {
    const [actual = this.exact(lines.join("\n"), old), ...furtherRows] = lines.flatMap((line) =>
      this.piecesOf(line, old),
    );
    return { expected: old, actual, furtherRows };
  }

  private tableRows(stale: StaleTable): readonly NewRow[] {
    const header = headerOf(stale);
    if (header) return [header, ...this.resultRows(header, stale.rows.slice(1))];
    const textOf = (cells: readonly string[]): string => cells.join("\n");
    this.exact(textOf(stale.rows.flatMap(({ cells }) => cells)), textOf(cellsOf(this.step)));
    return stale.rows;
  }

  private resultRows(header: NewRow, body: readonly NewRow[]): NewRow[] {
    const [nameAt = -1, messageAt = -1, exactAt = -1] = ["example", "message", "exact message"].map((column) =>
      header.cells.indexOf(column),
    );
    const oldRows = this.step.dataTable?.rows ?? [];
    const oldColumn = (at: number): string => oldRows.map(({ cells }) => cells[at]?.value ?? "").join("\n");
    const oldMessages = oldColumn(messageAt);
    // A row with no name continues the message above it.
    const examples: NewRow[][] = [];
    for (const row of body) if (row.cells[nameAt] || !examples.at(-1)?.push(row)) examples.push([row]);

    return examples.flatMap((rows) => {
      const [first] = rows as [NewRow];
      const fullName = first.cells[nameAt] ?? "";
      const name = wordsAfterGaps(this.withGaps(fullName, "")) || this.exact(fullName, "");
      const omitted = rows.at(-1)?.omittedLines;
      const messages = rows.flatMap(({ cells, oldIndex }) => {
        const pieces = cells[messageAt] ? this.piecesOf(cells[messageAt], oldMessages) : [];
        return pieces.map((text, index) => ({ text, oldIndex: index === 0 ? oldIndex : undefined }));
      });
      // With no message, the row would stand for any failure.
      if (messages.length === 0) this.exact(first.cells[messageAt] ?? "", oldMessages);
      const exactRows = rows.filter(({ cells }) => cells[exactAt]);
      const exactMessage = exactRows.map(({ cells }) => cells[exactAt]).join("\n");
      this.exact(exactMessage, oldColumn(exactAt), '. The column "message" takes a part of a message');
      if (omitted) this.notes += `; left out the last ${counted(omitted, "line")} of the message of "${name}"`;

      return Array.from({ length: Math.max(1, messages.length, exactRows.length) }, (_, index) => {
        const [message, exactRow] = [messages[index], exactRows[index]];
        const texts = new Map([
          [messageAt, message?.text ?? ""],
          [exactAt, exactRow?.cells[exactAt] ?? ""],
        ]);
        const others = index === 0 ? first.cells.with(nameAt, name) : header.cells.map(() => "");
        const { oldIndex } = index === 0 ? first : (message ?? exactRow ?? {});
        return { cells: others.map((cell, column) => texts.get(column) ?? cell), oldIndex };
      });
    });
  }
}
