/** A command that a workspace has started. Its text is as printed, ANSI codes included. Times are in seconds. */
export interface Command {
  /** The command line, as written. */
  readonly line: string;
  readonly running: boolean;
  /** `undefined` while it runs. After a signal it is 128 plus the signal's number, as in a shell. */
  readonly exitStatus: number | undefined;
  /** Both streams so far. */
  readonly output: string;
  readonly stdout: string;
  readonly stderr: string;

  /** Writes to the input of a command that `Workspace.start` started. */
  write(data: string | Uint8Array): void;
  /** Ends its input. */
  closeInput(): void;
  /** Sends a signal, such as `"HUP"`, to its process alone. */
  signal(name: string): void;
  /** Waits for it to end. On a timeout, or past the output limit, ends all its processes and rejects. */
  wait(timeout?: number): Promise<void>;
  /** Sends the stop signal to its process group, and waits as `wait` does. */
  stop(): Promise<void>;
  /** Sends SIGTERM to its process group, and SIGKILL if it is still there a second later. */
  terminate(): Promise<void>;
}
