import { indent } from "../../common/text";
import type { Entry, Heading } from "./entry";
import type { Paint } from "./paint";
import type { Formatter, Report } from "./report";

function suffix({ status, pendingReason }: Entry, { counts }: Report): string {
  return status === "failed"
    ? ` (FAILED - ${counts.failed})`
    : status === "pending"
      ? ` (PENDING: ${pendingReason})`
      : "";
}

/** The groups and examples as an outline. */
export function documentationFormatter(paint: Paint, closing: (report: Report) => string): Formatter {
  let shown: readonly Heading[] = [];
  return {
    example(entry, report) {
      const { groups } = entry;
      const headings = groups.flatMap((group, depth) =>
        group.id === shown[depth]?.id ? [] : [indent(group.description, 2 * depth)],
      );
      const gap = report.entries.length > 1 && groups[0]?.id !== shown[0]?.id ? [""] : [];
      shown = groups;
      const line = indent(paint(entry.status, entry.description + suffix(entry, report)), 2 * groups.length);
      return `${[...gap, ...headings, line].join("\n")}\n`;
    },
    finish: (report) => (report.entries.length > 0 ? "\n" : "") + closing(report),
  };
}
