import type { Paint } from "./paint";
import type { Formatter, Report } from "./report";

const SIGNS = { passed: ".", failed: "F", pending: "*" };

/** One character for each example. */
export function progressFormatter(paint: Paint, closing: (report: Report) => string): Formatter {
  return {
    example: ({ status }) => paint(status, SIGNS[status]),
    finish: (report) => (report.entries.length > 0 ? "\n\n" : "") + closing(report),
  };
}
