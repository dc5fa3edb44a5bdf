import type { Fact } from "../../common/formats/facts";
import type { ChangedFile } from "../../workspace/files";
import type { Plan } from "./plan";

/** The facts of a change to a file of the workspace, whether one of our steps made it or a step of the user's own. */
export function fileFacts(
  { name, path, content }: ChangedFile,
  { plan, commands }: { plan: Plan; commands: readonly unknown[] },
): Fact[] {
  const { written, argument } = plan.current ?? {};
  const docString = written?.argument?.docString?.content;
  // A step of ours has declared what its doc string is, though it may fill in variables. For any other, the text tells.
  const holdsDocString =
    typeof content === "string" && (argument?.kind === "file" || (!!docString && content.startsWith(docString)));
  const change: Fact = { type: "file changed", path, commandsBefore: commands.length, holdsDocString };
  if (!holdsDocString || argument) return [change];
  return [{ type: "argument declared", step: plan.earlier.length, argument: { kind: "file", name } }, change];
}
