/** This package's own commands. A scenario has them on `PATH`, but a reader's shell does not. */
const LOCAL_COMMAND = String.raw`(?:dillspec|cucumber-js)(?=\s|$)`;
const QUOTED = String.raw`'[^']*'|"(?:[^"\\]|\\.)*"`;
const HERE_DOCUMENT = String.raw`<<-?\s*['"]?(?<end>\w+)[^]*?\n\s*\k<end>$`;
const COMMAND_START = String.raw`(?:^|[;&|(])[ \t]*(?:\w+=(?:${QUOTED}|\S*) +)*`;
const PART = new RegExp(
  String.raw`${HERE_DOCUMENT}|\\\n[ \t]*[\w-]*|(?<start>${COMMAND_START})(?=${LOCAL_COMMAND})|${QUOTED}`,
  "gm",
);

/** A shell script with `npx` before each of our commands. Quoted text and here-documents stay as they are. */
export const withNpx = (script) =>
  script.replace(PART, (found, ...rest) => (rest.at(-1).start === undefined ? found : `${found}npx `));
