import { closeSync, readSync } from "node:fs";
import { Readable } from "node:stream";
import { namelessFile } from "./nameless-file";

const POLL_MILLISECONDS = 10;
const CHUNK_BYTES = 1024 * 1024;

/**
 * A file that a child writes both its streams to, read as it grows. It keeps their order on Windows, where
 * Node cannot give two streams one pipe and no shell passes every argument on unharmed.
 */
export class OutputFile extends Readable {
  /** The file descriptor to give the child. */
  readonly childEnd: number;
  private readonly ourEnd: number;
  private readonly buffer = Buffer.allocUnsafe(CHUNK_BYTES);
  private timer: NodeJS.Timeout | undefined;
  private isFinished = false;

  constructor() {
    super();
    ({ writer: this.childEnd, reader: this.ourEnd } = namelessFile());
  }

  /** Has the stream end after what is written by now. */
  finish(): void {
    this.isFinished = true;
    if (this.timer) this._read();
  }

  override _read(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    if (this.destroyed) return;
    const count = readSync(this.ourEnd, this.buffer);
    if (count > 0) this.push(Buffer.from(this.buffer.subarray(0, count)));
    else if (this.isFinished) this.push(null);
    else this.timer = setTimeout(() => this._read(), POLL_MILLISECONDS);
  }

  override _destroy(error: Error | null, done: (error: Error | null) => void): void {
    clearTimeout(this.timer);
    closeSync(this.childEnd);
    closeSync(this.ourEnd);
    done(error);
  }
}
