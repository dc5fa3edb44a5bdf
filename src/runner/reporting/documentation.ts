import { indent } from "../../matchers/printing/text";
import { ancestry, type Group } from "../tree";
import type { Paint } from "./paint";
import type { Entry, Formatter, Report } from "./report";

function remark({ status, pendingReason }: Entry, { counts }: Report): string {
  return status === "failed"
    ? ` (FAILED - ${counts.failed})`
    : status === "pending"
      ? ` (PENDING: ${pendingReason})`
      : "";
}

/** The groups and examples as an outline. */
export function documentationFormatter(paint: Paint, closing: (report: Report) => string): Formatter {
  let shown: Group[] = [];
  return {
    example(entry, report) {
      const groups = ancestry(entry.example.parent)
        .filter((group) => group.description !== undefined)
        .reverse();
      const headings = groups.flatMap((group, depth) =>
        group === shown[depth] ? [] : [indent(group.description ?? "", 2 * depth)],
      );
      const gap = report.entries.length > 1 && groups[0] !== shown[0] ? [""] : [];
      shown = groups;
      const line = indent(paint(entry.status, entry.description + remark(entry, report)), 2 * groups.length);
      return `${[...gap, ...headings, line].join("\n")}\n`;
    },
    finish: (report) => (report.entries.length > 0 ? "\n" : "") + closing(report),
  };
}
