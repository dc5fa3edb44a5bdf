import { inSeconds } from "../../workspace/deadline";
import type { Channel } from "../../workspace/output";
import type { SpawnedCommand } from "../../workspace/spawned-command";
import { waitForOutput } from "../../workspace/wait-for-output";
import type { Expected } from "../language/parameters";
import type { Scenario } from "../scenario/scenario";
import { check } from "./check";
import { hasText } from "./find-text";
import { lacks, refuseEmpty } from "./text-checks";

/** Waits until the commands have printed a text. Fails as soon as they have all ended without it. */
export async function awaitText(
  scenario: Scenario,
  commands: readonly SpawnedCommand[],
  { channel, expected }: { channel: Channel; expected: Expected },
): Promise<void> {
  refuseEmpty(expected);
  const { ioWaitTimeout, exitTimeout } = scenario.workspace.settings;
  const seconds = ioWaitTimeout ?? exitTimeout;
  const printed = (): string => scenario.textOf(commands, channel);
  check(await waitForOutput(commands, () => hasText(printed(), expected.text), seconds), () => {
    const why = commands.some(({ running }) => running)
      ? `Timed out after ${inSeconds(seconds)} (ioWaitTimeout).`
      : "The command ended first.";
    return `${why} ${lacks({ name: `the ${channel}`, text: printed() }, expected)}`;
  });
}
