import { writtenAs } from "../../common/escapes";
import { happensWithin, inSeconds } from "../../workspace/deadline";
import type { Channel } from "../../workspace/output";
import type { SpawnedCommand } from "../../workspace/spawned-command";
import { waitForOutput } from "../../workspace/wait-for-output";
import { AssertionError, check } from "../checks/check";
import { ECHO_LABEL } from "../checks/echoes";
import { Search } from "../checks/search";
import { reportMatch, type Range, type Subject } from "../checks/subject";
import { lacks, refuseEmpty } from "../checks/text-checks";
import type { Expected } from "../language/expected";
import { withAdvice, withAdviceToNameOne } from "./name-one-command";
import type { FinishedWait, Scenario, Source } from "./scenario";

/** How long output that ends in a number is watched, in case more digits follow. */
const SECONDS_TO_SETTLE = 0.2;
/** How long a check of files waits for a command that may be about to end. */
const SECONDS_TO_FINISH = 1;

const TO_LEAVE_RUNNING =
  "This check waits for it to end, since its output was checked and it may still write files. " +
  "If it is meant to keep running, stop it in a later step.";

/** What a check has found so far; or nothing, as `undefined` or `false`. */
type Find = (subject: Subject) => string | boolean | undefined;

interface Wait {
  readonly commands: readonly SpawnedCommand[];
  readonly seconds: number;
  readonly read: () => Subject;
  readonly find: Find;
}

/** Which text is an echo of code is known only once the runner has written its results. */
const isMidReport = (command: SpawnedCommand): boolean =>
  command.running && command.hasBegunSpecs && !command.specResults && command.output.includes(ECHO_LABEL);

/** Waits until `find` finds something that the rest of an unfinished number would not undo. */
async function waitToFind({ commands, seconds, read, find }: Wait): Promise<boolean> {
  const deadline = performance.now() + seconds * 1000;
  const secondsLeft = (): number => (deadline - performance.now()) / 1000;
  do {
    if (!(await waitForOutput(commands, () => Boolean(find(read())) && !commands.some(isMidReport), secondsLeft())))
      return false;
    const subject = read();
    const found = find(subject);
    if (!found) continue;
    if (find({ ...subject, text: `${subject.text}0` }) === found) return true;
    if (!(await waitForOutput(commands, () => read().text !== subject.text, SECONDS_TO_SETTLE))) return true;
  } while (secondsLeft() > 0);
  return false;
}

/** A positive check of output, which more output cannot turn into a failure. */
export interface PositiveCheck {
  /** Says cheaply whether `check` would pass. */
  readonly find: Find;
  readonly check: (subject: Subject) => void;
}

/** Runs the check as soon as its text is there, or else once the commands that it reads have ended. */
export async function checkOutputEarly(
  scenario: Scenario,
  source: Source,
  { find, check }: PositiveCheck,
): Promise<void> {
  const commands = scenario.commandsNamed(source.from);
  const running = (): SpawnedCommand[] => commands.filter((command) => command.running);
  const read = (): Subject => scenario.outputSoFar(source);
  if (running().length > 0) {
    const seconds = scenario.secondsToEnd;
    if (await waitToFind({ commands, seconds, read, find })) {
      for (const command of running()) {
        scenario.leftRunning.add(command);
        scenario.justLeftRunning.add(command);
      }
      return check(read());
    }
    await running()[0]
      ?.timeOut(seconds)
      .catch((error: Error) => explainTimeout(withAdviceToNameOne(error, commands), () => check(read())));
  }
  check(await scenario.output(source));
}

/** Adds to a timeout what the check was waiting for. */
function explainTimeout(timeout: Error, check: () => void): never {
  try {
    check();
  } catch (failure) {
    if (!(failure instanceof AssertionError)) throw failure;
    const [headline] = timeout.message.split("\n\n");
    throw new AssertionError(`${headline}\n${failure.message}`);
  }
  throw timeout;
}

/**
 * Runs a check of files. A check of output may have passed while its command was still writing them, so that command
 * gets a moment to end first, and its whole timeout before the check is said to fail.
 */
export function checkFilesAfterOutput(scenario: Scenario, check: () => void | Promise<void>): void | Promise<void> {
  const commands = [...scenario.justLeftRunning].filter(({ running }) => running);
  scenario.justLeftRunning.clear();
  if (commands.length === 0) return check();
  const ended = Promise.all(commands.map((command) => command.ended));
  // With a later command, as a client is to a server, it is not expected to end.
  const mayEndSoon = commands.includes(scenario.command());
  return happensWithin(mayEndSoon ? SECONDS_TO_FINISH : 0, ended)
    .then(check)
    .catch(async (failure: unknown) => {
      if (!(failure instanceof AssertionError && (await happensWithin(scenario.secondsToEnd, ended)))) throw failure;
      scenario.reporter.dropMatches();
      return check();
    });
}

/**
 * As `checkFilesAfterOutput`, for a check that something was not written. Only the command's end can show that, so it
 * is waited for, unless a later step expects it to be running.
 */
export function checkUnwrittenAfterOutput(scenario: Scenario, check: () => void | Promise<void>): void | Promise<void> {
  const commands = [...scenario.leftRunning].filter(({ running }) => running);
  const isLeftOnPurpose = scenario.plan.later.some(({ isForRunningCommand }) => isForRunningCommand);
  if (commands.length === 0 || isLeftOnPurpose) return checkFilesAfterOutput(scenario, check);
  return Promise.all(commands.map((command) => command.wait())).then(check, (timeout: Error) => {
    throw withAdvice(timeout, TO_LEAVE_RUNNING);
  });
}

/** Waits for `find` to find something, and returns what it was found in. A failure says why the wait ended. */
export async function awaitOutput(
  scenario: Scenario,
  wait: Omit<Wait, "seconds">,
  explain: (subject: Subject) => string,
): Promise<Subject> {
  const seconds = scenario.workspace.outputTimeout;
  const isFound = await waitToFind({ ...wait, seconds });
  const subject = wait.read();
  if (!isFound) reportMatch(subject, undefined);
  check(isFound, () => {
    const why = wait.commands.some(({ running }) => running)
      ? `Timed out after ${inSeconds(seconds)} (ioWaitTimeout).`
      : "The command ended first.";
    return `${why} ${explain(subject)}`;
  });
  return subject;
}

/** A wait for a text that one of `commands` prints. */
export interface TextWait {
  readonly commands: readonly SpawnedCommand[];
  readonly channel: Channel;
  readonly expected: Expected;
}

/**
 * Waits until a command has printed a text, and fails as soon as they have all ended without it. With `earlierWaits`,
 * what those have found does not count, and this wait is added to them.
 */
export async function awaitText(
  scenario: Scenario,
  { commands, channel, expected }: TextWait,
  earlierWaits: FinishedWait[] = [],
): Promise<void> {
  refuseEmpty(expected);
  const { text } = expected;
  const name = `the ${channel}`;
  const sameWaits = earlierWaits.filter(
    (wait) =>
      wait.text === text &&
      commands.includes(wait.command) &&
      (wait.channel === channel || wait.channel === "output" || channel === "output"),
  );
  const nextIn = (subject: Subject, timesSeen: number): Range | undefined => {
    const search = Search.of(subject, [expected]);
    let range = search.find(text);
    for (let skipped = 0; range && skipped < timesSeen; skipped++) range = search.find(text, range.end);
    return range;
  };
  const subject = await awaitOutput(
    scenario,
    {
      commands,
      read: () => scenario.printedBy(commands, channel, name),
      find: (printed) => nextIn(printed, sameWaits.length) !== undefined,
    },
    (printed) =>
      sameWaits.length === 0
        ? lacks(printed, expected)
        : `Expected ${name} to contain ${writtenAs(text, "quotes")} once more, since an earlier step has waited for it.`,
  );
  const range = nextIn(subject, sameWaits.length);
  reportMatch(subject, range && [range]);
  const command = commands.findLast((each) =>
    nextIn(scenario.printedBy([each], channel, name), sameWaits.filter((wait) => wait.command === each).length),
  );
  if (command) earlierWaits.push({ command, channel, text });
}
