// Why an update was not written, in the words that pages and doc strings share.

export const DOES_NOT_FIT = "the new text does not fit: it would end the block, or be read as something else";

/** The reason for an update that failed its second run. `failure` is how it failed there. */
export function notProved({ isOutput, failure }: { isOutput: boolean; failure?: string | undefined }): string {
  const advice = isOutput ? "For a part that varies, write [..]" : 'For a value that varies, write "e.g." before it';
  return `the new text does not hold in a second run, at another time and in another time zone${failure ? ` (${failure})` : ""}. ${advice}`;
}
