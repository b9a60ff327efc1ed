import type { OutputChannel } from '../platform/console.ts';
import { concat } from '../wasm/sections.ts';
import { limitExceeded } from './ending.ts';
import { DEFAULT_LIMITS, type Limits, type Outcome, type RunOptions, type RunResult } from './options.ts';

export function toBytes(content: string | Uint8Array): Uint8Array {
  return typeof content === 'string' ? new TextEncoder().encode(content) : content;
}

/** Output that a listener takes costs no memory, so by default it has no limit. `Channel` bounds what is kept. */
export function withOutputLimit({ limits, onStdout }: RunOptions): Limits | undefined {
  return onStdout ? { ...limits, output: limits?.output ?? Infinity } : limits;
}

class Channel {
  private keptBytes = 0;
  private readonly kept: Uint8Array[] = [];
  private readonly decoder = new TextDecoder('utf-8', { ignoreBOM: true });

  constructor(
    private readonly listener: RunOptions['onStdout'],
    private readonly mostKept: number,
  ) {}

  write(bytes: Uint8Array): void {
    const copy = new Uint8Array(bytes);
    if (this.listener) this.listener(this.decoder.decode(copy, { stream: true }), copy);
    else if ((this.keptBytes += copy.length) <= this.mostKept) this.kept.push(copy);
    else throw limitExceeded('output', this.mostKept);
  }

  finish(): [string, Uint8Array] {
    const bytes = concat(this.kept);
    const text = this.decoder.decode(bytes);
    if (this.listener && text) this.listener(text, bytes);
    return [this.listener ? '' : text, bytes];
  }
}

/** Hands a program's output to the embedder's listeners, or keeps it for the result. */
export class OutputCollector {
  private readonly channels: Channel[];

  constructor({ onStdout, onStderr, limits }: RunOptions) {
    this.channels = [onStdout, onStderr].map(
      (listener) => new Channel(listener, limits?.output ?? DEFAULT_LIMITS.output),
    );
  }

  readonly write = (channel: OutputChannel, bytes: Uint8Array): void => this.channels[channel - 1].write(bytes);

  finish(): Omit<RunResult, keyof Outcome> {
    const [[stdout, stdoutBytes], [stderr, stderrBytes]] = this.channels.map((channel) => channel.finish());
    return { stdout, stderr, stdoutBytes, stderrBytes };
  }
}
