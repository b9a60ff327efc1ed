// The heap is a row of chunks. A chunk is named by the address of its payload, which follows two words:
// its size, with flags about the chunk before it, and a tag that tells a block of ours from any other address.
import { Ptr, Size } from '../types';

export const HEADER: Size = 8;
export const GRAIN: Size = 16;

/** The chunk before is free, and its last word holds its size. */
export const AFTER_FREE: Size = 1;
/** The chunk before is free and one grain long, which leaves no room for that word. */
export const AFTER_TINY: Size = 2;
export const FLAGS: Size = GRAIN - 1;

// A tag is the address mixed with a state. Its low bits hold the bytes of the payload that were not asked for.
export const SLACK: u32 = 15;
export const IN_USE: u32 = 0xa110c8e0;
export const LIBRARY: u32 = 0xb00c5a90;
/** Freed, but kept whole for the next request of its size. */
export const CACHED: u32 = 0xcac4ed50;
export const FREE: u32 = 0xf4eeb170;

/** @inline */
export function sizeOf(chunk: Ptr): Size {
  return load<Size>(chunk - 8) & ~FLAGS;
}

/** @inline */
export function flagsOf(chunk: Ptr): Size {
  return load<Size>(chunk - 8) & FLAGS;
}

/** @inline */
export function setSize(chunk: Ptr, size: Size, flags: Size): void {
  store<Size>(chunk - 8, size | flags);
}

/** @inline */
export function stateOf(chunk: Ptr): u32 {
  return (load<u32>(chunk - 4) & ~SLACK) ^ u32(chunk);
}

/** @inline */
export function setState(chunk: Ptr, state: u32): void {
  store<u32>(chunk - 4, u32(chunk) ^ state);
}

/** The size of the chunk that serves a request. */
/** @inline */
export function chunkSizeFor(request: Size): Size {
  return (request + HEADER + FLAGS) & ~FLAGS;
}

/** @inline */
export function handOut(chunk: Ptr, request: Size): Ptr {
  setState(chunk, IN_USE | u32((HEADER - request) & SLACK));
  return chunk;
}

export function requestOf(chunk: Ptr): Size {
  return sizeOf(chunk) - HEADER - (load<u32>(chunk - 4) & SLACK);
}
