/** Mixes a number into a hash of 32 bits. */
export function mix(hash: number, value: number): number {
  const mixed = Math.imul(hash ^ (value + 0x9e3779b9), 0x85ebca6b);
  const spread = Math.imul(mixed ^ (mixed >>> 15), 0xc2b2ae35);
  return (spread ^ (spread >>> 16)) >>> 0;
}

/** A hash of a text that differs with the seed. */
export const hashText = (text: string, seed: number): number => Buffer.from(text).reduce(mix, mix(seed, 0));
