// An ESLint rule. Those of the import plugins overlook `import type` and a lazy `require`, which tangle files as much.
import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import ts from "typescript";

/** The relative imports in a file's text, each with the file that it leads to. */
function importsIn(file, text) {
  return ts.preProcessFile(text, true, true).importedFiles.flatMap(({ fileName, pos }) => {
    const stem = path.resolve(path.dirname(file), fileName).replace(/\.js$/, "");
    const target = fileName.startsWith(".") && [`${stem}.ts`, path.join(stem, "index.ts")].find(existsSync);
    return target ? [{ target, position: pos }] : [];
  });
}

const imported = new Map();

function importsOf(file) {
  if (!imported.has(file)) imported.set(file, importsIn(file, readFileSync(file, "utf8")));
  return imported.get(file);
}

/** The shortest chain of imports from `start` to `goal`, if there is one. */
function chain(start, goal) {
  const chains = new Map([[start, [start]]]);
  for (const [file, sofar] of chains) {
    if (file === goal) return sofar;
    for (const { target } of importsOf(file)) if (!chains.has(target)) chains.set(target, [...sofar, target]);
  }
  return undefined;
}

export default {
  meta: { type: "problem", messages: { circle: "This import leads back here: {{chain}}." } },
  create: ({ filename, sourceCode, report }) => ({
    Program() {
      for (const { target, position } of importsIn(filename, sourceCode.text)) {
        const names = chain(target, filename)?.map((file) => path.relative(path.dirname(filename), file));
        if (names)
          report({
            loc: sourceCode.getLocFromIndex(position),
            messageId: "circle",
            data: { chain: names.join(" → ") },
          });
      }
    },
  }),
};
