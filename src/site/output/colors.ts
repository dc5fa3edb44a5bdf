import type Anser from "anser";

/** A stretch of output in one colour and weight. */
export interface ColorSpan {
  readonly start: number;
  readonly end: number;
  /** CSS declarations, made only of our own words and of numbers. */
  readonly style: string;
}

const NAMED = /^ansi-(?:bright-)?(?:black|red|green|yellow|blue|magenta|cyan|white)$/;
const DECORATIONS: Partial<Record<Anser.DecorationName, string>> = {
  bold: "font-weight:700",
  dim: "opacity:.7",
  italic: "font-style:italic",
  underline: "text-decoration:underline",
  strikethrough: "text-decoration:line-through",
};

/** Colours 16 to 231 are a cube of six steps a side, and the rest are greys. */
function paletteColor(index: number): number[] {
  if (index >= 232) return Array<number>(3).fill(8 + (index - 232) * 10);
  return [36, 6, 1].map((unit) => Math.floor((index - 16) / unit) % 6).map((step) => (step === 0 ? 0 : 55 + step * 40));
}

/** The sixteen named colours come from the style sheet, which suits them to its background. */
function cssColor(name: string | null, trueColor: string | null): string | undefined {
  if (name === null) return undefined;
  if (NAMED.test(name)) return `var(--${name})`;
  const index = /^ansi-palette-(\d+)$/.exec(name)?.[1];
  const channels = index === undefined ? trueColor?.split(",").map(Number) : paletteColor(Number(index));
  return channels && `rgb(${channels.join(" ")})`;
}

/** The coloured stretches of `output`, in order. There are none if `colored` is not that text with colour codes. */
export function colorSpans(output: string, colored: string | undefined): ColorSpan[] {
  if (colored === undefined) return [];
  const chunks = (require("anser") as typeof Anser).ansiToJson(colored, { use_classes: true, remove_empty: true });
  if (chunks.map(({ content }) => content).join("") !== output) return [];
  let end = 0;
  return chunks.flatMap(({ content, fg, bg, fg_truecolor, bg_truecolor, decorations }) => {
    end += content.length;
    const background = cssColor(bg, bg_truecolor);
    // Black would not show on the page's dark terminal.
    const color = cssColor(fg === "ansi-black" && !background ? "ansi-bright-black" : fg, fg_truecolor);
    const declarations = [
      color ? `color:${color}` : background && "color:var(--ansi-black)",
      background && `background:${background}`,
      ...decorations.map((each) => DECORATIONS[each]),
    ];
    const style = declarations.filter(Boolean).join(";");
    return style ? { start: end - content.length, end, style } : [];
  });
}
