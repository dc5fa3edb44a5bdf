import type * as messages from "@cucumber/messages";
import { replaceChanging } from "../common/changing-text";
import type { NewRow, Replacement, StaleTable, StaleTexts } from "../common/formats/update";
import { addWildcards, describeWildcards } from "../common/patterns/revise";
import { hasOnlyWildcards } from "../common/patterns/text-pattern";
import { LeftAlone } from "../common/replace-file";
import { GAP, messageCells, wordsAfterGaps } from "../common/result-cells";
import { counted } from "../common/text";
import { likeness, wordsOf } from "../common/words";
import { cellsOf, headerOf, type OwnUpdate } from "./edits";

/** Takes out of one step's update what the next run will not repeat, and notes each thing that it takes out. */
export class StableUpdate {
  readonly update: OwnUpdate;
  /** An ending for the summary of the edit. */
  notes: string = "";

  /** What `feature`, the step's file, spells out is taken to stay the same. Throws `LeftAlone` if too little is left. */
  constructor(
    stale: OwnUpdate,
    private readonly step: messages.Step,
    private readonly feature: string,
  ) {
    if (stale.place === "table") this.update = { ...stale, rows: this.tableRows(stale) };
    else if (stale.place === "phrase") this.update = { ...stale, text: this.exact(stale.text, step.text) };
    else this.update = { ...stale, replacements: stale.replacements.map((each) => this.replacement(each, stale)) };
  }

  private replacement({ expected, actual }: Replacement, { place, isPattern, wildcards }: StaleTexts): Replacement {
    if (wildcards) {
      this.notes += describeWildcards(wildcards);
      return { expected, actual };
    }
    if (place === "cell") return { expected, actual: this.outputRow(actual, expected) };
    if (isPattern) return { expected, actual: this.pattern(actual, expected) };
    return { expected, actual: this.exact(actual, expected, '. "should look like:" takes [..] and [ROOT]') };
  }

  private exact(text: string, old: string, advice = ""): string {
    return replaceChanging(text, {
      fixed: this.feature,
      old,
      by(part, kind) {
        throw new LeftAlone(`the output holds ${kind}, ${part}, which the next run will not repeat${advice}`);
      },
    });
  }

  private pattern(literal: string, old: string): string {
    const { source, wildcards } = addWildcards(literal, { fixed: this.feature, old });
    if (hasOnlyWildcards(source)) throw new LeftAlone("the new pattern would have only wildcards");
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

  private tableRows(stale: StaleTable): readonly NewRow[] {
    const header = headerOf(stale);
    if (header) return [header, ...this.resultRows(header, stale.rows.slice(1))];
    const textOf = (cells: readonly string[]): string => cells.join("\n");
    this.exact(textOf(stale.rows.flatMap(({ cells }) => cells)), textOf(cellsOf(this.step)));
    return stale.rows;
  }

  private resultRows(header: NewRow, body: readonly NewRow[]): NewRow[] {
    const [nameAt, messageAt] = [header.cells.indexOf("example"), header.cells.indexOf("message")];
    const oldRows = this.step.dataTable?.rows ?? [];
    const oldMessages = oldRows.map(({ cells }) => cells[messageAt]?.value ?? "").join("\n");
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
      if (omitted) this.notes += `; left out the last ${counted(omitted, "line")} of the message of "${name}"`;
      const laidOut = (cells: readonly string[], message = ""): string[] =>
        cells.map((cell, column) => (column === messageAt ? message : cell));
      const blank = header.cells.map(() => "");
      return [
        { cells: laidOut(first.cells.with(nameAt, name), messages[0]?.text), oldIndex: first.oldIndex },
        ...messages.slice(1).map(({ text, oldIndex }) => ({ cells: laidOut(blank, text), oldIndex })),
      ];
    });
  }
}
