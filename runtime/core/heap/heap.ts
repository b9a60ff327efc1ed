import { ENOMEM, setErrno } from '../errno/errno';
import { Ptr, Size } from '../types';

let top: Ptr = 0;

export function malloc(size: Size): Ptr {
  if (top == 0) top = usize(memory.size()) << 16;
  const block = top + 16;
  const end = u64(block) + ((u64(size) + 15) & ~15);
  const missing = i32((end + 0xffff) >> 16) - memory.size();
  if (missing > 0 && memory.grow(missing) < 0) {
    setErrno(ENOMEM);
    return 0;
  }
  store<Size>(block - 4, size);
  top = usize(end);
  return block;
}

export function free(block: Ptr): void {
  if (block != 0) store<Size>(block - 4, 0);
}

export function realloc(block: Ptr, size: Size): Ptr {
  const moved = malloc(size);
  if (moved != 0 && block != 0) memory.copy(moved, block, min(size, load<Size>(block - 4)));
  return moved;
}

/** Zeroed memory that belongs to the library, and so is never reported as a leak. */
export function allocate(size: Size): Ptr {
  return malloc(size);
}

export function release(block: Ptr): void {
  free(block);
}
