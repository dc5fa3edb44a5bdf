import { happensWithin } from "./deadline";
import type { Activity, ThreadActivity } from "./processes/process";

/** What settling needs of a command. */
export interface Watched {
  readonly running: boolean;
  readonly ended: Promise<void>;
  activity(): Activity;
}

/** A command that never settles is given this many times the settle time. */
export const CAP_FACTOR = 6;
const SAMPLES_PER_SETTLE_TIME = 10;

/** The running commands at one moment. */
interface Sample {
  readonly isBusy: boolean;
  /** Changes whenever a command prints or ends, or one of its threads starts, ends or gets a CPU. */
  readonly fingerprint: string;
  readonly threads: ReadonlyMap<number, ThreadActivity>;
}

function sample(commands: readonly Watched[]): Sample {
  const activities = commands.filter(({ running }) => running).map((command) => command.activity());
  const threads = activities.flatMap((activity) => activity.threads);
  return {
    isBusy: activities.some(({ isPending }) => isPending) || threads.some(({ state }) => state !== "asleep"),
    fingerprint: JSON.stringify(activities),
    threads: new Map(threads.map((thread) => [thread.id, thread])),
  };
}

/** The most that any one thread has added to one of its times between two samples. */
function growth(before: Sample, after: Sample, time: "secondsRun" | "secondsQueued"): number {
  const added = [...after.threads.values()].map((now) => now[time] - (before.threads.get(now.id)?.[time] ?? 0));
  return Math.max(0, ...added);
}

/** The kernel adds a wait to a thread's times only when it is over, so the times do not show this one yet. */
const isAnyStillQueued = (before: Sample, after: Sample): boolean =>
  [...after.threads.values()].some(
    ({ id, state, secondsRun }) => state === "runnable" && secondsRun === before.threads.get(id)?.secondsRun,
  );

/** The time, which a test can replace. */
export interface Clock {
  seconds(): number;
  /** Waits for `seconds`, or until `event` if that comes first. */
  pause(seconds: number, event: Promise<unknown>): Promise<unknown>;
}

const REAL_CLOCK: Clock = { seconds: () => performance.now() / 1000, pause: happensWithin };

/** Waits for commands to settle: to end, or to be silent and idle for a time. */
export class Settler {
  private settledAs: string | undefined;
  private hasGivenUp = false;

  constructor(private readonly clock: Clock = REAL_CLOCK) {}

  /** Says that the commands may have something new to do: they got input, a file changed, or they were waited for. */
  reset(): void {
    this.settledAs = undefined;
    this.hasGivenUp = false;
  }

  /**
   * Resolves to whether the commands settled. It gives up on those that stay active after six times `seconds`. Once it
   * has given up, later calls allow only `seconds`, until they settle or `reset` is called. Time that they waited for a
   * CPU does not count. Commands that have done nothing since they last settled cost no time.
   */
  async settle(commands: readonly Watched[], seconds: number): Promise<boolean> {
    const { clock } = this;
    const allEnded = Promise.all(commands.map(({ ended }) => ended));
    let last = sample(commands);
    if (seconds === 0 || last.fingerprint === this.settledAs) return true;
    const start = clock.seconds();
    const cap = this.hasGivenUp ? seconds : seconds * CAP_FACTOR;
    let [quietSince, run, queued] = [start, 0, 0];
    while (commands.some(({ running }) => running)) {
      await clock.pause(seconds / SAMPLES_PER_SETTLE_TIME, allEnded);
      // Quiet is proved only from the end of one sample to the start of another.
      const now = clock.seconds();
      const next = sample(commands);
      run += growth(last, next, "secondsRun");
      queued += growth(last, next, "secondsQueued");
      const isStillQueued = isAnyStillQueued(last, next);
      const isQuiet = !next.isBusy && next.fingerprint === last.fingerprint;
      last = next;
      if (isQuiet && now - quietSince >= seconds) break;
      if (isQuiet) continue;
      quietSince = clock.seconds();
      const spent = isStillQueued ? run : Math.max(now - start - queued, run);
      if (spent < cap) continue;
      this.hasGivenUp = true;
      return false;
    }
    this.settledAs = last.fingerprint;
    this.hasGivenUp = false;
    return true;
  }
}
