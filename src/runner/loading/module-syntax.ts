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
const MEMBER = String.raw`\.[^\s!-#%-/:-@[-^\x60{-~]+|\[${STRING}\]`;

/** All that oxc's module transform writes. The table of programs in the tests guards these shapes. */
const GENERATED = new RegExp(
  [
    String.raw`^Object\.defineProperty\(__vite_ssr_exports__, (?<exported>${STRING}), \{[^]*?return (?<value>.*);\s*\}\s*\}\);`,
    String.raw`^const __vite_ssr_import_\d+__ = await __vite_ssr_import__\((?<specifier>${STRING})(?<names>(?:${STRING}|[^")])*)\);`,
    String.raw`^__vite_ssr_exportAll__\(__vite_ssr_import_(?<star>\d+)__\);`,
    String.raw`^const __vite_ssr_export_default__ =(?<declaration> (?:async )?function\*? ?(?=\())?`,
    String.raw`__vite_ssr_import_(?<index>\d+)__(?<member>${MEMBER})?`,
    String.raw`__vite_(?<word>ssr_import_meta__|ssr_dynamic_import__|sSr_)`,
  ].join("|"),
  "gm",
);
const WORDS: Readonly<Record<string, string>> = {
  ssr_import_meta__: "__import_meta__",
  ssr_dynamic_import__: "__import__",
  sSr_: "__vite_ssr_",
};
const REFERENCE = /^__vite_ssr_import_(\d+)__(.*)$/;
const LOCAL_NAME = /^import (?:\* as )?([^\s{*",]+)(?:, \{.*\})? from (".*?")/gm;

const valueOf = (literal: string): string =>
  literal.includes("\\") ? (compileFunction(`return ${literal}`) as () => string)() : literal.slice(1, -1);

const memberName = (member: string): string => (member[0] === "." ? member.slice(1) : valueOf(member.slice(1, -1)));

/** Keeps the user's own mention of oxc's names from being taken for one. `readModuleSyntax` undoes it. */
export const disguiseOxcNames = (code: string): string => code.replaceAll("__vite_ssr_", "__vite_sSr_");

/** Takes apart the `output` that oxc's module transform made of `input`. */
export function readModuleSyntax(input: string, output: string): ModuleSyntax {
  // A variable carries the local name of a default or namespace import, so that a message can give it back.
  const localNames = new Map([...input.matchAll(LOCAL_NAME)].map(([, name, literal]) => [literal, name]));
  const requests: ImportRequest[] = [];
  const exportedValues = new Map<string, string>();
  const edits: Edit[] = [];

  function replacementFor(match: RegExpExecArray): string {
    const { exported, value = "", specifier, names = "", star, declaration, word } = match.groups ?? {};
    const { index, member = "" } = match.groups ?? {};
    const request = requests[Number(star ?? index)];
    if (exported !== undefined) exportedValues.set(valueOf(exported), value);
    else if (specifier !== undefined) {
      const localName = /^[\w$]+$/.exec(localNames.get(specifier) ?? "")?.[0];
      requests.push({
        specifier: valueOf(specifier),
        variable: `__import_${requests.length}${localName ? `_${localName}` : ""}__`,
        names: names.match(new RegExp(STRING, "g"))?.map(valueOf) ?? [],
        readNames: new Set(),
        offset: match.index,
        exportsAll: false,
      });
    } else if (request && star !== undefined) request.exportsAll = true;
    else if (request) {
      const name = member && memberName(member);
      request.readNames.add(name);
      // oxc lets an imported template tag be called as a method.
      const isTag = output[match.index + match[0].length] === "`" && request.names.includes(name);
      return isTag ? `(0, ${request.variable}${member})` : request.variable + member;
    } else if (word !== undefined) return WORDS[word] ?? "";
    // oxc makes a constant of an anonymous function, which would not be hoisted.
    else return declaration ? `${declaration.trim()} ${DEFAULT_VARIABLE}` : `const ${DEFAULT_VARIABLE} =`;
    return "";
  }

  let [body, copied] = ["", 0];
  for (const match of output.matchAll(GENERATED)) {
    const replacement = replacementFor(match);
    edits.push({ offset: match.index, removed: match[0].length, inserted: replacement.length });
    body += output.slice(copied, match.index) + replacement;
    copied = match.index + match[0].length;
  }

  const exports = new Map<string, ExportEntry>();
  for (const [name, value] of exportedValues) {
    const [, index, member] = REFERENCE.exec(value) ?? [];
    const request = requests[Number(index)];
    const variable = value === "__vite_ssr_export_default__" ? DEFAULT_VARIABLE : value.replace("_sSr_", "_ssr_");
    exports.set(name, request ? { request, name: member ? memberName(member) : undefined } : { variable });
  }
  return { requests, exports, body: (body + output.slice(copied)).replace(/^#!/, "//"), edits };
}
