import { expect } from "chai";
import { hooks, pickleOf, playable } from "../../features/support/player";
import { decodeFacts, StepAttachments } from "../../src/report/attachments";

interface Options {
  tags?: string;
  settings?: unknown;
}

/** The facts that a reader finds in some attachments. */
export function factsIn(attachments: { body: string | Buffer; mediaType: string }[]) {
  const read = new StepAttachments(decodeFacts);
  for (const { body, mediaType } of attachments) read.add({ body: String(body), mediaType } as never);
  return read.facts;
}

/** Plays steps as Cucumber would, hooks included. `"""` and table rows need no indentation. */
export async function play(steps: string, { tags, settings }: Options = {}) {
  const pickle = pickleOf(steps, tags);
  const runs = pickle.steps.map(playable);
  const attachments: { body: string; mediaType: string }[] = [];
  const attach = (body: string, mediaType: string) => void attachments.push({ body, mediaType });
  const world = { parameters: { dillspec: settings }, attach };
  const failures: { step: number; message: string }[] = [];
  const attempt = async (step: number, action: () => unknown) => {
    try {
      await action();
    } catch (error) {
      failures.push({ step, message: (error as Error).message });
    }
  };
  await attempt(-1, () => hooks.Before.call(world, { pickle, gherkinDocument: {} }));
  for (const [index, run] of runs.entries()) {
    if (failures.length > 0) break;
    await attempt(index, () => run(world));
    // With no result, so that a failure does not keep the workspace.
    await hooks.AfterStep.call(world, {});
  }
  await attempt(runs.length, () => hooks.After.call(world, {}));
  return { failures, attachments, facts: factsIn(attachments), last: runs.length - 1 };
}

export async function passes(steps: string, options?: Options) {
  expect((await play(steps, options)).failures).to.eql([]);
}

/** The last step, and no other, must fail with a message that has each of `parts`. */
export async function fails(steps: string, parts: string | string[], options?: Options) {
  const { failures, last } = await play(steps, options);
  expect(
    failures.map(({ step }) => step),
    failures[0]?.message,
  ).to.eql([last]);
  for (const part of [parts].flat()) expect(failures[0].message).to.contain(part);
  return failures[0].message;
}

/** Steps that run a command which prints `text` and ends with `status`. */
export function printing(text: string, status = 0) {
  const octal = [...Buffer.from(text)].map((byte) => `\\${byte.toString(8).padStart(3, "0")}`).join("");
  return script(`printf '${octal}'\nexit ${status}`);
}

export const docString = (text: string) => `\n"""\n${text}\n"""\n`;
export const script = (text: string) => `When I run the following script with \`sh\`:${docString(text)}`;
export const table = (...rows: string[]) => `\n${rows.map((row) => `| ${row} |\n`).join("")}`;
