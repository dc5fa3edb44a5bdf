import path from "node:path";
import { exportsOf, importPathOf } from "./documented-module";
import { generateCode, type CodeEdit, type GeneratedCode } from "./generated-code";
import type { CodeBlock, Page } from "./page";
import { declaredNames } from "./scope";
import { boundNames, parseCode } from "./syntax";

/** One block as a module for the compiler. */
export interface TypeCheckSource extends GeneratedCode {
  /** Its file's name. All the files of a page go in one folder. */
  readonly name: string;
  /** False for a `setup` block in JavaScript, which is there only to be imported. */
  readonly isChecked: boolean;
}

const isTypeScript = ({ extension }: CodeBlock): boolean => extension.includes("ts");
const nameOf = ({ line, extension }: CodeBlock): string => `line-${line}.${extension.replace("js", "ts")}`;
const specifierOf = (file: string): string =>
  JSON.stringify(file.replaceAll("\\", "/").replace(/\.([cm]?)tsx?$/, ".$1js"));

/** A variable of a `setup` block may be assigned to, which an import may not. */
function importFromSetup(name: string, setup: CodeBlock): string {
  const from = specifierOf(`./${nameOf(setup)}`);
  const isVariable = setup.syntax.program.body.some(
    (node) => node.type === "VariableDeclaration" && node.kind !== "const" && boundNames(node).includes(name),
  );
  return isVariable
    ? `import { ${name} as ${name}$ } from ${from}; declare let ${name}: typeof ${name}$;`
    : `import { ${name} } from ${from};`;
}

/** The generated files lie elsewhere than the page, so each relative import becomes an absolute one. */
function withAbsoluteImports({ source, lines }: GeneratedCode, name: string, folder: string): GeneratedCode {
  const requests = parseCode(name, source).module.staticImports.map(({ moduleRequest }) => moduleRequest);
  const rewritten = requests
    .filter(({ value }) => /^\.\.?(?:\/|$)/.test(value))
    .reduceRight(
      (text, { start, end, value }) => text.slice(0, start) + specifierOf(path.join(folder, value)) + text.slice(end),
      source,
    );
  return { source: rewritten, lines };
}

/** The TypeScript blocks of a page that run, and the `setup` blocks, as modules that import what each block sees. */
export function typeCheckSources({ file, blocks, source }: Page): TypeCheckSource[] {
  const outer = new Map<string, string>();
  for (const [name, exported] of source ? exportsOf(source).names : [])
    outer.set(name, `import { ${exported} as ${name} } from ${specifierOf(importPathOf(file))};`);

  return blocks.flatMap((block): TypeCheckSource[] => {
    if (block.kind !== "code" || !(block.isSetup || isTypeScript(block))) return [];
    const name = nameOf(block);
    const alreadyExported = exportsOf(block.syntax).names;
    const declared = block.isSetup ? [...declaredNames(block.syntax.program)] : [];
    const exported = declared.filter((each) => !alreadyExported.has(each));
    const imports = block.outerNames.flatMap((each) => outer.get(each) ?? []);
    const ending: CodeEdit = { start: block.code.length, text: `\nexport { ${exported.join(", ")} };` };
    const code = withAbsoluteImports(generateCode(block, [ending]), name, path.dirname(file));
    for (const each of declared) outer.set(each, importFromSetup(each, block));
    const source = `${imports.join(" ")}\n${code.source}`;
    return [{ name, source, lines: [block.line, ...code.lines], isChecked: isTypeScript(block) }];
  });
}
