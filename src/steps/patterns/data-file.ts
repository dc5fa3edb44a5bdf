import { check } from "../checks/check";
import type { Subject } from "../checks/subject";
import type { Scenario } from "../scenario/scenario";

/** The encoding that a byte-order mark or an XML declaration names. */
function encodingOf(bytes: Buffer): string {
  const start = bytes.toString("latin1", 0, 100);
  if (start.startsWith("\xff\xfe")) return "UTF-16LE";
  if (start.startsWith("\xfe\xff")) return "UTF-16BE";
  // A file in UTF-16 would not spell its declaration in single bytes.
  return /^<\?xml[^>]* encoding=["'](?!utf-16)([\w-]+)/i.exec(start)?.[1] ?? "UTF-8";
}

function decoded(bytes: Buffer, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** A file of JSON or XML, in the encoding that it names. Those have escapes of their own, which `arubaEscapes` leaves. */
export function dataFile(scenario: Scenario, path: string): Subject {
  const { name } = scenario.file(path);
  const bytes = scenario.workspace.files.read(path);
  const encoding = encodingOf(bytes);
  const text = decoded(bytes, encoding);
  check(text !== undefined, () => `Expected ${name} to be text, but it cannot be read as ${encoding}.`);
  return scenario.subject(name, text.replaceAll("\r\n", "\n"));
}
