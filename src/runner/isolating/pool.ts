import type { Entry } from "../reporting/entry";
import type { Choice } from "../selecting/choose";
import type { RunSettings } from "../settings";
import type { FileEvent, FileJob, FileRunner } from "./file-run";

export interface Batch {
  readonly files: readonly string[];
  /** Asked as each file starts. */
  choiceFor(file: string): Choice | undefined;
  /** Receives all events of one file before any of the next, whichever ran first. */
  onEvent(event: FileEvent, file: string): void;
}

/** Runs files side by side, and reports them as if they had run one after another. */
export class Pool {
  private readonly active = new Set<FileRunner>();
  private isClosed = false;
  /** Delivers the events that wait for their file's turn. With `skipsAhead`, it does not wait for unfinished files. */
  private deliver: (options: { skipsAhead: boolean }) => void = () => {};

  constructor(
    private readonly settings: RunSettings,
    private readonly size: number,
    private readonly createRunner: (job: FileJob) => FileRunner,
  ) {}

  /** The examples that are running. */
  get running(): Entry[] {
    return [...this.active].flatMap((run) => run.running ?? []);
  }

  async run(batch: Batch): Promise<void> {
    const slots = batch.files.map((file) => ({ file, events: [] as FileEvent[], isFinished: false }));
    let turn = 0;
    this.deliver = ({ skipsAhead }) => {
      for (let slot = slots[turn]; slot; slot = slots[++turn]) {
        for (const event of slot.events.splice(0)) batch.onEvent(event, slot.file);
        if (!slot.isFinished && !skipsAhead) return;
      }
    };

    const queue = slots.values();
    const work = async (): Promise<void> => {
      for (const slot of queue) {
        if (this.isClosed) return;
        const emit = (event: FileEvent): void => {
          slot.events.push(event);
          this.deliver({ skipsAhead: false });
        };
        const { file } = slot;
        const run = this.createRunner({ file, choice: batch.choiceFor(file), settings: this.settings, emit });
        this.active.add(run);
        await run.run();
        this.active.delete(run);
        slot.isFinished = true;
        this.deliver({ skipsAhead: false });
      }
    };
    await Promise.all(Array.from({ length: Math.min(this.size, slots.length) }, work));
  }

  /** Asks the files that are running to start no further example. */
  stopActive(): void {
    for (const run of this.active) run.stop();
  }

  /** Ends every process, and starts no other. */
  async close(): Promise<void> {
    this.isClosed = true;
    await Promise.all([...this.active].map((run) => run.kill()));
  }

  /** After `close`, delivers what later files had found. */
  flush(): void {
    this.deliver({ skipsAhead: true });
  }
}
