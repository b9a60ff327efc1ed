import { standardStream } from './stream';
export { fflush, puts } from './stream';

export function __acrt_iob_func(index: i32): usize {
  return changetype<usize>(standardStream(index));
}
