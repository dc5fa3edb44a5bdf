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
  /** Writes a line. In a terminal, types it and presses Enter. */
  type(line: string): Promise<void>;
  /** Ends its input. */
  closeInput(): void;
  /** Sends a signal, such as `"HUP"`, to its process alone. */
  signal(name: string): void;
  /** Waits until its output, with no ANSI codes, or its screen has a text. Rejects if it ends or times out first. */
  waitFor(wanted: string | RegExp): Promise<void>;
  /** Waits for it to end. On a timeout, or past the output limit, ends all its processes and rejects. */
  wait(timeout?: number): Promise<void>;
  /** Sends the stop signal to its process group, and waits as `wait` does. */
  stop(): Promise<void>;
  /** Sends SIGTERM to its process group, and SIGKILL if it is still there a second later. */
  terminate(): Promise<void>;
}

/** A command on a pseudo-terminal. It has an `output`, but no `stdout` or `stderr` of their own. */
export interface TerminalCommand extends Command {
  /** What a person would see by now, scrollback included: each row without its trailing blanks, and a newline. */
  readonly screen: string;

  /** Presses keys, separated by spaces: `"Down Down Enter"`, `"Ctrl+C"`, `"y"`. */
  press(keys: string): Promise<void>;
  /** Waits until it has ended, or has shown something and then been silent and idle for the `settleTime`. */
  settle(): Promise<void>;
}
