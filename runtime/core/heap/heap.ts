import { ENOMEM, setErrno, trap } from '../errno/errno';
import { Ptr, Size } from '../types';
import { ADDRESS_SPACE, first, giveBack, growHeap, resize, split, takeChunk, top, untouched } from './arena';
import { CACHED, chunkSizeFor, FLAGS, FREE, GRAIN, handOut, HEADER, IN_USE, LIBRARY } from './chunk';
import { requestOf, setState, sizeOf, stateOf } from './chunk';
import { __host_watched_allocate, __host_watched_free, __host_watched_size } from './host';

/** Freed chunks up to this size wait in a stack for each size, and are merged only when memory runs short. */
const LARGEST_CACHED: Size = 1024;
const CACHE: Ptr = memory.data(1024 / 4 + 4, 4);

/** The debug heap serves the program's requests. */
let isWatched = false;

export function watchHeap(): void {
  isWatched = true;
}

export function malloc(request: Size): Ptr {
  if (request <= LARGEST_CACHED - HEADER && !isWatched) {
    const stack = CACHE + (chunkSizeFor(request) >> 2);
    const chunk = load<Ptr>(stack);
    if (chunk != 0) {
      if (stateOf(chunk) != CACHED) reportDamage();
      store<Ptr>(stack, load<Ptr>(chunk));
      return handOut(chunk, request);
    }
  }
  return isWatched ? __host_watched_allocate(request, GRAIN) : takeBlock(request);
}

function takeBlock(request: Size): Ptr {
  if (request < ADDRESS_SPACE - GRAIN * 2) {
    const size = chunkSizeFor(request);
    let chunk = takeChunk(size);
    if (chunk == 0 && emptyCache()) chunk = takeChunk(size);
    if (chunk == 0 && growHeap(size)) chunk = takeChunk(size);
    if (chunk != 0) return handOut(chunk, request);
  }
  setErrno(ENOMEM);
  return 0;
}

/** Tells whether it held anything. */
export function emptyCache(): bool {
  let found = false;
  for (let stack = CACHE; stack <= CACHE + LARGEST_CACHED / 4; stack += 4) {
    for (let chunk = load<Ptr>(stack); chunk != 0; chunk = load<Ptr>(stack)) {
      if (stateOf(chunk) != CACHED) reportDamage();
      store<Ptr>(stack, load<Ptr>(chunk));
      giveBack(chunk);
      found = true;
    }
  }
  return found;
}

function reportDamage(): void {
  trap('the heap is damaged: a block was written past its end, or after it was freed (--check tells which)');
}

/** @inline */
function isInUse(block: Ptr): bool {
  return block - first < top - first && stateOf(block) == IN_USE;
}

export function free(block: Ptr): void {
  if (!isInUse(block)) {
    if (block != 0) freeOther(block);
    return;
  }
  const size = sizeOf(block);
  if (size > LARGEST_CACHED) {
    if (size > top - block) reportDamage();
    giveBack(block);
    return;
  }
  const stack = CACHE + (size >> 2);
  setState(block, CACHED);
  store<Ptr>(block, load<Ptr>(stack));
  store<Ptr>(stack, block);
}

function freeOther(block: Ptr): void {
  if (isWatched) __host_watched_free(block);
  else reportBadBlock(block);
}

function reportBadBlock(block: Ptr): void {
  const state = block - first < untouched - first && (block & FLAGS) == 0 ? stateOf(block) : 0;
  if (state == CACHED || state == FREE) trap('double free: the block has been freed already');
  trap('foreign pointer: it did not come from malloc, or the block before it was written past its end');
}

/** The size that was asked for. */
export function blockSize(block: Ptr): Size {
  if (isInUse(block)) return requestOf(block);
  if (!isWatched) reportBadBlock(block);
  return __host_watched_size(block);
}

/** Changes the size of a block without moving it, if it can. */
export function resizeInPlace(block: Ptr, request: Size): bool {
  if (!isInUse(block) || request >= ADDRESS_SPACE - GRAIN * 2 || !resize(block, chunkSizeFor(request))) return false;
  handOut(block, request);
  return true;
}

export function realloc(block: Ptr, request: Size): Ptr {
  if (block == 0) return malloc(request);
  if (request == 0) {
    free(block);
    return 0;
  }
  const old = blockSize(block);
  if (resizeInPlace(block, request)) return block;
  const moved = malloc(request);
  if (moved != 0) {
    memory.copy(moved, block, min(old, request));
    free(block);
  }
  return moved;
}

/** A product too large for a `size_t` becomes a request that must fail. */
function product(count: Size, size: Size): Size {
  return usize(min(u64(count) * u64(size), u64(u32.MAX_VALUE)));
}

export function calloc(count: Size, size: Size): Ptr {
  const request = product(count, size);
  const zeroFrom = isWatched ? ADDRESS_SPACE : untouched;
  return clear(malloc(request), request, zeroFrom);
}

function clear(block: Ptr, size: Size, zeroFrom: Ptr): Ptr {
  if (block != 0 && block < zeroFrom) memory.fill(block, 0, min(size, zeroFrom - block));
  return block;
}

/** The alignment is a power of two. */
export function allocateAligned(request: Size, alignment: Size): Ptr {
  if (alignment <= GRAIN) return malloc(request);
  if (isWatched) return __host_watched_allocate(request, alignment);
  const wide = takeBlock(request + alignment < request ? request : request + alignment);
  if (wide == 0) return 0;
  const block = (wide + alignment - 1) & ~(alignment - 1);
  if (block != wide) {
    split(wide, block - wide);
    giveBack(wide);
  }
  resize(block, chunkSizeFor(request));
  return handOut(block, request);
}

/** Zeroed memory that belongs to the library, and so is never reported as a leak. */
export function allocate(size: Size): Ptr {
  const zeroFrom = untouched;
  const block = takeBlock(size);
  if (block != 0) setState(block, LIBRARY);
  return clear(block, size, zeroFrom);
}

export function release(block: Ptr): void {
  if (block == 0) return;
  if (stateOf(block) != LIBRARY) reportDamage();
  giveBack(block);
}
