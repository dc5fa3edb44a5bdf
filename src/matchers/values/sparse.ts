/** A shorter array is read index by index, holes and all. */
export const MIN_SPARSE_LENGTH = 1000;

/** Whether a key is an array index. A larger number, such as a timestamp, is an ordinary property. */
export const isIndex = (key: string | symbol): boolean =>
  typeof key === "string" && /^(?:0|[1-9]\d*)$/.test(key) && Number(key) < 2 ** 32 - 1;

/** Whether an array is long and mostly holes, so that it must be read by its keys. */
export const isSparse = (array: readonly unknown[]): boolean =>
  array.length > MIN_SPARSE_LENGTH && array.includes(undefined) && Object.keys(array).length < array.length / 2;

/** The items of a list that need a look. One hole stands for all the holes of a sparse array. */
export interface Condensed<T> {
  readonly items: readonly T[];
  /** The index in the list of the item at a position. */
  indexAt(position: number): number;
  /** How many items of the list it stands for. */
  countAt(position: number): number;
}

const [same, one] = [(position: number): number => position, (): number => 1];

/** A list in a form that costs what it holds. */
export function condense<T>(list: readonly T[]): Condensed<T> {
  if (!isSparse(list)) return { items: list, indexAt: same, countAt: one };
  const held = Object.keys(list).filter(isIndex).map(Number);
  let firstHole = 0;
  while (held[firstHole] === firstHole) firstHole++;
  const indexes = held.toSpliced(firstHole, 0, firstHole);
  return {
    items: indexes.map((index) => list[index] as T),
    indexAt: (position) => indexes[position] as number,
    countAt: (position) => (position === firstHole ? list.length - held.length : 1),
  };
}
