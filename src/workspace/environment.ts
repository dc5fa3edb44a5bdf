import path from "node:path";
import { UPDATE_VARIABLE, UPDATER_VARIABLE } from "../common/formats/update";

/** Environment variables by name. */
export type Environment = Record<string, string | undefined>;

/** The folder of this package's own command. */
export const OWN_BIN: string = path.join(path.dirname(require.resolve("dillspec/package.json")), "bin");

/** These would lead a program from the mocked home directory back to the real one. */
const HOME_FOLDERS = ["XDG_CACHE_HOME", "XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_STATE_HOME"];

/** This process's environment, with `home` as the home directory and the project's programs first on `PATH`. */
export function initialEnvironment(home: string, project: string): Environment {
  const folders = [OWN_BIN, ...["bin", "exe", "node_modules/.bin"].map((folder) => path.join(project, folder))];
  const PATH = [...folders, process.env.PATH].filter(Boolean).join(path.delimiter);
  const environment: Environment = { ...process.env, HOME: home, PATH };
  for (const name of [...HOME_FOLDERS, UPDATE_VARIABLE, UPDATER_VARIABLE]) delete environment[name];
  return environment;
}
