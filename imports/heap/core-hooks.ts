import { limitExceeded } from '../../runtime/host/ending.ts';
import type { Guest } from '../../runtime/host/guest.ts';
import type { Imports, Pointer, Size } from '../../runtime/host/imports.ts';
import { DEFAULT_LIMITS } from '../../runtime/host/options.ts';

export interface HeapWatcher {
  allocate(size: number, alignment: number): Pointer;
  free(block: Pointer): void;
  sizeOf(block: Pointer): number;
}

/** Holds the debug heap once it has started, so that other programs need not load it. */
export class WatchedHeap {
  watcher!: HeapWatcher;
}

/** What the core's heap asks of the host. */
export default function heapHookImports(guest: Guest): Imports {
  const watcher = (): HeapWatcher => guest.use(WatchedHeap).watcher;
  return {
    __host_memory_refused(): void {
      // At the end of the address space there is no limit to blame, and malloc gives NULL.
      const { memory } = guest.platform.limits;
      if (memory < DEFAULT_LIMITS.memory) throw limitExceeded('memory', memory);
    },
    __host_watched_allocate: (size: Size, alignment: Size) => watcher().allocate(size >>> 0, alignment >>> 0),
    __host_watched_free: (block: Pointer) => watcher().free(block),
    __host_watched_size: (block: Pointer) => watcher().sizeOf(block),
  };
}
