import { expect } from "chai";
import type { Activity, ThreadActivity } from "../../src/workspace/processes/process";
import { processesInGroup } from "../../src/workspace/processes/ps";
import { Settler, type Watched } from "../../src/workspace/settle";
import type { SpawnedCommand } from "../../src/workspace/spawned-command";
import { eachWorkspace, until } from "./support";

type State = Partial<ThreadActivity & Omit<Activity, "threads"> & { running: boolean }>;

/** A command whose state is a function of a clock that only the settler moves. The settle time is 10 seconds. */
function simulate(stateAt: (time: number) => State) {
  let time = 0;
  const settler = new Settler({ seconds: () => time, pause: async (seconds) => (time += seconds) });
  const command: Watched = {
    get running() {
      return stateAt(time).running ?? true;
    },
    ended: new Promise(() => undefined),
    activity() {
      const {
        bytesPrinted = 0,
        isPending = false,
        state = "asleep",
        secondsRun = 0,
        secondsQueued = 0,
      } = stateAt(time);
      return { bytesPrinted, isPending, threads: [{ id: 1, state, secondsRun, secondsQueued }] };
    },
  };
  return { settler, settle: async () => [await settler.settle([command], 10), time] };
}

describe("settling", () => {
  const cases: [string, (time: number) => State, [hasSettled: boolean, time: number]][] = [
    ["takes no time if nothing runs", () => ({ running: false }), [true, 0]],
    ["takes the settle time for an idle command", () => ({}), [true, 10]],
    ["is over when the command ends", (time) => ({ running: time < 3 }), [true, 3]],
    ["starts again after output", (time) => ({ bytesPrinted: Number(time >= 7) }), [true, 17]],
    ["starts again after work between two samples", (time) => ({ secondsRun: Number(time >= 7) }), [true, 17]],
    ["waits for output that is still to be shown", (time) => ({ isPending: time < 30 }), [true, 40]],
    ["waits for the disk", (time) => ({ state: time < 30 ? "waiting for the disk" : "asleep" }), [true, 40]],
    ["gives up on a spinner", (time) => ({ bytesPrinted: time }), [false, 60]],
    ["gives up on a busy loop", (time) => ({ state: "runnable", secondsRun: time }), [false, 60]],
    [
      "gives a busy loop the same CPU time on a loaded machine",
      (time) => ({ state: "runnable", secondsRun: time / 4, secondsQueued: (time * 3) / 4 }),
      [false, 240],
    ],
    [
      "outlasts any wait for a CPU",
      (time) => (time < 500 ? { state: "runnable" } : { secondsRun: 1, secondsQueued: 499 }),
      [true, 510],
    ],
  ];
  for (const [name, stateAt, expected] of cases)
    it(name, async () => expect(await simulate(stateAt).settle()).to.eql(expected));

  it("is not repeated until the command acts, or may have something to answer", async () => {
    let bytesPrinted = 0;
    const { settler, settle } = simulate(() => ({ bytesPrinted }));
    const times = [await settle(), await settle()];
    bytesPrinted++;
    times.push(await settle());
    settler.reset();
    expect([...times, await settle()].map(([, time]) => time)).to.eql([10, 10, 20, 30]);
  });

  it("gives a spinner its long wait once, until it may have something new to do", async () => {
    const { settler, settle } = simulate((time) => ({ bytesPrinted: time }));
    const times = [await settle(), await settle(), await settle()];
    settler.reset();
    expect([...times, await settle()].map(([, time]) => time)).to.eql([60, 70, 80, 140]);
  });

  it("gives the long wait again to a spinner that has settled in between", async () => {
    let isSpinning = true;
    const { settle } = simulate((time) => ({ bytesPrinted: isSpinning ? time : 0 }));
    const outcomes = [await settle()];
    isSpinning = false;
    outcomes.push(await settle());
    isSpinning = true;
    expect([...outcomes, await settle()]).to.eql([
      [false, 60],
      [true, 70],
      [false, 130],
    ]);
  });
});

describe("the activity of a real command", () => {
  const workspace = eachWorkspace();
  const SPIN = "while :; do :; done";

  async function start(script: string) {
    workspace().files.write("s", script);
    const command = (await workspace().start("sh s")) as SpawnedCommand;
    await command.waitFor("\n");
    return command;
  }

  it("is none while it waits for input", async () => {
    const command = await start("echo; read a");
    await until(() => command.activity().threads.every(({ state }) => state === "asleep"));
    expect(command.activity().threads).to.have.length(1);
  });

  it("includes the work of a child that has left its session", async function () {
    if (process.platform !== "linux") this.skip();
    const command = await start(`setsid sh -c 'echo $$; ${SPIN}' & read a`);
    const child = command.activity().threads.find(({ id }) => id === Number(command.output));
    expect(child?.state).to.equal("runnable");
  });

  it("is told by ps where there is no /proc", async () => {
    const pid = Number((await start(`echo $$; ${SPIN}`)).output);
    expect(processesInGroup(pid).map(({ id, state }) => [id, state])).to.eql([[pid, "runnable"]]);
  });
});
