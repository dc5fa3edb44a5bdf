export type { Command, TerminalCommand } from "./command";
export type { Files } from "./files";
export type { WorkspaceSettings } from "./settings";
export {
  Workspace,
  type RunOptions,
  type ScriptOptions,
  type StartOptions,
  type TerminalOptions,
  type WorkspaceOptions,
} from "./workspace";
