// The embedder's console, display and hook, as a program in a Worker reaches them.
import type { Waiting } from '../../host/imports.ts';
import type { GuestOptions } from '../../host/options.ts';
import { bufferedConsole } from '../buffered-console.ts';
import type { ConsoleDevice } from '../console.ts';
import type { Display } from '../display.ts';
import type { Job, Uplink } from './protocol.ts';

const HOOK_POLL_MILLISECONDS = 2;

export async function remoteConsole(job: Job, uplink: Uplink): Promise<ConsoleDevice> {
  const given = bufferedConsole(job.input ?? new Uint8Array(), (channel, bytes) => uplink.write(channel, bytes));
  const device = job.input ? given : { ...given, read: askingReader(uplink) };
  return job.terminal ? (await import('./terminal.ts')).asTerminal(device, job.terminal) : device;
}

/** Asks for a piece only when the program has used up the last, so a prompt shows before its answer is wanted. */
function askingReader(uplink: Uplink): ConsoleDevice['read'] {
  let rest: Uint8Array = new Uint8Array();
  let state: 'idle' | 'asked' | 'ended' = 'idle';
  return (into) => {
    if (rest.length === 0 && state !== 'ended') {
      if (state === 'idle') uplink.report({ kind: 'wantInput' });
      state = 'asked';
      const piece = uplink.take('input');
      if (!piece) return undefined;
      rest = piece;
      state = piece.length > 0 ? 'idle' : 'ended';
    }
    const count = Math.min(into.length, rest.length);
    into.set(rest.subarray(0, count));
    rest = rest.subarray(count);
    return count;
  };
}

export function remoteDisplay(job: Job, uplink: Uplink): Display | undefined {
  return job.hooks.frame ? (frame): void => uplink.report({ kind: 'frame', frame }) : undefined;
}

/** The `system` of the C library takes a generator in place of the hook's answer, and waits on it. */
export function remoteOptions({ settings, hooks }: Job, uplink: Uplink): GuestOptions {
  return hooks.system ? { ...settings, system: (command) => remoteSystem(uplink, command) as never } : settings;
}

/** Offers a command to the embedder's `system` hook. */
export function* remoteSystem(uplink: Uplink, command: string): Waiting<number | undefined> {
  uplink.report({ kind: 'command', command });
  for (;;) {
    const status = uplink.take('status');
    if (status) return status.length > 0 ? new DataView(status.buffer).getInt32(0, true) : undefined;
    yield { milliseconds: HOOK_POLL_MILLISECONDS };
  }
}
