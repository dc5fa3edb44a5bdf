import { bundle } from "../../scripts/bundle";

/** Tests that start the command run `dist`, which must be the current source. */
export async function mochaGlobalSetup() {
  await bundle();
}
