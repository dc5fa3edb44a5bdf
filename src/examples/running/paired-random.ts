// `Math.random` for a page that runs twice. By luck alone, a coin toss would come out the same in half of all second runs.
import { hashText, mix } from "../../common/hash";
import type { RandomPairing } from "../planning/plan";

let stream = 0;
let draws = 0;
let offset = 0;

function random(): number {
  const high = mix(mix(stream, draws++), stream);
  // A double has 53 bits, and these are 32 and 21.
  return (((high + offset) % 2 ** 32) + (mix(high, draws) >>> 11) / 2 ** 21) / 2 ** 32;
}

const isNodesOwn = (): boolean => String(Math.random) === "function random() { [native code] }";

/**
 * Has `Math.random` start on the numbers of one unit of a page. In the second run each is 0.5 away from its number in the
 * first, so a choice among equally likely values never repeats. A `Math.random` that the user has replaced stays.
 */
export function startRandomNumbers({ seed, isSecondRun }: RandomPairing, unit: { file: string; index: number }): void {
  stream = mix(hashText(unit.file, seed), unit.index);
  draws = 0;
  offset = isSecondRun ? 2 ** 31 : 0;
  if (isNodesOwn()) Math.random = random;
}
