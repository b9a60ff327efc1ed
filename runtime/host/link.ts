import type { Wasi } from '../../imports/wasi/wasi.ts';
import type { Core } from '../generated/core.ts';
import type { Platform } from '../platform/platform.ts';
import { describeSignature, PAGE_SIZE, type Import } from '../wasm/module.ts';
import { limitExceeded } from './ending.ts';
import { Guest, type WasmFunction } from './guest.ts';
import { mayBlock, type ImportFunction, type Imports, type Value } from './imports.ts';
import { WASI, type Compiled, type Program } from './load.ts';
import { DEFAULT_LIMITS, type GuestOptions } from './options.ts';
import type { Suspender } from './suspender.ts';

/** Most programs never need more, and so never pay for growing. */
const FIRST_HEAP_PAGES = 16;

/** The C library of one run, ready for the guest to be instantiated against it. */
export class Linkage {
  readonly guest: Guest;
  readonly imports: WebAssembly.Imports;
  /** The guest's imports that are not in `imports`. */
  readonly missing: Import[] = [];
  private readonly core?: WebAssembly.Instance;
  private readonly table: WebAssembly.Table;
  private readonly functions: Imports;
  private readonly wasi?: Wasi;

  constructor(
    readonly program: Program,
    platform: Platform,
    options: GuestOptions,
    readonly suspender: Suspender,
  ) {
    const limit = platform.limits.memory;
    const layout = describeMemory(program.staticPages, FIRST_HEAP_PAGES, program.keepsMemory ? Infinity : limit);
    const shared = platform.createMemory?.(layout) ?? new WebAssembly.Memory(layout);
    const own = program.keepsMemory
      ? new WebAssembly.Memory(describeMemory(program.outline.memory?.minimum ?? 0, 0, limit))
      : shared;
    this.table = new WebAssembly.Table({
      initial: Math.max(program.outline.table?.minimum ?? 0, 1),
      element: 'anyfunc',
    });
    this.guest = new Guest(program, limitOutput(platform), options, shared, this.table);
    this.functions = Object.assign({}, ...program.factories.map((factory) => factory(this.guest)));
    if (program.core) {
      this.core = new WebAssembly.Instance(program.core.module, this.resolve(program.core, shared));
      this.connect(this.core);
    }
    this.wasi = program.wasi?.wasiFor(this.guest, program, own);
    this.imports = this.resolve(program, own);
  }

  /** Call it with the guest's instance, before any of its code runs. */
  attach(instance: WebAssembly.Instance): void {
    if (!this.core) this.connect(instance);
    this.wasi?.attach(instance);
    this.suspender.attach?.(this.guest, this.core ? [instance, this.core] : [instance]);
    for (const start of this.program.starters) start(this.guest);
  }

  private connect({ exports }: WebAssembly.Instance): void {
    this.guest.core = exports as unknown as Core;
    this.guest.core.__core_start_heap(this.program.staticPages * PAGE_SIZE);
  }

  private resolve({ outline }: Compiled, memory: WebAssembly.Memory): WebAssembly.Imports {
    const imports: WebAssembly.Imports = Object.create(null);
    for (const entry of outline.imports) {
      const found = entry.kind === 'memory' ? memory : entry.kind === 'table' ? this.table : this.findFunction(entry);
      if (found) (imports[entry.module] ??= Object.create(null))[entry.name] = found;
      else this.missing.push(entry);
    }
    return imports;
  }

  private findFunction(entry: Import): WebAssembly.ImportValue | undefined {
    if (entry.kind !== 'function') return undefined;
    const { module, name, type } = entry;
    const offered = module === 'env' && this.program.core?.outline.exportedFunctions.get(name);
    if (offered && this.core) {
      const direct = this.core.exports[name] as WasmFunction;
      // A declaration written by hand may drop the result or a parameter. A call through JavaScript forgives that.
      const agrees = describeSignature(offered) === describeSignature(this.program.outline.types[type]);
      return agrees ? direct : (...args: Value[]): Value | undefined => direct(...args);
    }
    const family = module === WASI ? this.wasi!.functions : module === 'env' || module === 'host' ? this.functions : {};
    const host: ImportFunction | undefined = Object.hasOwn(family, name) ? family[name] : undefined;
    return host && mayBlock(host) ? this.suspender.wrapImport(host) : host;
  }
}

function describeMemory(pages: number, spare: number, limit: number): WebAssembly.MemoryDescriptor {
  const maximum = Math.floor(Math.min(limit, DEFAULT_LIMITS.memory) / PAGE_SIZE);
  if (pages > maximum) throw limitExceeded('memory', maximum * PAGE_SIZE);
  return { initial: Math.min(pages + spare, maximum), maximum };
}

function limitOutput(platform: Platform): Platform {
  const { console, limits } = platform;
  if (limits.output === Infinity) return platform;
  let room = limits.output;
  const write: typeof console.write = (channel, bytes) => {
    const fitting = bytes.subarray(0, room);
    room -= fitting.length;
    if (fitting.length > 0) console.write(channel, fitting);
    if (fitting.length < bytes.length) throw limitExceeded('output', limits.output);
  };
  return { ...platform, console: Object.assign(Object.create(console), { write }) };
}
