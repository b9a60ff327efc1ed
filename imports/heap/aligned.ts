import { trap } from '../../runtime/host/ending.ts';
import type { Guest } from '../../runtime/host/guest.ts';
import { NULL, type Imports, type Pointer, type Size } from '../../runtime/host/imports.ts';
import { withErrno } from '../errno/errno.ts';
import { invalidParameter } from '../errno/invalid-parameter.ts';
import { arraySize, clampSize, isPowerOfTwo } from './sizes.ts';

/** Microsoft's aligned blocks. Each lies inside a block from `malloc`, which `free` must not be given. */
class AlignedBlocks {
  private readonly blocks = new Map<Pointer, { outer: Pointer; size: number }>();

  constructor(private readonly guest: Guest) {}

  find(block: Pointer): { outer: Pointer; size: number } {
    const found = this.blocks.get(block);
    if (!found) throw trap('foreign pointer: it did not come from _aligned_malloc, or has been freed already');
    return found;
  }

  /** The byte at `offset` is the one that is aligned. */
  allocate(size: number, alignment: number, offset: number): Pointer {
    if (!isPowerOfTwo(alignment)) throw invalidParameter(this.guest, 'the alignment is not a power of two');
    if (offset !== 0 && offset >= size) throw invalidParameter(this.guest, 'the offset lies outside the block');
    const outer = this.guest.core.malloc(clampSize(size + alignment));
    if (outer === NULL) return NULL;
    const block = outer + alignment - ((outer + offset) % alignment);
    this.blocks.set(block, { outer, size });
    return block;
  }

  free(block: Pointer): void {
    if (block === NULL) return;
    this.guest.core.free(this.find(block).outer);
    this.blocks.delete(block);
  }

  reallocate(block: Pointer, size: number, alignment: number, offset: number, clears: boolean): Pointer {
    if (block !== NULL && size === 0) {
      this.free(block);
      return NULL;
    }
    const kept = block === NULL ? 0 : Math.min(size, this.find(block).size);
    const moved = this.allocate(size, alignment, offset);
    if (moved === NULL) return NULL;
    const { memory } = this.guest;
    memory.write(moved, memory.bytes(block, kept));
    if (clears) memory.bytes(moved + kept, size - kept).fill(0);
    this.free(block);
    return moved;
  }
}

export default function alignedImports(guest: Guest): Imports {
  const resize = (block: Pointer, size: Size, alignment: Size, offset: Size, clears = false): Pointer =>
    withErrno(guest, NULL, () =>
      guest.use(AlignedBlocks).reallocate(block, size >>> 0, alignment >>> 0, offset >>> 0, clears),
    );
  return {
    _aligned_malloc: (size: Size, alignment: Size) => resize(NULL, size, alignment, 0),
    _aligned_offset_malloc: (size: Size, alignment: Size, offset: Size) => resize(NULL, size, alignment, offset),
    _aligned_realloc: (block: Pointer, size: Size, alignment: Size) => resize(block, size, alignment, 0),
    _aligned_offset_realloc: (block: Pointer, size: Size, alignment: Size, offset: Size) =>
      resize(block, size, alignment, offset),
    _aligned_recalloc: (block: Pointer, count: Size, size: Size, alignment: Size) =>
      resize(block, arraySize(count, size), alignment, 0, true),
    _aligned_offset_recalloc: (block: Pointer, count: Size, size: Size, alignment: Size, offset: Size) =>
      resize(block, arraySize(count, size), alignment, offset, true),
    _aligned_free: (block: Pointer) => guest.use(AlignedBlocks).free(block),
    _aligned_msize: (block: Pointer, _alignment: Size, _offset: Size) =>
      withErrno(guest, -1, () => {
        if (block === NULL) throw invalidParameter(guest, 'the block is NULL');
        return guest.use(AlignedBlocks).find(block).size;
      }),
  };
}
