import { StringDecoder } from "node:string_decoder";

/** One of a command's two streams, or `output` for both in the order written. */
export type Channel = "output" | "stdout" | "stderr";

/** Text that arrived with no other in between. */
export interface Piece {
  readonly order: number;
  readonly channel: Channel;
  text: string;
}

let latestOrder = 0;

/** What one command has printed, in pieces that can be put in order with those of other commands. */
export class Output {
  bytes: number = 0;
  private readonly pieces: Piece[] = [];
  private readonly decoders = new Map<Channel, StringDecoder>();

  /** Adds bytes, which may end in the middle of a character. */
  add(channel: Channel, chunk: Buffer): void {
    const decoder = this.decoders.get(channel) ?? new StringDecoder("utf8");
    this.decoders.set(channel, decoder);
    this.bytes += chunk.length;
    this.addText(channel, decoder.write(chunk));
  }

  /** Shows a character that the stream left unfinished. */
  end(channel: Channel): void {
    this.addText(channel, this.decoders.get(channel)?.end() ?? "");
  }

  private addText(channel: Channel, text: string): void {
    const last = this.pieces.at(-1);
    if (last?.order === latestOrder && last.channel === channel) last.text += text;
    else if (text !== "") this.pieces.push({ order: ++latestOrder, channel, text });
  }

  /** Whether all that it printed was UTF-8. A byte that is not gets replaced by a character of three bytes. */
  get isUtf8(): boolean {
    return this.pieces.reduce((sum, { text }) => sum + Buffer.byteLength(text), 0) <= this.bytes;
  }

  /** What came on one channel. */
  piecesOf(channel: Channel): readonly Piece[] {
    return channel === "output" ? this.pieces : this.pieces.filter((piece) => piece.channel === channel);
  }
}

/** The text of pieces, which may be of several commands, in the order in which they arrived. */
export function inOrder(pieces: readonly Piece[]): string {
  return pieces
    .toSorted((a, b) => a.order - b.order)
    .map(({ text }) => text)
    .join("");
}
