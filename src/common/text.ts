/** `1 example`, `2 examples`. */
export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

/** Indents every line that is not blank. */
export const indent = (text: string, width: number = 2): string => text.replace(/^(?=.)/gm, " ".repeat(width));

/** One word of a POSIX shell's command line. */
export const shellWord = (text: string): string =>
  /^[\p{L}\p{M}\p{N}_./:@%+,=-]+$/u.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;

/** The source of a regular expression that matches just `text`, with or without the flag `u`. */
export const escapeRegExp = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
