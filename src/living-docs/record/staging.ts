import path from "node:path";
import { OWN_BIN } from "../../workspace/environment";
import { findUp, readManifest } from "../../common/manifest";
import { RecordError } from "./record-error";
import type { Scene } from "./scene";
import { departure, takeInScene, type Take } from "./take";

/** The files of a spec, by their real paths, and the way to read one. */
export interface Sources {
  readonly spec: string;
  /** Files that the spec reads, and does not import. */
  readonly data: readonly string[];
  read(this: void, file: string): string;
}

/** A part of the project that a spec may turn out to need. */
type Prop = "package.json" | "tsconfig.json" | "packages";
const PROPS: readonly Prop[] = ["packages", "tsconfig.json", "package.json"];

const holds = (folder: string, file: string): boolean => file.startsWith(path.join(folder, path.sep));

/** The project's own code among the loaded modules. A linked package lies outside `node_modules`, but is no part of it. */
function localModules(spec: string, modules: readonly string[]): string[] {
  const packageOf = (file: string): string | undefined => findUp("package.json", path.dirname(file));
  const ours = [OWN_BIN, path.join(OWN_BIN, "../dist")];
  return modules.filter(
    (file) =>
      file !== spec &&
      !file.split(path.sep).includes("node_modules") &&
      !ours.includes(path.dirname(file)) &&
      packageOf(file) === packageOf(spec),
  );
}

/** The current folder, or if a file lies outside it, the nearest folder that holds them all. */
function rootOf(files: readonly string[], spec: string): string {
  const holdsAll = (folder: string): boolean => files.every((file) => holds(folder, file));
  let root = holdsAll(process.cwd()) ? process.cwd() : path.dirname(spec);
  while (!holdsAll(root)) root = path.dirname(root);
  return root;
}

/** Only the fields that decide how modules load. */
function loadingFields(manifest: string): string {
  const { name, type, imports, exports } = readManifest(manifest);
  return JSON.stringify({ name: exports === undefined ? undefined : name, type, imports, exports }, null, 2);
}

function sceneOf({ spec, data, read }: Sources, modules: readonly string[], props: readonly Prop[]): [Scene, string] {
  const code = (file: string): string => read(file).replace(/\r\n?/g, "\n").replace(/\n+$/, "");
  const texts = new Map<string, string>();
  for (const name of props) {
    const file = name === "packages" ? undefined : findUp(name, path.dirname(spec));
    if (file) texts.set(file, name === "package.json" ? loadingFields(file) : code(file));
  }
  for (const file of data) texts.set(file, read(file));
  for (const file of [...modules.toSorted(), spec]) texts.set(file, code(file));
  const root = rootOf([...texts.keys()], spec);
  const files = new Map([...texts].map(([file, text]) => [path.relative(root, file), text]));
  return [{ files, spec: path.relative(root, spec), linksPackages: props.includes("packages") }, root];
}

/** A scene, the project's folder that it mirrors, and a run in it. */
export interface Staging {
  readonly scene: Scene;
  readonly root: string;
  readonly take: Take;
}

/** Finds the least that a scenario must set up for the spec to do what it did in the project. */
export async function stage(sources: Sources, loaded: readonly string[], inProject: Take): Promise<Staging> {
  const modules = localModules(sources.spec, loaded);
  async function attempt(props: readonly Prop[]): Promise<Staging> {
    const [scene, root] = sceneOf(sources, modules, props);
    return { scene, root, take: await takeInScene(scene) };
  }

  const bare = await attempt([]);
  if (!departure(bare.take, inProject)) return bare;
  let [props, best] = [PROPS, await attempt(PROPS)];
  const difference = departure(best.take, inProject);
  if (difference) {
    throw new RecordError(
      `its results differ in a scenario's own folder. If it reads a file, add --with FILE.\nThere, ${difference}`,
    );
  }
  for (const prop of PROPS) {
    const fewer = props.filter((each) => each !== prop);
    const staging = fewer.length > 0 ? await attempt(fewer) : bare;
    if (!departure(staging.take, inProject)) [props, best] = [fewer, staging];
  }
  return best;
}
