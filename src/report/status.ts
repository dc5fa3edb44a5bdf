/** Worst first. */
export const STATUSES = ["failed", "ambiguous", "undefined", "pending", "not run", "skipped", "passed"] as const;

export type Status = (typeof STATUSES)[number];

/** The worst of some statuses; `undefined` when there are none. */
export function worst(statuses: readonly Status[]): Status | undefined {
  return STATUSES.find((status) => statuses.includes(status));
}

/** Whether something went wrong, as opposed to passing or being left out. */
export function isProblem(status: Status): boolean {
  return STATUSES.indexOf(status) <= STATUSES.indexOf("pending");
}

/** How often each status occurs, worst first, without those that do not. */
export function tally(statuses: readonly Status[]): [Status, number][] {
  return STATUSES.flatMap((status): [Status, number][] => {
    const count = statuses.filter((each) => each === status).length;
    return count > 0 ? [[status, count]] : [];
  });
}
