// What passes between a program in a Worker and the thread that supervises it.
import type { Outcome, ProgramSettings, TerminalSize } from '../../host/options.ts';
import type { OutputChannel } from '../console.ts';
import type { Frame } from '../display.ts';

/** What a program can ask for: a piece of its input, or the status of a `system()` command. Empty means none. */
export type Topic = 'input' | 'status';

/** Where threads share memory, output and answers travel through it, and the program can block on it. */
export type SharedLink = Record<Topic | 'output', SharedArrayBuffer>;

/** A run's options, as plain data. */
export interface Job {
  settings: ProgramSettings;
  /** All of the input. Without it, the program asks for each piece. */
  input?: Uint8Array;
  terminal?: TerminalSize;
  /** Which of the embedder's functions wait at the other end. */
  hooks: { output: boolean; frame: boolean; system: boolean };
  link?: SharedLink;
}

export type Piece = [channel: OutputChannel, bytes: Uint8Array];

/** From the program's thread. */
export type Report =
  | { kind: 'started' }
  /** Without pieces, the output lies in shared memory. */
  | { kind: 'output'; pieces?: Piece[]; isBlocked?: boolean }
  | { kind: 'frame'; frame: Frame }
  | { kind: 'wantInput' }
  | { kind: 'command'; command: string }
  | { kind: 'ended'; outcome: Outcome };

/** To the program's thread, where no memory is shared. */
export interface Answer {
  topic: Topic;
  bytes: Uint8Array;
}

/** The program's end of the connection. Output and reports arrive in the order that they were given. */
export interface Uplink {
  write(channel: OutputChannel, bytes: Uint8Array): void;
  report(report: Report): void;
  /** The answer, once it has come. */
  take(topic: Topic): Uint8Array | undefined;
}
