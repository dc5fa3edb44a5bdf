const CODES = { failed: 31, passed: 32, pending: 33, aside: 36 };

export type Paint = (tone: keyof typeof CODES, text: string) => string;

/** Colours each line by itself, so that the text can be indented afterwards. */
export const withColor: Paint = (tone, text) => text.replace(/^.+$/gm, `\u001b[${CODES[tone]}m$&\u001b[0m`);

export const withoutColor: Paint = (_tone, text) => text;

/** Colours a failure message. In a diff, what was expected is green, what came is red, and the rest is plain. */
export function paintMessage(paint: Paint, tone: "failed" | "pending", message: string): string {
  let diffMargin: number | undefined;
  const paintLine = (line: string): string => {
    if (line.trim() === "") diffMargin = undefined;
    else if (line.trim() === "Diff:") diffMargin = line.indexOf("D");
    else if (diffMargin !== undefined) {
      const sign = line[diffMargin];
      return sign === "-" ? paint("passed", line) : sign === "+" ? paint("failed", line) : line;
    }
    return paint(tone, line);
  };
  return message.split("\n").map(paintLine).join("\n");
}
