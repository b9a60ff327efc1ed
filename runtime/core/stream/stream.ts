// What the printf and scanf engines need of a stream.
export { standardStream, Stream } from './state';
export { beginWrite, endWrite, fflush, makeRoom, writeBytes } from './writing';
export { beginRead, refill } from './reading';
export { readWide, unreadWide, writeWide } from './wide';
