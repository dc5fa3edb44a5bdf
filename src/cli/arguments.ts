import { parseArgs, type ParseArgsConfig } from "node:util";
import { UsageError } from "./usage-error";

type Options = NonNullable<ParseArgsConfig["options"]>;
export type ParsedArguments<T extends Options> = ReturnType<
  typeof parseArgs<{ options: T; allowPositionals: true; tokens: true }>
>;

/** Node's `parseArgs`, with a wrong flag reported on one line that names it. */
export function parseArguments<const T extends Options>(args: string[], options: T): ParsedArguments<T> {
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
