export type { Command } from "./command";
export type { Files } from "./files";
export type { WorkspaceSettings } from "./settings";
export { Workspace, type RunOptions, type ScriptOptions, type StartOptions, type WorkspaceOptions } from "./workspace";
