import { build, type Plugin } from "esbuild";
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import path from "node:path";
import { entries, publicEntries, root } from "./entries";

const manifest = JSON.parse(readFileSync(path.join(root, "package.json"), "utf8")) as {
  dependencies: object;
  optionalDependencies: object;
};
// The main entry is compiled into `core`, and is only a list of the public names there.
const bundled = Object.entries(entries).filter(([name]) => name !== "index");
const bundleOfSource = new Map(Object.entries(entries).map(([name, source]) => [path.join(root, source), name]));

const linkBundles: Plugin = {
  name: "link-bundles",
  setup(bundler) {
    bundler.onResolve({ filter: /^\./ }, ({ kind, importer, path: specifier, resolveDir }) => {
      if (kind === "entry-point") return undefined;
      const stem = path.resolve(resolveDir, specifier).replace(/\.js$/, "");
      const name = bundleOfSource.get(`${stem}.ts`) ?? bundleOfSource.get(path.join(stem, "index.ts"));
      const isInside = name === undefined || (name === "index" && bundleOfSource.get(importer) === "core");
      return isInside ? undefined : { path: `./${name}.js`, external: true };
    });
  },
};

/** Writes by rename, so a command that starts during a build never reads half a file. */
export function writeToDist(name: string, text: string): void {
  const file = path.join(root, "dist", name);
  if (existsSync(file) && readFileSync(file, "utf8") === text) return;
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(`${file}.${process.pid}`, text);
  renameSync(`${file}.${process.pid}`, file);
}

/** The names that each public entry exports at run time. */
async function exportedNames(): Promise<Map<string, string[]>> {
  const { metafile } = await build({
    absWorkingDir: root,
    entryPoints: publicEntries,
    bundle: true,
    packages: "external",
    platform: "node",
    format: "esm",
    outdir: "dist",
    metafile: true,
    write: false,
  });
  return new Map(Object.entries(metafile.outputs).map(([file, output]) => [path.parse(file).name, output.exports]));
}

/** An ES module over the CommonJS bundle: `import` and `require` then share one instance. */
function esmWrapper(name: string, exported: readonly string[]): string {
  const named = exported.filter((each) => each !== "default");
  return [
    `import bundle from "./${name}.js";`,
    named.length > 0 ? `export const { ${named.join(", ")} } = bundle;` : "",
    exported.includes("default") ? "export default bundle.default;" : "",
    "",
  ].join("\n");
}

/** The main entry: the public names of `core`, as plain properties that Node can also find for `import`. */
function mainEntry(exported: readonly string[]): string {
  const head = [
    '"use strict";',
    'const core = require("./core.js");',
    'Object.defineProperty(exports, "__esModule", { value: true });',
  ];
  // A loop is quicker to compile than a statement for each name. Node finds the names in the line that never runs.
  const copy = `for (const name of "${exported.join(" ")}".split(" ")) exports[name] = core[name];`;
  return [...head, copy, `0 && (module.exports = { ${exported.join(", ")} });`, ""].join("\n");
}

/** Makes `require` give an entry's default export itself, as `chai.use(require(…))` needs. */
const EXPORT_DEFAULT_ITSELF = "module.exports = Object.assign(module.exports.default, module.exports);\n";

/** For each default import of a built-in module, esbuild copies all its properties, which adds up to milliseconds. */
const withCheapImports = (code: string): string =>
  code.replace(/__toESM\((require\("node:[\w/]+"\))\)/g, "Object.create($1,{default:{value:$1}})");

/** It also copies the getters of a bundle's exports, of which the core has hundreds. */
const withCheapExports = (code: string): string =>
  code.replace("__toCommonJS(core_exports)", 'Object.defineProperty(core_exports,"__esModule",{value:true})');

/** Bundles the site's style sheet and browser scripts. They are classic scripts, as a page from disk loads no module. */
async function bundleSiteAssets(): Promise<void> {
  const options = {
    absWorkingDir: path.join(root, "src/site/assets"),
    bundle: true,
    entryNames: "[name]",
    outdir: "site-assets",
    write: false,
  } as const;
  const licence = readFileSync(path.join(root, "node_modules/minisearch/LICENSE.txt"), "utf8");
  const banner = { js: `/*! Includes MiniSearch.\n\n${licence}*/` };
  const results = await Promise.all([
    build({ ...options, entryPoints: ["styles/site.css", "scripts/site.mjs", "scripts/reload.mjs"] }),
    build({ ...options, entryPoints: ["scripts/search.mjs"], minify: true, banner }),
  ]);
  for (const file of results.flatMap(({ outputFiles }) => outputFiles)) {
    writeToDist(`site-assets/${path.basename(file.path)}`, file.text);
  }
}

/** Compiles `src` to `dist`, and returns each public entry's exported names. */
export async function bundle(): Promise<Map<string, string[]>> {
  const { outputFiles } = await build({
    absWorkingDir: root,
    entryPoints: Object.fromEntries(bundled),
    bundle: true,
    external: [
      ...Object.keys({ ...manifest.dependencies, ...manifest.optionalDependencies }),
      "@cucumber/*",
      "dillspec/package.json",
    ],
    platform: "node",
    format: "cjs",
    target: "node20.19",
    // Starting Node's ES module loader costs more than loading a bundle does.
    supported: { "dynamic-import": false },
    // Every command parses these bundles. Names stay, for stack traces.
    minifyWhitespace: true,
    minifySyntax: true,
    lineLimit: 160,
    plugins: [linkBundles],
    outdir: "dist",
    write: false,
  });
  const names = await exportedNames();
  for (const file of outputFiles) {
    const { name, base } = path.parse(file.path);
    const code = withCheapExports(withCheapImports(file.text));
    writeToDist(base, names.get(name)?.includes("default") ? code + EXPORT_DEFAULT_ITSELF : code);
  }
  await bundleSiteAssets();
  writeToDist("index.js", mainEntry(names.get("index") ?? []));
  for (const [name, exported] of names) writeToDist(`${name}.mjs`, esmWrapper(name, exported));
  return names;
}
