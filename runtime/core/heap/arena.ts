// Cuts chunks from free ones or from the top of the heap, and merges them when they come back.
import { Ptr, Size } from '../types';
import { addFree, findFree, removeFree } from './bins';
import { AFTER_FREE, AFTER_TINY, flagsOf, FREE, GRAIN, LIBRARY, setSize, setState, sizeOf, stateOf } from './chunk';
import { __host_memory_refused } from './host';

export const ADDRESS_SPACE: Size = 0x8000_0000;

export let first: Ptr = 0;
/** Where the next chunk from the top will be. The chunk before it is never free. */
export let top: Ptr = 0;
let end: Ptr = 0;
/** Memory from here on has never been written, so it is zero. */
export let untouched: Ptr = 0;

/** A chunk of this size from memory that we have, or 0. */
export function takeChunk(size: Size): Ptr {
  const found = findFree(size);
  if (found != 0) {
    removeFree(found);
    trim(found, sizeOf(found), size);
    return found;
  }
  if (size > end - top) return 0;
  const chunk = top;
  setSize(chunk, size, 0);
  raiseTop(chunk + size);
  return chunk;
}

function raiseTop(to: Ptr): void {
  top = to;
  untouched = max(untouched, to);
}

/** Keeps `size` of the `whole` bytes that a chunk now spans. What follows them is in use. */
function trim(chunk: Ptr, whole: Size, size: Size): void {
  setSize(chunk, size, flagsOf(chunk));
  if (whole > size) addFree(chunk + size, whole - size);
  else setSize(chunk + size, sizeOf(chunk + size), 0);
}

export function giveBack(chunk: Ptr): void {
  setState(chunk, FREE);
  let after = chunk + sizeOf(chunk);
  const flags = flagsOf(chunk);
  if (flags & AFTER_FREE) {
    chunk -= flags & AFTER_TINY ? GRAIN : load<Size>(chunk - 12);
    removeFree(chunk);
  }
  if (after == top) {
    top = chunk;
    return;
  }
  if (stateOf(after) == FREE) {
    removeFree(after);
    after += sizeOf(after);
  }
  addFree(chunk, after - chunk);
}

/** Cuts a chunk in use in two, and gives the second. */
export function split(chunk: Ptr, size: Size): Ptr {
  setSize(chunk + size, sizeOf(chunk) - size, 0);
  setState(chunk + size, LIBRARY);
  setSize(chunk, size, flagsOf(chunk));
  return chunk + size;
}

/** Changes the size of a chunk in use without moving it, if its neighbour allows. */
export function resize(chunk: Ptr, size: Size): bool {
  const old = sizeOf(chunk);
  const after = chunk + old;
  if (size <= old) {
    if (size < old) giveBack(split(chunk, size));
    return true;
  }
  if (after == top) {
    if (size - old > end - top && !(growHeap(size - old) && after == top)) return false;
    setSize(chunk, size, flagsOf(chunk));
    raiseTop(chunk + size);
    return true;
  }
  if (stateOf(after) != FREE || old + sizeOf(after) < size) return false;
  removeFree(after);
  trim(chunk, old + sizeOf(after), size);
  return true;
}

/** Gives the heap the memory that there is from here on, before its first use. */
export function startHeap(from: Ptr): void {
  const memoryEnd = usize(memory.size()) << 16;
  if (from == memoryEnd) return;
  first = from + GRAIN;
  raiseTop(first);
  end = memoryEnd;
}

/** Makes room for this many bytes at the top. */
export function growHeap(size: Size): bool {
  const memoryEnd = usize(memory.size()) << 16;
  const start = memoryEnd == end ? top : memoryEnd + GRAIN;
  if (start > ADDRESS_SPACE || size > ADDRESS_SPACE - start) return false;
  const needed = i32((start + size - memoryEnd + 0xffff) >> 16);
  // Growing is slow, and pages cost nothing until they are touched.
  if (memory.grow(needed + (memory.size() >> 2)) < 0 && memory.grow(needed) < 0) {
    __host_memory_refused();
    return false;
  }
  if (first == 0) first = start;
  else if (start != top) {
    // The program has grown memory for an allocator of its own. One chunk that is never freed spans that.
    setSize(top, start - top, 0);
    setState(top, LIBRARY);
  }
  raiseTop(start);
  end = usize(memory.size()) << 16;
  return true;
}
