/** Only both ends of a huge output are searched. */
const MOST_CHARACTERS = 500_000;
const MIN_SIMILARITY = 0.5;

function pairsOf(line: string): Set<string> {
  const letters = line.toLowerCase().replace(/\s+/g, "");
  return new Set(Array.from({ length: Math.max(letters.length - 1, 1) }, (_, at) => letters.slice(at, at + 2)));
}

/** The share of the wanted pairs of letters that a line has; of two such lines the shorter wins. */
function scoreOf(wanted: Set<string>, line: Set<string> | undefined): number {
  if (!line) return 0;
  let shared = 0;
  for (const pair of line) if (wanted.has(pair)) shared++;
  return shared / wanted.size - (line.size - shared) / line.size / 100;
}

/** The run of lines in `actual` that is most like `text`, if any is like it at all. */
export function nearestLines(actual: string, text: string): string | undefined {
  const wanted = text.split("\n").map(pairsOf);
  const room = Math.max(text.length, MOST_CHARACTERS / Math.sqrt(wanted.length));
  const searched = actual.length > 2 * room ? `${actual.slice(0, room)}\n${actual.slice(-room)}` : actual;
  const lines = searched.replace(/\n$/, "").split("\n");
  const distinct = new Map([...new Set(lines)].map((line) => [line, pairsOf(line)]));
  const pairs = lines.map((line) => distinct.get(line));
  const compared = wanted.slice(0, 20);
  let best = { start: -1, score: compared.length === 1 ? MIN_SIMILARITY : (compared.length * MIN_SIMILARITY) / 2 };
  for (let start = 0; start < lines.length; start++) {
    const score = compared.reduce((sum, each, offset) => sum + scoreOf(each, pairs[start + offset]), 0);
    if (score > best.score) best = { start, score };
  }
  return best.start === -1 ? undefined : lines.slice(best.start, best.start + wanted.length).join("\n");
}
