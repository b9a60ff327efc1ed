import type { Core } from '../generated/core.ts';
import type { Platform } from '../platform/platform.ts';
import { limitExceeded, trap } from './ending.ts';
import type { Pointer, Value } from './imports.ts';
import type { Program } from './load.ts';
import { GuestMemory } from './memory.ts';
import type { GuestOptions, Outcome } from './options.ts';
import { GuestText, UTF8, type Codec } from './text.ts';

type Part<T> = new (guest: Guest) => T;
export type WasmFunction = (...args: Value[]) => Value | undefined;

/** One run of a program, as the C library sees it. All state hangs from here, so runs share none. */
export class Guest {
  readonly record: Program['record'];
  readonly isUcrt: boolean;
  readonly memory: GuestMemory;
  readonly narrow: GuestText;
  readonly wide: GuestText;
  /** The encoding of the program's `char` strings when they meet the outside: paths, arguments, the environment. */
  codec: Codec = UTF8;
  /** Set once the core is instantiated. */
  core!: Core;
  /** Called after the handlers of a normal exit. They may still print, or throw an `Ending`. */
  readonly exitChecks: (() => void)[] = [];
  /** Called in order when the run has ended, however it ended. They release things and add to the outcome. */
  readonly finishers: ((outcome: Outcome) => void)[] = [];
  private readonly parts = new Map<Part<unknown>, unknown>();

  constructor(
    readonly program: Pick<Program, 'record' | 'outline'>,
    readonly platform: Platform,
    readonly options: GuestOptions,
    memory: WebAssembly.Memory,
    private readonly table: WebAssembly.Table,
  ) {
    this.record = program.record;
    this.isUcrt = this.record.profile === 'ucrt';
    this.memory = new GuestMemory(memory);
    this.narrow = new GuestText(this, 1);
    this.wide = new GuestText(this, this.isUcrt ? 2 : 4);
  }

  /** This run's one instance of a class, made at first use. */
  use<T>(part: Part<T>): T {
    if (!this.parts.has(part)) this.parts.set(part, new part(this));
    return this.parts.get(part) as T;
  }

  /** Zeroed memory that belongs to the library, and so is never reported as a leak. */
  allocate(size: number): Pointer {
    const block = this.core.__core_allocate(size);
    if (!block) throw limitExceeded('memory', this.platform.limits.memory);
    return block;
  }

  release(block: Pointer): void {
    this.core.__core_release(block);
  }

  /** The function behind a C function pointer. It ignores spare arguments, as a native one would. */
  functionAt(pointer: Pointer): WasmFunction {
    const found = pointer > 0 && pointer < this.table.length ? this.table.get(pointer) : null;
    if (!found) throw trap(`call through a ${pointer ? 'bad' : 'null'} function pointer`);
    return found;
  }
}
