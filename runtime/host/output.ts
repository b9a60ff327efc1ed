import type { OutputChannel } from '../platform/console.ts';
import { concat } from '../wasm/sections.ts';
import type { Outcome, RunOptions, RunResult } from './options.ts';

export function toBytes(content: string | Uint8Array): Uint8Array {
  return typeof content === 'string' ? new TextEncoder().encode(content) : content;
}

class Channel {
  private readonly kept: Uint8Array[] = [];
  private readonly decoder = new TextDecoder('utf-8', { ignoreBOM: true });

  constructor(private readonly listener: RunOptions['onStdout']) {}

  write(bytes: Uint8Array): void {
    const copy = new Uint8Array(bytes);
    if (this.listener) this.listener(this.decoder.decode(copy, { stream: true }), copy);
    else this.kept.push(copy);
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

  constructor({ onStdout, onStderr }: RunOptions) {
    this.channels = [new Channel(onStdout), new Channel(onStderr)];
  }

  readonly write = (channel: OutputChannel, bytes: Uint8Array): void => this.channels[channel - 1].write(bytes);

  finish(): Omit<RunResult, keyof Outcome> {
    const [[stdout, stdoutBytes], [stderr, stderrBytes]] = this.channels.map((channel) => channel.finish());
    return { stdout, stderr, stdoutBytes, stderrBytes };
  }
}
