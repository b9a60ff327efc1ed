import { PAGE_SIZE } from '../../wasm/module.ts';

const BLOCK = 2 * PAGE_SIZE;
const ZEROS = Buffer.alloc(BLOCK);

/**
 * Keeps a run's memory for the next. A new one costs page faults, and its 8 MiB of stack make the engine collect
 * garbage every few runs: together, most of the time of a short run.
 */
export class MemoryPool {
  private held?: { memory: WebAssembly.Memory; initial: number; maximum?: number; isClean: boolean };

  readonly take = ({ initial, maximum }: WebAssembly.MemoryDescriptor): WebAssembly.Memory => {
    const { held } = this;
    const fits = held?.isClean && held.initial === initial && held.maximum === maximum;
    const memory = fits ? held.memory : new WebAssembly.Memory({ initial, maximum });
    this.held = { memory, initial, maximum, isClean: false };
    return memory;
  };

  /** Call it when the run has ended. A memory that has grown cannot be made like a new one. */
  reclaim(): void {
    const bytes = this.held && Buffer.from(this.held.memory.buffer);
    if (!bytes || bytes.length !== this.held!.initial * PAGE_SIZE) return void (this.held = undefined);
    for (let at = 0; at < bytes.length; at += BLOCK) {
      const block = bytes.subarray(at, at + BLOCK);
      // Writing to a page that was never touched would make the system supply one.
      if (!block.equals(ZEROS.subarray(0, block.length))) block.fill(0);
    }
    this.held!.isClean = true;
  }
}
