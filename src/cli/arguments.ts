import { parseArgs, type ParseArgsConfig } from "node:util";
import { UsageError } from "./usage-error";

type Options = NonNullable<ParseArgsConfig["options"]>;
export type ParsedArguments<T extends Options> = ReturnType<
  typeof parseArgs<{ options: T; allowPositionals: true; tokens: true }>
>;

/** What `parseArgs` gives for arguments among which there is no flag. */
function withoutFlags(args: string[], options: Options): unknown {
  const defaults = Object.entries(options).flatMap(([name, option]) =>
    option.default === undefined ? [] : [[name, option.default]],
  );
  const tokens = args.map((value, index) => ({ kind: "positional", index, value }));
  return { values: Object.fromEntries(defaults) as unknown, positionals: args, tokens };
}

/** Node's `parseArgs`, with a wrong flag reported on one line that names it. */
export function parseArguments<const T extends Options>(args: string[], options: T): ParsedArguments<T> {
  // Most scenarios give no flag, and Node's parser takes a millisecond or two to load.
  if (!args.some((arg) => arg.startsWith("-"))) return withoutFlags(args, options) as ParsedArguments<T>;
  const { tokens } = parseArgs({ args, options, strict: false, tokens: true });
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    const type = Object.hasOwn(options, token.name) ? options[token.name]?.type : undefined;
    if (type === undefined) throw new UsageError(`unknown flag ${token.rawName} (see --help)`);
    if (type === "boolean" && token.inlineValue) throw new UsageError(`${token.rawName} takes no value`);
    if (type === "string" && (token.value === undefined || (!token.inlineValue && /^-./.test(token.value)))) {
      throw new UsageError(
        `${token.rawName} needs a value (write one that starts with a dash as --${token.name}=VALUE)`,
      );
    }
  }
  return parseArgs({ args, options, allowPositionals: true, tokens: true });
}
