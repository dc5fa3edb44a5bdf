// Node starts a process by copying its own memory map, which in a long run of Cucumber costs more than a small command
// does. So after the first few commands, a second Node process that stays small starts them.
import { spawn, type ChildProcess } from "node:child_process";
import path from "node:path";
import { OWN_FOLDER } from "../project/project";
import { PosixTree } from "./posix-tree";
import { rereadProc } from "./proc";
import type { Exit, ProcessRequest, RunningProcess } from "./process";

/** A command with no input. `outputs` are the paths of the pipes for its stdout and, if that has its own, its stderr. */
export type SpawnerRequest = Omit<ProcessRequest, "openInput" | "mergeStreams"> & {
  readonly id: number;
  readonly outputs: readonly string[];
};

/** Each request gets an `error`, or a `pid` and later an `exit`. */
type CommandReply = { readonly id: number } & (
  { readonly error: string } | { readonly pid: number } | { readonly exit: Exit }
);

/** What the spawner sends. */
export type SpawnerReply = { readonly isReady: true } | CommandReply;

/** Node 20 has no `Promise.withResolvers`. */
interface Later<T> {
  readonly promise: Promise<T>;
  resolve(value: T): void;
  reject(error: Error): void;
}

function later<T>(): Later<T> {
  let settlers: Omit<Later<T>, "promise"> | undefined;
  const promise = new Promise<T>((resolve, reject) => (settlers = { resolve, reject }));
  // A command that never started has nobody waiting for its end.
  promise.catch(() => undefined);
  return { promise, ...(settlers as Omit<Later<T>, "promise">) };
}

/** Starting the spawner costs as much as it saves on about this many commands. */
const COMMANDS_BEFORE_SPAWNER = 30;

/** Each command pays for a copy of the spawner's memory map, with its heap, its stacks and its optimized code. */
const STAY_SMALL = ["--max-semi-space-size=1", "--v8-pool-size=1", "--no-opt"];

/** What a child inherits, and a user's step may change. */
const inheritedTraits = (): string =>
  rereadProc("self/status")
    .match(/^(?:Umask|[UG]id|Groups):.*/gm)
    ?.join() ?? "";

class Spawner {
  private readonly traits = inheritedTraits();
  private readonly child: ChildProcess;
  private readonly commands = new Map<number, { started: Later<number>; ended: Later<Exit> }>();
  private isReady = false;
  private lastId = 0;

  constructor() {
    const main = path.join(OWN_FOLDER, "dist", "spawner.js");
    // No variable, not even the one for coverage that Node hands on unless it is given.
    const env = { NODE_V8_COVERAGE: "" };
    this.child = spawn(process.execPath, [...STAY_SMALL, main], {
      cwd: "/",
      env,
      detached: true,
      stdio: ["ignore", "ignore", "ignore", "ipc"],
    });
    this.child.on("message", (reply: SpawnerReply) => {
      if ("isReady" in reply) this.isReady = true;
      else this.hear(reply);
    });
    const lost = (): void => {
      this.isReady = false;
      for (const id of this.commands.keys()) this.hear({ id, error: "the process that starts commands was ended" });
    };
    this.child.on("error", lost).on("exit", lost);
    this.keepAliveIfBusy();
  }

  /** Whether a command that it starts is just as one that this process would. */
  get canStandIn(): boolean {
    return this.isReady && this.traits === inheritedTraits();
  }

  /** As `startGroup`. `outputs` are descriptors of this process, which must stay open until the promise settles. */
  async start(request: ProcessRequest, outputs: readonly number[]): Promise<Pick<RunningProcess, "exited" | "tree">> {
    const [id, tree] = [++this.lastId, new PosixTree()];
    const env = { ...request.env, ...tree.variables };
    const paths = outputs.map((descriptor) => `/proc/${process.pid}/fd/${descriptor}`);
    const [started, ended] = [later<number>(), later<Exit>()];
    this.commands.set(id, { started, ended });
    this.keepAliveIfBusy();
    this.child.send({ ...request, id, env, outputs: paths } satisfies SpawnerRequest);
    try {
      tree.adopt(await started.promise);
    } catch (error) {
      tree.kill();
      throw error;
    }
    return { tree, exited: ended.promise.finally(() => tree.leaderExited()) };
  }

  private hear(reply: CommandReply): void {
    const command = this.commands.get(reply.id);
    if ("pid" in reply) return command?.started.resolve(reply.pid);
    this.commands.delete(reply.id);
    this.keepAliveIfBusy();
    if ("exit" in reply) return command?.ended.resolve(reply.exit);
    for (const awaited of [command?.started, command?.ended]) awaited?.reject(new Error(reply.error));
  }

  private keepAliveIfBusy(): void {
    for (const handle of [this.child, this.child.channel]) {
      if (this.commands.size > 0) handle?.ref();
      else handle?.unref();
    }
  }
}

let commandCount = 0;
let spawner: Spawner | undefined;

/** Counts a command, and returns the spawner if it should start that command. */
export function spawnerForNextCommand(): Spawner | undefined {
  if (++commandCount === COMMANDS_BEFORE_SPAWNER) spawner = new Spawner();
  return spawner?.canStandIn ? spawner : undefined;
}
