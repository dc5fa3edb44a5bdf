// What checks read, and which commands could still change it.
import { constants, isUtf8 } from "node:buffer";
import { unescapeLoosely } from "../../common/escapes";
import type { Files } from "../../workspace";
import { quoteBlock, withoutEscapeCodes } from "../../workspace/display";
import type { Channel } from "../../workspace/output";
import type { SpawnedCommand } from "../../workspace/spawned-command";
import { AssertionError, StepError } from "../checks/check";
import { ECHO_LABEL } from "../checks/echoes";
import { existing } from "../checks/file-checks";
import type { Text } from "../checks/text";
import type { CommandName } from "../language/expected";
import type { Values } from "../language/parameters";
import type { Subject } from "../language/step";
import type { Scenario } from "./scenario";
import { spansIn } from "./spans";

/** A text as it is given. Its matches are placed in the transcripts of `commands`. */
export function textOf(scenario: Scenario, name: string, text: string, commands: readonly SpawnedCommand[] = []): Text {
  let outputs: string[] | undefined;
  const shown = (each: SpawnedCommand): string => (commands.includes(each) ? each.transcript.output : "");
  return {
    name,
    text,
    raw: text,
    rules: scenario.rules,
    placeholders: { root: scenario.workspace.root, expand: (piece) => scenario.variables.expand(piece) },
    hasEscapeCodes: commands.length === 0,
    hasUnorderedStreams: false,
    // Each row of a screen ends in a newline, the one with the cursor too.
    openEnd: text.length - Number(commands.some(({ terminal }) => terminal)),
    isUtf8: () => commands.every(({ printed }) => printed.isUtf8),
    specResults: () => scenario.commands.flatMap(({ allSpecResults }) => allSpecResults),
    spansOf: (range) => spansIn((outputs ??= scenario.commands.map(shown)), text, range),
  };
}

function asCompared({ rules }: Scenario, raw: string): string {
  const text = rules.keepsLineEndings ? raw : raw.replaceAll("\r\n", "\n");
  return rules.arubaEscapes ? unescapeLoosely(text) : text;
}

/** What some commands have printed so far, as checks read it. */
export function printedBy(
  scenario: Scenario,
  commands: readonly SpawnedCommand[],
  channel: Channel,
  name: string = `the ${channel}`,
): Text {
  const raw = scenario.workspace.textOf(commands, channel);
  const hasEscapeCodes = scenario.tags.has("@keep-ansi-escape-sequences");
  const text = asCompared(scenario, hasEscapeCodes ? raw : withoutEscapeCodes(raw));
  const hasUnorderedStreams = channel === "output" && commands.some((each) => each.hasUnorderedStreams);
  return { ...textOf(scenario, name, text, commands), raw, hasEscapeCodes, hasUnorderedStreams };
}

/** What one command, or all of them, have printed. */
export const output: Subject<Text, { channel: Channel; from?: CommandName | undefined }> = {
  type: "output",
  commands: (scenario, { from }) => scenario.commandsNamed(from),
  // Which text is an echo of code is known only once the runner has written its results.
  isReadable: (command) => !command.output.includes(ECHO_LABEL) || !command.hasBegunSpecs || !!command.specResults,
  read(scenario, { channel, from }) {
    const name = from === undefined ? undefined : `the ${channel} of \`${scenario.command(from).line}\``;
    return printedBy(scenario, scenario.commandsNamed(from), channel, name);
  },
};

/** A command that has ended. */
export interface EndedCommand {
  readonly command: SpawnedCommand;
  /** All that it printed. */
  readonly output: () => Text;
}

/** The named command, or the one started last. */
export const status: Subject<EndedCommand, Partial<Values>> = {
  type: "status",
  commands: (scenario, { commandLine }) => [scenario.command(commandLine)],
  read(scenario, { commandLine }) {
    const command = Object.assign(scenario.command(commandLine), { isStatusRead: true });
    return { command, output: () => printedBy(scenario, [command], "output", `the output of \`${command.line}\``) };
  },
};

/** The workspace's files, which any running command may change. */
export const files: Subject<Files, object> = {
  type: "files",
  commands: ({ commands }) => commands.filter(({ running }) => running),
  read: ({ workspace }) => workspace.files,
};

function bytesOf({ workspace: { files } }: Scenario, path: string): Buffer {
  const size = files.stat(existing(files, path))?.size ?? 0;
  if (size <= constants.MAX_STRING_LENGTH) return files.read(path);
  throw new StepError(
    `Cannot read "${path}" as text: it has ${size} bytes, and Node's limit is ${constants.MAX_STRING_LENGTH}.`,
  );
}

/** A file's text, for the end of a failure's message. */
export const showFile = ({ text }: Text): string =>
  text === "" ? "  The file is empty." : `  The file:\n${quoteBlock(text)}`;

/** The text of a file, which must exist. */
export const file: Subject<Text, { path: string }> = {
  ...files,
  read(scenario, { path }) {
    const bytes = bytesOf(scenario, path);
    const raw = bytes.toString();
    return { ...textOf(scenario, `the file "${path}"`, asCompared(scenario, raw)), raw, isUtf8: () => isUtf8(bytes) };
  },
  show: showFile,
};

/** The encoding that a byte-order mark or an XML declaration names. */
function encodingOf(bytes: Buffer): string {
  const start = bytes.toString("latin1", 0, 100);
  if (start.startsWith("\xff\xfe")) return "UTF-16LE";
  if (start.startsWith("\xfe\xff")) return "UTF-16BE";
  // A file in UTF-16 would not spell its declaration in single bytes.
  return /^<\?xml[^>]* encoding=["'](?!utf-16)([\w-]+)/i.exec(start)?.[1] ?? "UTF-8";
}

/** A file of JSON or XML, in the encoding that it names. Those have escapes of their own, which `arubaEscapes` leaves. */
export const dataFile: Subject<Text, { path: string }> = {
  ...file,
  read(scenario, { path }) {
    const [name, bytes] = [`the file "${path}"`, bytesOf(scenario, path)];
    const encoding = encodingOf(bytes);
    try {
      return textOf(scenario, name, new TextDecoder(encoding, { fatal: true }).decode(bytes).replaceAll("\r\n", "\n"));
    } catch {
      throw new AssertionError(`Expected ${name} to be text, but it cannot be read as ${encoding}.`);
    }
  },
};
