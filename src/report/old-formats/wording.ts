// What the steps of the old releases meant, as far as their text tells. These patterns never change with today's steps.
import { QUOTED, unquote } from "../../common/escapes";
import type { StepArgument } from "../../common/formats/facts";
import type { GherkinStep } from "../model";

const FILE_NAME = new RegExp(`\\b(?:file|executable|write to|overwrite|append to|lines to)(?: named)? (${QUOTED})`);
const CHANGE_OF_FOLDER = new RegExp(`^I cd to (${QUOTED})$`);
/** A step that names a file with one of these words, outside of quotes, leaves the file's lines where they are. */
const KEEPS_LINES = /\b(?:append|should|copy|pipe)\b/;
const SCRIPT = /^I run the following (?:commands?|script)(?::| with| in)/;
const RESULT_COLUMNS = ["example", "result", "message"];
const EXPECTS_FAILURE =
  /should (?:(?:all )?fail|not (?:all )?pass)\b|exit status .*should (?:be [1-9]|not be 0)|results should|, [1-9]\d* failure/;

function quotedName(pattern: RegExp, text: string): string | undefined {
  const quoted = pattern.exec(text)?.[1];
  return quoted && unquote(quoted);
}

/** What a step's doc string or table holds. */
export function guessArgument({ text, docString, table: [header = []] = [] }: GherkinStep): StepArgument | undefined {
  if (header.length > 1 && header.every((name) => RESULT_COLUMNS.includes(name))) return { kind: "results" };
  if (!docString) return undefined;
  if (text === "this code should give the results shown:") return { kind: "code" };
  if (text === "this shell session should run as shown:") return { kind: "session" };
  if (SCRIPT.test(text)) return { kind: "script" };
  const name = quotedName(FILE_NAME, text);
  return name === undefined ? undefined : { kind: "file", name };
}

/** The name of the file that a step replaces or removes. */
export const changedFile = ({ text }: GherkinStep): string | undefined =>
  KEEPS_LINES.test(text.replace(new RegExp(QUOTED, "g"), "")) ? undefined : quotedName(FILE_NAME, text);

/** The name of the folder that a step enters. */
export const enteredFolder = ({ text }: GherkinStep): string | undefined => quotedName(CHANGE_OF_FOLDER, text);

/** Whether a step passes only if an example, or its command, has failed. */
export const expectsFailure = ({ text }: GherkinStep): boolean => EXPECTS_FAILURE.test(text);
