import { indent } from "../../common/text";
import { showControls } from "../../workspace/display";
import { check } from "./check";

const MOST_LISTED = 50;

/** How to write a missing row that names a directory. */
function adviceFor(path: string, actual: readonly string[]): string {
  const folder = path.replace(/\/?$/, "/");
  if (actual.includes(folder)) return " (write an empty directory with a final /)";
  return actual.some((each) => each.startsWith(folder)) ? " (it is not empty: list its files instead)" : "";
}

function listed(lines: readonly string[]): string[] {
  const more = lines.length - MOST_LISTED;
  return more > 0 ? [...lines.slice(0, MOST_LISTED), `and ${more} more`] : [...lines];
}

/** A path in the form in which `Files.list` gives it. macOS may hand back a name with its accents apart. */
export const treePath = (path: string): string => path.replace(/^(?:\.\/)+/, "").normalize();

/** Checks that the files below a directory are just those that are `expected`, in any order. */
export function checkTree(directory: string, paths: { expected: readonly string[]; actual: readonly string[] }): void {
  const [expected, actual] = [new Set(paths.expected), new Set(paths.actual)];
  const missing = [...expected].filter((path) => !actual.has(path));
  const extra = [...actual].filter((path) => !expected.has(path));
  check(missing.length + extra.length === 0, () => {
    const lines = [
      ...listed(missing.map((path) => `missing: ${path}${adviceFor(path, paths.actual)}`)),
      ...listed(extra.map((path) => `extra:   ${path}`)),
    ];
    return `Expected the directory "${directory}" to contain exactly the given files:\n${indent(showControls(lines.join("\n")))}`;
  });
}
