/** One line of a `.nav` file. */
export interface NavEntry {
  /** The file or folder, from the folder of the `.nav` file. */
  readonly path: string;
  readonly title?: string;
}

/** The order of a folder, and perhaps of those in it. */
export interface Nav {
  readonly uri: string;
  readonly entries: readonly NavEntry[];
}

/** Reads a `.nav` file: a line for each `- name` or `- name (Title)`, and a folder's own indented under `- folder:`. */
export function parseNav(uri: string, text: string): Nav {
  const parents: { indent: number; path: string }[] = [];
  const entries = text.split("\n").flatMap((line): NavEntry[] => {
    const item = line
      .replace(/\s#\s.*/, "")
      .trim()
      .replace(/^-(?:\s+|$)/, "");
    if (/^(?:#|---$|$)/.test(item)) return [];
    const words = item.replace(/:$/, "").replace(/^(["'])(.*)\1$/, "$2");
    const titleAt = words.endsWith(")") ? words.indexOf(" (") : -1;
    const name = (titleAt < 0 ? words : words.slice(0, titleAt)).trim().replace(/\/$/, "");
    // YAML lets a list stand at the indentation of its key, which has no dash then.
    const indent = line.search(/[^\s-]/);
    while ((parents.at(-1)?.indent ?? -1) >= indent && parents.length > 0) parents.pop();
    const path = [parents.at(-1)?.path, name].filter(Boolean).join("/");
    if (item.endsWith(":")) parents.push({ indent, path });
    return [{ path, title: titleAt < 0 ? undefined : words.slice(titleAt + 2, -1) }];
  });
  return { uri, entries };
}
