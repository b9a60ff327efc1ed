import type { ChildProcess } from 'node:child_process';
import type { Socket } from 'node:net';
import type { OutputChannel } from '../console.ts';
import { builtin } from './terminals.ts';

const ESCAPE = 27;
const PLAIN_COLOURS = '\x1b[0m';
const VISIBLE_CURSOR = '\x1b[?25h';
/** A change of colours or of the cursor, or else a sequence that the next write will finish. */
// eslint-disable-next-line no-control-regex
const CHANGE = /\x1b\[([\d;:]*)m|\x1b\[\?25([hl])|(\x1b\[?[0-?]{0,64})$/g;

/** Remembers whether a program has left colours on or the cursor hidden, and undoes that however the process ends. */
export class TerminalLooks {
  private isColoured = false;
  private hidesCursor = false;
  private channel: OutputChannel = 1;
  private unfinished = '';
  private guard?: ChildProcess;

  follow(channel: OutputChannel, bytes: Uint8Array): void {
    if (!this.unfinished && !bytes.includes(ESCAPE)) return;
    const text = this.unfinished + Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('latin1');
    this.unfinished = '';
    for (const [, colours, cursor, unfinished] of text.matchAll(CHANGE)) {
      if (unfinished) this.unfinished = unfinished;
      else if (cursor) this.hidesCursor = cursor === 'l';
      else this.isColoured = !/^0*$/.test(colours);
    }
    this.channel = channel;
    if (this.isColoured || this.hidesCursor) this.guard ??= startGuard(channel);
  }

  restore(write: (channel: OutputChannel, bytes: Uint8Array) => void): void {
    write(this.channel, Buffer.from((this.isColoured ? PLAIN_COLOURS : '') + (this.hidesCursor ? VISIBLE_CURSOR : '')));
    this.isColoured = this.hidesCursor = false;
    if (this.guard?.pid) this.guard.kill('SIGKILL');
    this.guard = undefined;
  }
}

/**
 * No JavaScript runs when a signal ends a process that is busy in wasm. So a small process waits on a pipe from this
 * one, and resets the terminal when that closes. Its script is fixed: nothing of the program's reaches it.
 */
function startGuard(channel: OutputChannel): ChildProcess {
  const script = `read line; printf '${PLAIN_COLOURS}${VISIBLE_CURSOR}'`;
  const { spawn } = builtin('child_process');
  const guard = spawn('/bin/sh', ['-c', script], { stdio: ['pipe', channel, 'ignore'], detached: true, env: {} });
  // Without a shell, only an orderly end resets the terminal.
  guard.on('error', () => {});
  guard.unref();
  (guard.stdin as Socket | null)?.unref();
  return guard;
}
