import { Ptr } from '../types';
import { first, top } from './arena';
import { CACHED, FREE, HEADER, IN_USE, LIBRARY, requestOf, sizeOf, stateOf } from './chunk';

/** The values of <malloc.h>. */
const enum HeapStatus {
  Empty = -1,
  Ok = -2,
  BadNode = -4,
  End = -5,
  BadPointer = -6,
}

@unmanaged
class HeapInfo {
  entry!: Ptr;
  size!: usize;
  isUsed!: i32;
}

function isChunk(chunk: Ptr): bool {
  if (chunk - first >= top - first) return false;
  const state = stateOf(chunk);
  return (state == IN_USE || state == LIBRARY || state == CACHED || state == FREE) && sizeOf(chunk) - 1 < top - chunk;
}

/** Steps from the block in `info` to the next. */
export function walkHeap(info: HeapInfo): i32 {
  if (first == top) return HeapStatus.Empty;
  if (info.entry != 0 && !isChunk(info.entry)) return HeapStatus.BadPointer;
  const chunk = info.entry == 0 ? first : info.entry + sizeOf(info.entry);
  if (chunk == top) return HeapStatus.End;
  if (!isChunk(chunk)) return HeapStatus.BadNode;
  const state = stateOf(chunk);
  info.entry = chunk;
  info.size = state == IN_USE ? requestOf(chunk) : sizeOf(chunk) - HEADER;
  info.isUsed = i32(state == IN_USE || state == LIBRARY);
  return HeapStatus.Ok;
}

export function _heapchk(): i32 {
  for (let chunk = first; chunk != top; chunk += sizeOf(chunk)) if (!isChunk(chunk)) return HeapStatus.BadNode;
  return HeapStatus.Ok;
}
