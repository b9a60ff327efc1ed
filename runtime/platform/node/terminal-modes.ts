import type { ReadStream } from 'node:tty';
import { Ending, EXIT_CODES } from '../../host/ending.ts';
import type { InputMode } from '../console.ts';
import { builtin } from './terminals.ts';

const CTRL_C = 3;

/**
 * Sets how the terminal treats typing. Node's own raw mode turns Ctrl-C into a key, which a busy program would never
 * read, so `stty` does it where there is one. Node itself restores the terminal at exit, SIGINT and SIGTERM.
 */
export class TerminalModes {
  private current = '';
  /** What `stty -g` gave at the start. */
  private original?: string;
  private fallback?: ReadStream;
  private wantsControlKeys = false;

  set({ lines, echo, controlKeys = false }: InputMode): void {
    const settings = [
      !lines && '-icanon -icrnl min 1 time 0',
      !echo && '-echo',
      controlKeys && '-isig -ixon -iexten',
    ].filter(Boolean);
    const wanted = settings.join(' ');
    if (wanted === this.current) return;
    this.current = wanted;
    this.wantsControlKeys = controlKeys;
    if (!this.fallback) this.original ??= stty(['-g']);
    if (this.original) stty([this.original, ...wanted.split(' ').filter(Boolean)]);
    else (this.fallback ??= new (builtin('tty').ReadStream)(0).unref()).setRawMode(!lines || !echo);
  }

  checkForInterrupt(typed: Uint8Array): void {
    if (this.fallback && !this.wantsControlKeys && typed.includes(CTRL_C)) {
      throw new Ending(EXIT_CODES.interrupted, 'none');
    }
  }

  restore(): void {
    this.set({ lines: true, echo: true });
  }
}

function stty(args: string[]): string | undefined {
  const { spawnSync } = builtin('child_process');
  const { status, stdout } = spawnSync('/bin/stty', args, { stdio: [0, 'pipe', 'ignore'], encoding: 'utf8' });
  return status === 0 ? stdout.trim() : undefined;
}
