import path from "node:path";
import { entriesOf, findUp, readManifest } from "../../common/manifest";

/** The package that a page documents. */
export interface DocumentedPackage {
  readonly folder: string;
  readonly name: string | undefined;

  readonly commands: ReadonlySet<string>;
  /** The files that its main entry may be, under any condition. */
  readonly entries: readonly string[];
}

const pathsIn = (field: unknown): string[] =>
  typeof field === "string" ? [field] : Object.values(Object(field) as object).flatMap(pathsIn);

function readPackage(file: string): DocumentedPackage {
  const { name: written, bin, exports, main = "index.js", types, typings } = readManifest(file);
  const [folder, name] = [path.dirname(file), typeof written === "string" ? written : undefined];
  const commands = typeof bin === "string" && name ? [path.basename(name)] : entriesOf(bin).map(([command]) => command);
  const subpaths = Object(exports) as Record<string, unknown>;
  const mainExport = Object.keys(subpaths).some((key) => key.startsWith(".")) ? subpaths["."] : exports;
  return {
    folder,
    name,
    commands: new Set(commands),
    entries: pathsIn([mainExport ?? main, types, typings]).map((entry) => path.resolve(folder, entry)),
  };
}

const known = new Map<string, DocumentedPackage | undefined>();

/** The package that a folder belongs to, if it belongs to one. */
export function packageAt(folder: string): DocumentedPackage | undefined {
  if (!known.has(folder)) {
    const file = findUp("package.json", folder);
    const nearest = file === undefined ? undefined : readPackage(file);
    // A `package.json` with no name and no commands only says what kind of modules a folder of its package holds.
    const above = nearest && !nearest.name && nearest.commands.size === 0 ? path.dirname(nearest.folder) : undefined;
    const outer = above === undefined || above === nearest?.folder ? undefined : packageAt(above);
    known.set(folder, outer?.name ? outer : nearest);
  }
  return known.get(folder);
}

/** Whether a name is that of a package, in any case and with no punctuation: `colorString`, or `Fraction` for `fraction.js`. */
export function isNameOfPackage(name: string, packageName: string): boolean {
  const letters = (text: string): string => text.toLowerCase().replace(/[^a-z\d]/g, "");
  const bare = path.posix.basename(packageName);
  return [bare, bare.replace(/[.-]js$/, "")].some((each) => letters(each) === letters(name));
}
