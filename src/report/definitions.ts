import type * as messages from "@cucumber/messages";
import { posix } from "node:path";
import { HOOK_NAME } from "../common/formats/facts";
import type { DefinedCode } from "./model";
import { optionalText } from "./validate";

const SUPPORT_FOLDER = /(?:^|\/)features\/support\//;
const HOOK_KEYWORDS: Readonly<Record<string, string>> = {
  BEFORE_TEST_RUN: "BeforeAll",
  AFTER_TEST_RUN: "AfterAll",
  BEFORE_TEST_CASE: "Before",
  AFTER_TEST_CASE: "After",
};

/** A run's step definitions and hooks. */
export class Definitions {
  readonly hooks: Omit<DefinedCode, "isOurs">[] = [];
  /** The folders that our hooks are defined in. Our step definitions are there too. */
  readonly ourFolders: Set<string> = new Set();
  private readonly byId = new Map<string, Omit<DefinedCode, "isOurs">>();

  add(message: messages.Hook | messages.StepDefinition): void {
    const { uri, location } = message.sourceReference;
    const place = { file: optionalText(uri)?.replaceAll("\\", "/") ?? "", line: location?.line };
    if ("pattern" in message) return void this.byId.set(message.id, { ...place, name: message.pattern.source });
    const hook = { ...place, name: optionalText(message.name), keyword: HOOK_KEYWORDS[message.type ?? ""] };
    this.byId.set(message.id, hook);
    this.hooks.push(hook);
    if (hook.name === HOOK_NAME) this.ourFolders.add(posix.dirname(hook.file));
  }

  /** The definitions with these ids, as far as the stream has them. */
  find(ids: readonly string[]): DefinedCode[] {
    return ids.flatMap((id) => {
      const found = this.byId.get(id);
      return found ? { ...found, isOurs: this.ourFolders.has(posix.dirname(found.file)) } : [];
    });
  }

  /** The file in `features/support` that holds a step's one definition, in a run that has dillspec's steps too. */
  supportFile([definition, ...others]: readonly DefinedCode[]): string | undefined {
    const file = others.length === 0 && this.ourFolders.size > 0 ? (definition?.file ?? "") : "";
    return SUPPORT_FOLDER.test(file) ? file.slice(file.lastIndexOf("features/support/")) : undefined;
  }
}
