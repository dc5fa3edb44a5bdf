import { compileFunction } from "node:vm";
import type { Edit } from "../places/offset-maps";

/** An `import` statement, or an `export … from`. */
export interface ImportRequest {
  readonly specifier: string;
  /** The variable through which the body reads the module. */
  readonly variable: string;
  readonly names: readonly string[];
  /** Those of the names that the body reads. The others are only passed on. */
  readonly readNames: Set<string>;
  /** Where it stood in oxc's output. */
  readonly offset: number;
  /** Whether it is an `export * from`. */
  exportsAll: boolean;
}

/** What an exported name stands for: a variable, or another module's export (its namespace, if there is no name). */
export type ExportEntry =
  { readonly variable: string } | { readonly request: ImportRequest; readonly name: string | undefined };

/** A module taken apart into its imports, its exports and the rest. */
export interface ModuleSyntax {
  readonly requests: readonly ImportRequest[];
  readonly exports: ReadonlyMap<string, ExportEntry>;
  readonly body: string;
  /** What turned oxc's output into the body. */
  readonly edits: readonly Edit[];
}

/** The variable that holds a default export with no name of its own. */
export const DEFAULT_VARIABLE = "__default__";

const STRING = String.raw`"(?:\\.|[^"\\])*"`;
const MEMBER = String.raw`\.[\w$\u00a1-\uffff]+|\[${STRING}\]`;
const DEFAULT = "^const __vite_ssr_export_default__ = ";

/** All that oxc's module transform writes. The table of programs in the tests guards these shapes. */
const GENERATED = new RegExp(
  [
    String.raw`^Object\.defineProperty\(__vite_ssr_exports__, (?<exported>${STRING}), \{[^]*?return (?<value>.*);\s*\}\s*\}\);`,
    String.raw`^const __vite_ssr_import_\d+__ = await __vite_ssr_import__\((?<specifier>${STRING})(?<names>(?:${STRING}|[^")])*)\);`,
    String.raw`^__vite_ssr_exportAll__\(__vite_ssr_import_(?<star>\d+)__\);`,
    String.raw`__vite_ssr_import_(?<index>\d+)__(?<member>${MEMBER})?`,
    String.raw`(?<constant>${DEFAULT})`,
    String.raw`(?<keyword>function\*?)(?<=${DEFAULT}(?:async )?function\*?)`,
    String.raw`__vite_(?:ssr_import_meta__|ssr_dynamic_import__|sSr_)`,
  ].join("|"),
  "gm",
);
const RENAMED: Readonly<Record<string, string>> = {
  __vite_ssr_import_meta__: "__import_meta__",
  __vite_ssr_dynamic_import__: "__import__",
  __vite_sSr_: "__vite_ssr_",
};
const LOCAL_NAME = /^import (?:\* as )?([\w$]+)(?:, \{.*\})? from (".*?")/gm;
const ANONYMOUS_FUNCTION = String.raw`(?:async )?function\*? ?\(`;

const valueOf = (literal: string): string =>
  literal.includes("\\") ? (compileFunction(`return ${literal}`) as () => string)() : literal.slice(1, -1);

const memberName = (member: string): string => (member[0] === "." ? member.slice(1) : valueOf(member.slice(1, -1)));

function exportEntry(value: string, requests: readonly ImportRequest[]): ExportEntry {
  const [, index, member] = /^__vite_ssr_import_(\d+)__(.*)$/.exec(value) ?? [];
  const request = requests[Number(index)];
  if (request) return { request, name: member ? memberName(member) : undefined };
  return { variable: value === "__vite_ssr_export_default__" ? DEFAULT_VARIABLE : value.replace("_sSr_", "_ssr_") };
}

/** Escapes oxc's generated names where the user's source has them. `readModuleSyntax` undoes it. */
export const escapeOxcNames = (code: string): string => code.replaceAll("__vite_ssr_", "__vite_sSr_");

/** Takes apart the `output` that oxc's module transform made of `input`. */
export function readModuleSyntax(input: string, output: string): ModuleSyntax {
  const localNames = new Map([...input.matchAll(LOCAL_NAME)].map(([, name, literal]) => [literal, name]));
  // oxc makes a constant of such a function, which would not be hoisted.
  const declaresDefault =
    new RegExp(DEFAULT + ANONYMOUS_FUNCTION, "m").test(output) &&
    new RegExp(`^export default ${ANONYMOUS_FUNCTION}`, "m").test(input);
  const requests: ImportRequest[] = [];
  const exportedValues = new Map<string, string>();

  function addRequest(specifier: string, names: string, offset: number): void {
    // The variable carries the local name of a default or namespace import, so that a message can give it back.
    const suffix = localNames.has(specifier) ? `_${localNames.get(specifier)}` : "";
    requests.push({
      specifier: valueOf(specifier),
      variable: `__import_${requests.length}${suffix}__`,
      names: names.match(new RegExp(STRING, "g"))?.map(valueOf) ?? [],
      readNames: new Set(),
      offset,
      exportsAll: false,
    });
  }

  function reference(request: ImportRequest, member: string, end: number): string {
    const name = member && memberName(member);
    request.readNames.add(name);
    // oxc lets an imported template tag be called as a method.
    const isTag = output[end] === "`" && request.names.includes(name);
    return isTag ? `(0, ${request.variable}${member})` : request.variable + member;
  }

  function replacementFor({ 0: text, index: offset, groups = {} }: RegExpExecArray): string {
    const { exported, value = "", specifier, names = "", star, index, member = "", constant, keyword } = groups;
    const request = requests[Number(star ?? index)];
    if (request && index) return reference(request, member, offset + text.length);
    if (constant) return declaresDefault ? "" : `const ${DEFAULT_VARIABLE} = `;
    if (keyword) return declaresDefault ? `${keyword} ${DEFAULT_VARIABLE}` : keyword;
    if (exported) exportedValues.set(valueOf(exported), value);
    if (specifier) addRequest(specifier, names, offset);
    if (request && star) request.exportsAll = true;
    return RENAMED[text] ?? "";
  }

  const edits: Edit[] = [];
  let [body, copied] = ["", 0];
  for (const match of output.matchAll(GENERATED)) {
    const replacement = replacementFor(match);
    edits.push({ offset: match.index, removed: match[0].length, inserted: replacement.length });
    body += output.slice(copied, match.index) + replacement;
    copied = match.index + match[0].length;
  }
  return {
    requests,
    exports: new Map([...exportedValues].map(([name, value]) => [name, exportEntry(value, requests)])),
    body: (body + output.slice(copied)).replace(/^#!/, "//"),
    edits,
  };
}
