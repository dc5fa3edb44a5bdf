import { WorkspaceError } from "../workspace-error";

export const ESCAPE = "\x1b";

/** What xterm sends for each key that is always the same. */
const FIXED_KEYS: Readonly<Record<string, string>> = {
  enter: "\r",
  tab: "\t",
  "shift+tab": `${ESCAPE}[Z`,
  space: " ",
  "ctrl+space": "\0",
  escape: ESCAPE,
  backspace: "\x7f",
  insert: `${ESCAPE}[2~`,
  delete: `${ESCAPE}[3~`,
  pageup: `${ESCAPE}[5~`,
  pagedown: `${ESCAPE}[6~`,
  ...Object.fromEntries(
    ["OP", "OQ", "OR", "OS", "[15~", "[17~", "[18~", "[19~", "[20~", "[21~", "[23~", "[24~"].map((code, index) => [
      `f${index + 1}`,
      ESCAPE + code,
    ]),
  ),
};

/** The last letter of each key whose code depends on the terminal's mode. */
const CURSOR_KEYS: Readonly<Record<string, string>> = {
  up: "A",
  down: "B",
  right: "C",
  left: "D",
  home: "H",
  end: "F",
};

const KNOWN =
  "Enter, Tab, Shift+Tab, Space, Escape, Backspace, Delete, Insert, Up, Down, Left, Right, Home, End, PageUp, " +
  "PageDown, F1 to F12, one character, Ctrl+ and a letter, or Alt+ and a character";

const isOneCharacter = (text: string): boolean => [...new Intl.Segmenter().segment(text)].length === 1;

/** What a terminal sends when `key` is pressed. */
export function codeOfKey(key: string, { hasApplicationCursor }: { readonly hasApplicationCursor: boolean }): string {
  const name = key.toLowerCase();
  if (Object.hasOwn(FIXED_KEYS, name)) return FIXED_KEYS[name] as string;
  if (Object.hasOwn(CURSOR_KEYS, name)) return `${ESCAPE}${hasApplicationCursor ? "O" : "["}${CURSOR_KEYS[name]}`;
  if (/^ctrl\+[a-z@[\\\]^_]$/.test(name)) return String.fromCharCode(name.charCodeAt("ctrl+".length) & 0x1f);
  if (name.startsWith("alt+") && isOneCharacter(key.slice("alt+".length))) return ESCAPE + key.slice("alt+".length);
  if (isOneCharacter(key)) return key;
  throw new WorkspaceError(`There is no key "${key}". Part keys by spaces. A key is ${KNOWN}.`);
}

/** The keys of a list such as `Down Down Enter`. One that is unknown is refused before any is pressed. */
export function splitKeys(list: string): string[] {
  const keys = list.split(" ").filter((key) => key !== "");
  if (keys.length === 0) throw new WorkspaceError('No key is named. The space bar is "Space".');
  for (const key of keys) codeOfKey(key, { hasApplicationCursor: false });
  return keys;
}
