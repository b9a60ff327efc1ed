import { Ending, EXIT_CODES, limitExceeded } from '../../host/ending.ts';
import type { Outcome, RunOptions, RunResult } from '../../host/options.ts';
import { OutputCollector, toBytes, withOutputLimit } from '../../host/output.ts';
import { concat } from '../../wasm/sections.ts';
import { InputFeed } from './input-feed.ts';
import { Mailbox } from './mailbox.ts';
import { OutputRing } from './output-ring.ts';
import type { Answer, Job, Piece, Report, Topic } from './protocol.ts';

/** Listeners hear of a steady stream of output this often. */
const DELIVERY_MILLISECONDS = 8;
const STATUS_BYTES = 4;
const LONGEST_TIMER = 2 ** 31 - 1;

/** The Worker that runs the program. */
export interface Thread {
  /** Needed only where no memory is shared. */
  answer?(answer: Answer): void;
  /** A Worker that serves many runs keeps one. A run that ends by itself leaves it empty. */
  output?: OutputRing;
  /** Milliseconds past the time limit that a Worker which keeps the limit itself may take. */
  grace?: number;
  /** Ends it, and resolves when no more reports will come. */
  terminate(): Promise<unknown>;
}

/**
 * The embedder's side of a run in a Worker: it feeds the input, calls the listeners, and ends the Worker for the time
 * limit, the signal and Ctrl-C. Send `job` to the Worker, pass its reports to `receive`, and await `result`.
 */
export class Supervisor {
  readonly job: Job;
  readonly result: Promise<RunResult>;
  private settle!: { resolve: (result: RunResult) => void; reject: (error: unknown) => void };
  private readonly collector: OutputCollector;
  private readonly shared?: Record<Topic, Mailbox> & { output: OutputRing };
  private readonly feed?: InputFeed;
  private undelivered: Piece[] = [];
  private deliveredAt = -Infinity;
  private deliveryTimer?: ReturnType<typeof setTimeout>;
  private limitTimer?: ReturnType<typeof setTimeout>;
  private state: 'running' | 'stopping' | 'over' = 'running';

  constructor(
    private readonly options: RunOptions,
    private readonly thread: Thread,
  ) {
    const { args, name, env, files, locale, crlf, clock, seed, stdin = '', terminal, signal } = options;
    const isGiven = typeof stdin === 'string' || ArrayBuffer.isView(stdin);
    if (!isGiven && !stdin?.[Symbol.asyncIterator])
      throw new TypeError('stdin must be a string, a Uint8Array or an async iterable of those.');
    this.result = new Promise((resolve, reject) => (this.settle = { resolve, reject }));
    this.collector = new OutputCollector(options);
    const shared = thread.answer
      ? undefined
      : {
          input: Mailbox.holding(isGiven ? 0 : Mailbox.CAPACITY),
          status: Mailbox.holding(STATUS_BYTES),
          output: thread.output ?? new OutputRing(),
        };
    this.shared = shared;
    this.job = {
      settings: { args, name, env, files, locale, crlf, clock, seed, limits: withOutputLimit(options) },
      input: isGiven ? toBytes(stdin) : undefined,
      terminal: terminal && { columns: terminal.columns, rows: terminal.rows },
      hooks: { output: !!(options.onStdout ?? options.onStderr), frame: !!options.onFrame, system: !!options.system },
      link: shared && { input: shared.input.memory, status: shared.status.memory, output: shared.output.memory },
    };
    if (!isGiven)
      this.feed = new InputFeed(stdin, (bytes) => this.answer('input', bytes), this.fail, terminal && this.interrupt);
    signal?.addEventListener('abort', this.interrupt);
    if (signal?.aborted) queueMicrotask(this.interrupt);
  }

  readonly receive = (report: Report): void => {
    if (this.state === 'over') return;
    this.guarded(() => {
      if (report.kind === 'output') return this.noteOutput(report.pieces ?? [], report.isBlocked);
      this.deliver();
      if (this.state === 'stopping') return;
      if (report.kind === 'started') this.startClock();
      else if (report.kind === 'frame') this.options.onFrame?.(report.frame);
      else if (report.kind === 'wantInput') this.feed?.want();
      else if (report.kind === 'command') this.runCommand(report.command);
      else this.finish(report.outcome);
    });
  };

  /** Ends the run with an error that is not the program's: the Worker's, or that of a function of the embedder. */
  readonly fail = (error: unknown): void => {
    if (this.state === 'running') void this.thread.terminate();
    this.close();
    this.settle.reject(error);
  };

  private readonly interrupt = (): void =>
    this.stop({ exitCode: EXIT_CODES.interrupted, failure: { kind: 'stopped', message: 'the program was stopped' } });

  private startClock(): void {
    const time = this.options.limits?.time ?? Infinity;
    const delay = time + (this.thread.grace ?? 0);
    if (delay <= LONGEST_TIMER) this.limitTimer = setTimeout(() => this.stop(limitExceeded('time', time)), delay);
  }

  private runCommand(command: string): void {
    const status = this.options.system?.(command);
    this.answer('status', new Uint8Array(status === undefined ? [] : Int32Array.of(status).buffer));
  }

  private answer(topic: Topic, bytes: Uint8Array): void {
    if (this.shared) this.shared[topic].put(bytes);
    else this.thread.answer!({ topic, bytes });
  }

  private noteOutput(pieces: Piece[], isBlocked = false): void {
    for (const piece of pieces) this.undelivered.push(piece);
    const delay = this.deliveredAt + DELIVERY_MILLISECONDS - performance.now();
    if (delay <= 0 || isBlocked) this.deliver();
    else this.deliveryTimer ??= setTimeout(() => this.guarded(() => this.deliver()), delay);
  }

  private deliver(): void {
    clearTimeout(this.deliveryTimer);
    this.deliveryTimer = undefined;
    const pieces = this.shared?.output.read() ?? this.undelivered;
    this.undelivered = [];
    for (let start = 0, end = 1; start < pieces.length; end++) {
      if (pieces[end]?.[0] === pieces[start][0]) continue;
      this.collector.write(pieces[start][0], concat(pieces.slice(start, end).map(([, bytes]) => bytes)));
      this.deliveredAt = performance.now();
      start = end;
    }
  }

  private stop({ exitCode, failure }: Pick<Outcome, 'exitCode' | 'failure'>): void {
    if (this.state !== 'running') return;
    this.state = 'stopping';
    this.thread
      .terminate()
      .then(() => {
        if (this.state === 'over') return;
        if (failure?.kind !== 'limit' || failure.limit !== 'output') this.deliver();
        this.finish({ exitCode, failure, files: {} });
      })
      .catch(this.fail);
  }

  private finish(outcome: Outcome): void {
    this.close();
    this.settle.resolve({ ...outcome, ...this.collector.finish() });
  }

  private close(): void {
    this.state = 'over';
    clearTimeout(this.limitTimer);
    clearTimeout(this.deliveryTimer);
    this.options.signal?.removeEventListener('abort', this.interrupt);
    this.feed?.close();
  }

  private guarded(action: () => void): void {
    try {
      action();
    } catch (error) {
      if (error instanceof Ending) this.stop(error);
      else this.fail(error);
    }
  }
}
