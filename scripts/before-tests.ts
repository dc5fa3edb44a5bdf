import { existsSync, symlinkSync } from "node:fs";
import path from "node:path";
import { bundle } from "./bundle";
import { root } from "./entries";

/** Makes the package in this folder the one that tests reach, and current: a stale build would be a wrong pass. */
export async function beforeTests(): Promise<void> {
  // Cucumber imports plugins and formatters from where Cucumber is installed, so the package needs a name there.
  const link = path.join(root, "node_modules/dillspec");
  if (!existsSync(link)) symlinkSync("..", link);
  await bundle();
}
