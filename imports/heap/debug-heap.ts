import { trap } from '../../runtime/host/ending.ts';
import type { Guest } from '../../runtime/host/guest.ts';
import { NULL, type Pointer } from '../../runtime/host/imports.ts';
import { CallStacks, describeFrame } from '../../runtime/host/traps/call-stack.ts';
import { setErrno } from '../errno/errno.ts';
import { WatchedHeap, type HeapWatcher } from './core-hooks.ts';
import { clampSize } from './sizes.ts';

/** The fill bytes of Microsoft's debug heap. */
const [NEW, GUARD, FREED] = [0xcd, 0xfd, 0xdd];
const GUARD_SIZE = 16;
/** Freed blocks are held back from reuse up to this many bytes, so that a late write to one can be seen. */
const QUARANTINE_BYTES = 16 << 20;
const BLOCK_OVERHEAD = 64;
/** A stack trace is slow and large, so only this many live blocks know where they were made. */
const MOST_TRACES = 10_000;
const MOST_BLOCKS = 8_000_000;

export const BlockType = { free: 0, normal: 1, crt: 2, ignore: 3, client: 4 } as const;
export const Request = { allocate: 1, free: 3 } as const;

/** What the `_dbg` functions tell about a block. */
export interface Origin {
  type: number;
  file: Pointer;
  line: number;
}

export interface Block extends Origin {
  address: Pointer;
  size: number;
  /** Counts allocations from 1. */
  number: number;
  outer: Pointer;
  trace?: { stack?: string };
}

export const PLAIN_ORIGIN: Origin = { type: BlockType.normal, file: NULL, line: 0 };

/** Surrounds each block with guard bytes and keeps freed ones for a while, to find overruns, stale writes and leaks. */
export class DebugHeap implements HeapWatcher {
  /** Oldest first. */
  readonly live = new Map<Pointer, Block>();
  readonly freed = new Map<Pointer, Block>();
  readonly totals = { requests: 0, bytes: 0, liveBytes: 0, peakBytes: 0 };
  origin = PLAIN_ORIGIN;
  /** Hears of each request first, and can refuse it. */
  approve: (request: number, block: Block) => boolean = () => true;
  private freedBytes = 0;
  private stacks?: CallStacks;

  constructor(private readonly guest: Guest) {
    guest.use(WatchedHeap).watcher = this;
    guest.core.__core_watch_heap();
  }

  allocate(size: number, alignment: number): Pointer {
    const block: Block = { ...this.origin, address: NULL, outer: NULL, size, number: ++this.totals.requests };
    const { core, memory } = this.guest;
    if (this.live.size < MOST_BLOCKS && this.approve(Request.allocate, block)) {
      block.outer = core.__core_allocate(clampSize(size + alignment + 2 * GUARD_SIZE));
    }
    if (block.outer === NULL) {
      setErrno(this.guest, 'ENOMEM');
      return NULL;
    }
    block.address = Math.ceil((block.outer + GUARD_SIZE) / alignment) * alignment;
    memory
      .bytes(block.address - GUARD_SIZE, size + 2 * GUARD_SIZE)
      .fill(GUARD)
      .fill(NEW, GUARD_SIZE, GUARD_SIZE + size);
    if (this.live.size < MOST_TRACES && this.guest.record.checked) block.trace = new Error();
    this.live.set(block.address, block);
    this.totals.bytes += size;
    this.totals.peakBytes = Math.max(this.totals.peakBytes, (this.totals.liveBytes += size));
    return block.address;
  }

  free(address: Pointer): void {
    const block = this.find(address);
    if (!this.approve(Request.free, block)) return;
    this.requireSound(block);
    this.live.delete(address);
    this.totals.liveBytes -= block.size;
    this.guest.memory.bytes(address, block.size).fill(FREED);
    this.freed.set(address, block);
    this.freedBytes += block.size + BLOCK_OVERHEAD;
    if (this.freedBytes > Math.min(QUARANTINE_BYTES, this.guest.platform.limits.memory / 16)) this.releaseOldest();
  }

  sizeOf(address: Pointer): number {
    return this.find(address).size;
  }

  /** What is wrong with each damaged block. */
  findDamage(): string[] {
    return [...this.live.values(), ...this.freed.values()].flatMap((block) => this.damageOf(block) ?? []);
  }

  /** The place in the program that asked for a block. */
  placeOf({ trace, file, line }: Block): string | undefined {
    if (file !== NULL) return `${this.guest.narrow.read(file)}:${line}`;
    const [frame] = trace
      ? (this.stacks ??= new CallStacks(this.guest.program.outline)).framesOf(trace).filter(({ source }) => source)
      : [];
    return frame && describeFrame(frame);
  }

  private releaseOldest(): void {
    const kept = this.freedBytes / 2;
    for (const block of this.freed.values()) {
      if (this.freedBytes <= kept) break;
      this.requireSound(block);
      this.freed.delete(block.address);
      this.freedBytes -= block.size + BLOCK_OVERHEAD;
      this.guest.release(block.outer);
    }
  }

  private find(address: Pointer): Block {
    const [live, freed] = [this.live.get(address), this.freed.get(address)];
    if (live) return live;
    throw trap(freed ? `double free of ${this.describe(freed)}` : 'foreign pointer: it did not come from malloc');
  }

  private requireSound(block: Block): void {
    const damage = this.damageOf(block);
    if (damage) throw trap(damage);
  }

  private damageOf(block: Block): string | undefined {
    const { address, size } = block;
    const differs = (at: Pointer, length: number, fill: number): boolean =>
      this.guest.memory.bytes(at, length).some((byte) => byte !== fill);
    if (differs(address + size, GUARD_SIZE, GUARD))
      return `heap overrun: a write past the end of ${this.describe(block)}`;
    if (differs(address - GUARD_SIZE, GUARD_SIZE, GUARD))
      return `heap underrun: a write before ${this.describe(block)}`;
    const isStale = this.freed.has(address) && differs(address, size, FREED);
    return isStale ? `write after free: to ${this.describe(block)}` : undefined;
  }

  private describe(block: Block): string {
    const place = this.placeOf(block);
    return `a block of ${block.size} bytes${place ? ` allocated at ${place}` : ''}`;
  }
}
