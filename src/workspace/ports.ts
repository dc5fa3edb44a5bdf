import { inSeconds } from "./deadline";
import { showTranscript } from "./display";
import type { SpawnedCommand } from "./spawned-command";
import { WorkspaceError } from "./workspace-error";

const LOOPBACK = "127.0.0.1";
/** Above the ports that `fetch` refuses, and below those that a system hands out by itself. */
const PORTS = { first: 10_240, end: 32_768 };
const BLOCK_SIZE = 64;
const BLOCK_COUNT = (PORTS.end - PORTS.first) / BLOCK_SIZE;
const SECONDS_BETWEEN_TRIES = 0.02;
const SECONDS_TO_CONNECT = 1;

/** The ports of this thread's blocks that it has not given out. */
const unused: number[] = [];
/** Calls that run out of ports at the same time share one claim. */
let claiming: Promise<void> | undefined;

const net = (): typeof import("node:net") => require("node:net") as typeof import("node:net");

/**
 * Claims a block of ports by binding a UDP socket to its first, which is never given out. No other thread or process
 * can then bind that, and the system lets go of it when this one ends, however it ends.
 */
function claim(first: number): Promise<boolean> {
  const socket = (require("node:dgram") as typeof import("node:dgram")).createSocket("udp4").unref();
  return new Promise((resolve) => {
    socket.on("error", () => socket.close(() => resolve(false)));
    socket.bind({ port: first, address: LOOPBACK, exclusive: true }, () => resolve(true));
  });
}

async function claimBlock(): Promise<void> {
  const start = Math.floor(Math.random() * BLOCK_COUNT);
  for (let offset = 0; offset < BLOCK_COUNT; offset++) {
    const first = PORTS.first + ((start + offset) % BLOCK_COUNT) * BLOCK_SIZE;
    if (!(await claim(first))) continue;
    for (let port = first + 1; port < first + BLOCK_SIZE; port++) unused.push(port);
    return;
  }
  throw new WorkspaceError(`No port from ${PORTS.first} to ${PORTS.end - 1} is free on ${LOOPBACK}.`);
}

function canListenOn(port: number): Promise<boolean> {
  const server = net().createServer();
  return new Promise((resolve) => {
    server.once("error", () => resolve(false));
    server.listen({ port, host: LOOPBACK, exclusive: true }, () => server.close(() => resolve(true)));
  });
}

/** A TCP port that is free on 127.0.0.1. While this thread lives, no call in any thread or process gives it again. */
export async function freePort(): Promise<number> {
  for (;;) {
    const port = unused.shift();
    if (port === undefined) await (claiming ??= claimBlock().finally(() => (claiming = undefined)));
    else if (await canListenOn(port)) return port;
  }
}

function isOpen(port: number): Promise<boolean> {
  const socket = net().connect({ port, host: LOOPBACK, timeout: SECONDS_TO_CONNECT * 1000 });
  return new Promise<boolean>((resolve) => {
    socket.once("connect", () => resolve(true));
    socket.on("error", () => resolve(false));
    socket.once("timeout", () => resolve(false));
  }).finally(() => socket.destroy());
}

/**
 * Waits until `port` takes connections on 127.0.0.1. Rejects after `seconds`, or as soon as `commands`, the ones that
 * might open it, have all ended. With no commands, it waits for whatever else may open it.
 */
export async function waitForPort(
  port: number,
  { seconds, commands }: { seconds: number; commands: readonly SpawnedCommand[] },
): Promise<void> {
  if (!Number.isInteger(port) || port < 1 || port > 65_535) {
    throw new WorkspaceError(`A port is a whole number from 1 to 65535, not ${port}.`);
  }
  const failure = (problem: string): WorkspaceError => {
    const transcripts = commands.map(({ transcript }) => showTranscript(transcript));
    return new WorkspaceError([`The port ${port} did not open on ${LOOPBACK}${problem}`, ...transcripts].join("\n\n"));
  };
  const deadline = performance.now() + seconds * 1000;
  for (;;) {
    const haveEnded = commands.length > 0 && commands.every(({ running }) => !running);
    if (await isOpen(port)) return;
    if (haveEnded) throw failure(": the commands in the background have ended.");
    if (performance.now() >= deadline) {
      throw failure(` within ${inSeconds(seconds)} (ioWaitTimeout). A server on "localhost" may be on ::1 alone.`);
    }
    await new Promise((resolve) => setTimeout(resolve, SECONDS_BETWEEN_TRIES * 1000));
  }
}
