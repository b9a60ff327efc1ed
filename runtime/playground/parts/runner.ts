import type { Failure, RunOptions, RunResult } from '../../host/options.ts';
import { run } from '../../platform/browser/run.ts';
import { compile } from '../../toolchain/browser/compile.ts';
import { CompileError, type CompiledModule, type CompileOptions, type Diagnostic } from '../../toolchain/types.ts';
import { icon, make } from './dom.ts';
import type { Editor, Source } from './editor.ts';
import type { TerminalView } from './terminal.ts';

/** What a page adds to the editor's sources, and what it wants to hear of. */
export interface RunnerHost {
  compileOptions(): CompileOptions;
  runOptions(): RunOptions;
  onStart(): void;
  onBuilt?(module: CompiledModule | undefined): void;
  onDiagnostics?(diagnostics: Diagnostic[]): void;
  onEnd?(result: RunResult): void;
}

type Tone = 'quiet' | 'busy' | 'good' | 'bad';

/** Takes the editor's sources to the terminal, behind one button that runs and stops. */
export class Runner {
  readonly button = make('button', { type: 'button', class: 'primary', part: 'run', click: () => this.toggle() });
  private readonly message = make('span', { role: 'status' });
  private readonly progress = make('progress', { 'aria-label': 'Download of the compiler', hidden: true });
  readonly status = make('div', { class: 'status' }, this.message, this.progress);
  private current?: AbortController;
  private built?: { key: string; module: CompiledModule };

  constructor(
    private readonly editor: Editor,
    private readonly terminal: TerminalView,
    private readonly host: RunnerHost,
  ) {
    this.showButton();
  }

  /** Listens for Ctrl+Enter, which also starts a running program afresh. */
  readonly onKey = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    void this.start();
  };

  start(): Promise<RunResult | undefined> {
    return this.withModule(async (module, signal) => {
      this.say('Running', 'busy');
      const result = await run(module, { ...this.terminal.connect(signal), ...this.host.runOptions(), signal });
      if (!signal.aborted) this.conclude(result);
      return result;
    });
  }

  /** Compiles without running. */
  async module(): Promise<CompiledModule | undefined> {
    if (this.built?.key === this.request().key) return this.built.module;
    return this.withModule((module) => (this.say('Compiled', 'good'), module));
  }

  stop(): void {
    if (!this.current) return;
    this.current.abort();
    this.say('Stopped', 'quiet');
    this.end();
  }

  say(text: string, tone: Tone): void {
    this.message.textContent = text;
    this.status.dataset.tone = tone;
    this.progress.hidden = true;
  }

  private toggle(): void {
    if (this.current) this.stop();
    else void this.start();
  }

  /** Gives undefined when the sources do not compile, or when the user stops it first. */
  private async withModule<T>(
    use: (module: CompiledModule, signal: AbortSignal) => T | Promise<T>,
  ): Promise<T | undefined> {
    this.stop();
    const { signal } = (this.current = new AbortController());
    this.showButton();
    this.host.onStart();
    this.terminal.clear();
    try {
      return await use(await this.build(signal), signal);
    } catch (error) {
      if (!signal.aborted) this.complain(error as Error);
      return undefined;
    } finally {
      if (!signal.aborted) this.end();
    }
  }

  private end(): void {
    this.current = undefined;
    this.terminal.disconnect();
    this.showButton();
  }

  private showButton(): void {
    this.button.replaceChildren(icon(this.current ? 'stop' : 'run'), this.current ? 'Stop' : 'Run');
    this.button.title = this.current ? 'Stop (Ctrl+C in the terminal)' : 'Run (Ctrl+Enter)';
    this.button.classList.toggle('stopping', !!this.current);
  }

  private request(): { sources: Source[]; options: CompileOptions; key: string } {
    const request = { sources: this.editor.sources, options: this.host.compileOptions() };
    return { ...request, key: JSON.stringify(request) };
  }

  private async build(signal: AbortSignal): Promise<CompiledModule> {
    const { sources, options, key } = this.request();
    if (this.built?.key !== key) {
      this.say('Compiling', 'busy');
      const onProgress = (done: number, total: number): void => void (signal.aborted || this.showProgress(done, total));
      const files = Object.fromEntries(sources.map(({ name, text }) => [name, text]));
      this.built = { key, module: await compile(files, { ...options, onProgress }) };
    }
    signal.throwIfAborted();
    this.host.onBuilt?.(this.built.module);
    this.report(this.built.module.diagnostics);
    return this.built.module;
  }

  private showProgress(done: number, total: number): void {
    if (done >= total) return this.say('Compiling', 'busy');
    if (this.progress.hidden) this.say('Loading the compiler', 'busy');
    Object.assign(this.progress, { max: total, value: done, hidden: false });
  }

  private report(diagnostics: Diagnostic[]): void {
    this.editor.mark(diagnostics);
    this.host.onDiagnostics?.(diagnostics);
  }

  private complain(error: Error): void {
    this.terminal.write(`${error.message.replace(/\b(fatal )?error:/g, red)}\n`);
    if (!(error instanceof CompileError)) return this.say('Cannot run', 'bad');
    const errors = error.diagnostics.filter(({ severity }) => severity === 'error');
    this.say(errors.length > 1 ? `${errors.length} errors` : '1 error', 'bad');
    this.host.onBuilt?.(undefined);
    this.report(error.diagnostics);
    if (errors.length > 0) this.editor.reveal(errors[0]);
  }

  private conclude(result: RunResult): void {
    const { exitCode, failure } = result;
    if (failure?.kind === 'stopped') this.say('Stopped', 'quiet');
    else if (failure) this.showFailure(failure);
    else this.say(`Exited with code ${exitCode}`, exitCode === 0 ? 'good' : 'bad');
    this.host.onEnd?.(result);
  }

  private showFailure({ kind, message }: Failure): void {
    this.terminal.write(`\n${red(message)}\n`);
    this.say(kind === 'limit' ? 'Ended at a limit' : kind === 'abort' ? 'Aborted' : 'Crashed', 'bad');
    const places = [...message.matchAll(/([^\s(]+):(\d+)/g)];
    const own = places.find(([, file]) => this.editor.sources.some(({ name }) => name === file));
    if (own) this.report([{ severity: 'error', message: message.split('\n')[0], file: own[1], line: Number(own[2]) }]);
  }
}

function red(text: string): string {
  return `\x1b[0;91m${text}\x1b[0m`;
}
