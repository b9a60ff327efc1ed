import type { Guest } from '../../runtime/host/guest.ts';
import { NULL, type Imports, type Int, type Pointer, type Size } from '../../runtime/host/imports.ts';
import { PAGE_SIZE } from '../../runtime/wasm/module.ts';
import { ErrnoError, errnoNumber, withErrno } from '../errno/errno.ts';
import { invalidParameter } from '../errno/invalid-parameter.ts';
import { arraySize, isPowerOfTwo } from './sizes.ts';

const HEAP_BAD_POINTER = -6;

/** `realloc` that clears what it adds. */
export function reallocateCleared(guest: Guest, block: Pointer, size: number): Pointer {
  const old = block === NULL ? 0 : guest.core.__core_block_size(block);
  const resized = guest.core.realloc(block, size);
  if (resized !== NULL && size > old) guest.memory.bytes(resized + old, size - old).fill(0);
  return resized;
}

/** The rarer kin of `malloc`. */
export default function blockImports(guest: Guest): Imports {
  const required = (pointer: Pointer): Pointer => {
    if (pointer === NULL) throw invalidParameter(guest, 'the block is NULL');
    return pointer;
  };
  const allocateAligned = (alignment: Size, size: Size): Pointer =>
    withErrno(guest, NULL, () => {
      if (!isPowerOfTwo(alignment)) throw new ErrnoError('EINVAL');
      return guest.core.__core_allocate_aligned(size, alignment);
    });
  const freezero = (block: Pointer, size: Size): void => {
    if (block !== NULL) guest.memory.bytes(block, size >>> 0).fill(0);
    guest.core.free(block);
  };
  return {
    aligned_alloc: allocateAligned,
    memalign: allocateAligned,
    valloc: (size: Size) => allocateAligned(PAGE_SIZE, size),
    posix_memalign(result: Pointer, alignment: Size, size: Size): Int {
      if (!isPowerOfTwo(alignment) || alignment % 4 !== 0) return errnoNumber(guest, 'EINVAL');
      const block = allocateAligned(alignment, size);
      if (block === NULL) return errnoNumber(guest, 'ENOMEM');
      guest.memory.set32(result, block);
      return 0;
    },
    memalignment: (pointer: Pointer) => pointer & -pointer,

    free_sized: (block: Pointer, _size: Size) => guest.core.free(block),
    free_aligned_sized: (block: Pointer, _alignment: Size, _size: Size) => guest.core.free(block),
    freezero,

    reallocarray: (block: Pointer, count: Size, size: Size) => guest.core.realloc(block, arraySize(count, size)),
    reallocf(block: Pointer, size: Size): Pointer {
      const resized = guest.core.realloc(block, size);
      if (resized === NULL && size !== 0) guest.core.free(block);
      return resized;
    },
    recallocarray(block: Pointer, oldCount: Size, count: Size, size: Size): Pointer {
      const moved = guest.core.calloc(count, size);
      if (moved === NULL || block === NULL) return moved;
      const old = arraySize(oldCount, size);
      guest.memory.write(moved, guest.memory.bytes(block, Math.min(old, arraySize(count, size))));
      freezero(block, old);
      return moved;
    },
    _recalloc: (block: Pointer, count: Size, size: Size) => reallocateCleared(guest, block, arraySize(count, size)),
    _expand: (block: Pointer, size: Size) =>
      withErrno(guest, NULL, () => {
        if (!guest.core.__core_resize_block(required(block), size)) throw new ErrnoError('ENOMEM');
        return block;
      }),

    _msize: (block: Pointer) => withErrno(guest, -1, () => guest.core.__core_block_size(required(block))),
    malloc_usable_size: (block: Pointer) => (block === NULL ? 0 : guest.core.__core_block_size(block)),
    _heapwalk: (info: Pointer) => withErrno(guest, HEAP_BAD_POINTER, () => guest.core.__core_walk_heap(required(info))),
    _heapmin(): Int {
      // Wasm memory cannot shrink, so merging is all that can be done.
      guest.core.__core_merge_free_blocks();
      return 0;
    },
  };
}
