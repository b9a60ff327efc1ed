export { malloc, free, realloc, allocate as __core_allocate, release as __core_release } from './heap';
