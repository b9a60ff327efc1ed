export { calloc, free, malloc, realloc } from './heap';
export {
  allocate as __core_allocate,
  allocateAligned as __core_allocate_aligned,
  blockSize as __core_block_size,
  emptyCache as __core_merge_free_blocks,
  release as __core_release,
  resizeInPlace as __core_resize_block,
  watchHeap as __core_watch_heap,
} from './heap';
export { _heapchk, walkHeap as __core_walk_heap } from './walk';
export { startHeap as __core_start_heap } from './arena';
