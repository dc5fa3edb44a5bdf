import { stripVTControlCharacters } from "node:util";
import { showPath } from "../places/frames";
import type { Entry } from "./entry";
import { withoutColor } from "./paint";
import { headlineOf, type Problem } from "./problem";
import { problemsText } from "./problem-text";
import { secondsOf, type Formatter, type Report } from "./report";

/** XML 1.0 cannot hold these, not even as references. */
const ILLEGAL = /[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;
const ENTITIES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

function escape(text: string, special: RegExp): string {
  return text
    .replace(ILLEGAL, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`)
    .replace(special, (character) => ENTITIES[character] ?? `&#${character.charCodeAt(0)};`);
}

function element(name: string, attributes: Record<string, string | number | undefined>, content = ""): string {
  const written = Object.entries(attributes).map(([key, value]) =>
    value === undefined ? "" : ` ${key}="${escape(String(value), /[&<>"\t\n\r]/g)}"`,
  );
  return content ? `<${name}${written.join("")}>${content}</${name}>` : `<${name}${written.join("")}/>`;
}

function failureElement(name: "failure" | "error", problems: readonly Problem[]): string {
  const [first] = problems;
  const attributes = { message: first && stripVTControlCharacters(headlineOf(first)), type: first?.className };
  return element(name, attributes, escape(stripVTControlCharacters(problemsText(problems, withoutColor)), /[&<>\r]/g));
}

/** `./spec/jar.spec.ts` is `spec.jar_spec`, as Jenkins reads a class name as a package, a dot and a class. */
function classNameOf(file: string): string {
  const parts = file.replace(/\.\w+$/, "").split("/");
  return parts
    .filter((part) => !/^\.*$/.test(part))
    .map((part) => part.replaceAll(".", "_"))
    .join(".");
}

type NameCase = (classname: string, name: string) => { classname: string; name: string };

/** Numbers the cases that would share a class and a name, since GitLab shows only one of them. */
function caseNamer(): NameCase {
  const counts = new Map<string, number>();
  return function nameCase(classname, name): ReturnType<NameCase> {
    const key = JSON.stringify([classname, name]);
    const count = (counts.get(key) ?? 0) + 1;
    counts.set(key, count);
    return count === 1 ? { classname, name } : nameCase(classname, `${name} (${count})`);
  };
}

function testCase(entry: Entry, nameCase: NameCase): string {
  const { place } = entry;
  const file = place && showPath(place.file);
  // Numbered as they are written, so that a name means one example in any order and on any shard.
  const duplicateIndex = entry.identity?.duplicateIndex ?? 0;
  const name = duplicateIndex > 0 ? `${entry.title} (${duplicateIndex + 1})` : entry.title;
  const attributes = {
    ...nameCase(file ? classNameOf(file) : "dillspec", name),
    file,
    line: place?.line,
    time: secondsOf(entry.milliseconds).toFixed(6),
  };
  if (entry.status === "failed") return element("testcase", attributes, failureElement("failure", entry.problems));
  return element(
    "testcase",
    attributes,
    entry.status === "pending" ? element("skipped", { message: entry.pendingReason }) : "",
  );
}

/** What fails the run outside of examples is a test case too, as CI servers read nothing else. */
function errorCases({ incidents, emptyReason }: Report, nameCase: NameCase): string[] {
  const errorCase = (name: string, error: string): string =>
    element("testcase", { ...nameCase("dillspec", name), time: 0 }, error);
  const cases = incidents.map(({ heading, problems }) => errorCase(heading, failureElement("error", problems)));
  return emptyReason === undefined
    ? cases
    : [...cases, errorCase(emptyReason, element("error", { message: emptyReason }))];
}

/** JUnit XML, as one suite. */
export function junitFormatter(): Formatter {
  return {
    finish(report) {
      const nameCase = caseNamer();
      const cases = report.entries.map((entry) => testCase(entry, nameCase));
      const errors = errorCases(report, nameCase);
      const seed =
        report.seed === undefined
          ? []
          : [element("properties", {}, element("property", { name: "seed", value: report.seed }))];
      const totals = {
        name: "dillspec",
        tests: report.entries.length + errors.length,
        failures: report.counts.failed,
        errors: errors.length,
        skipped: report.counts.pending,
        time: secondsOf(report.runMilliseconds).toFixed(6),
      };
      const suite = element("testsuite", totals, `\n${[...seed, ...cases, ...errors].join("\n")}\n`);
      return `<?xml version="1.0" encoding="UTF-8"?>\n${element("testsuites", totals, `\n${suite}\n`)}\n`;
    },
  };
}
