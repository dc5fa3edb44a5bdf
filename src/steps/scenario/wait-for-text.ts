import type { Channel } from "../../workspace/output";
import type { SpawnedCommand } from "../../workspace/spawned-command";
import type { CheckResult } from "../checks/check";
import type { Text } from "../checks/text";
import { contains } from "../checks/text-checks";
import type { Expected } from "../language/expected";
import { runCheck } from "./run-check";
import type { FinishedWait, Scenario } from "./scenario";
import { output, printedBy } from "./subjects";

/**
 * Waits until one of `commands` has printed a text, and fails as soon as they have all ended without it. With
 * `earlierWaits`, what those have found does not count, and this wait is added to them.
 */
export async function waitForText(
  scenario: Scenario,
  { commands, channel, expected }: { commands: readonly SpawnedCommand[]; channel: Channel; expected: Expected },
  earlierWaits: FinishedWait[] = [],
): Promise<void> {
  const { text } = expected;
  const sameWaits = earlierWaits.filter(
    (wait) => wait.text === text && (wait.channel === channel || wait.channel === "output" || channel === "output"),
  );
  const hasText = (printed: Text, among: readonly SpawnedCommand[]): CheckResult =>
    contains(printed, { expected, skip: sameWaits.filter((wait) => among.includes(wait.command)).length });
  const subject: typeof output = {
    ...output,
    type: "awaited output",
    commands: () => commands,
    read: () => printedBy(scenario, commands, channel),
  };
  function judge(printed: Text): CheckResult {
    const result = hasText(printed, commands);
    if (commands.some(({ running }) => running)) return result;
    return { ...result, explain: () => `The command ended first. ${result.explain()}` };
  }
  await runCheck(scenario, { subject, kind: "positive", judge }, { channel });
  const command = commands.findLast((each) => hasText(printedBy(scenario, [each], channel), [each]).holds);
  if (command) earlierWaits.push({ command, channel, text });
}
