// The state of a stream. The core and imports/stdio both compile this file.

export const READABLE = 0x1;
export const WRITABLE = 0x2;
export const LINE_BUFFERED = 0x4;
export const UNBUFFERED = 0x8;
/** The program has chosen the buffering, so a terminal does not. */
export const BUFFERING_CHOSEN = 0x10;
export const AT_END = 0x20;
export const FAILED = 0x40;
/** The orientation. `ucrt` has none. */
export const NARROW = 0x80;
export const WIDE = 0x100;
/** The buffer holds UTF-8 from a wide call, which must pass by the console's code page. */
export const HOLDS_UTF8 = 0x200;

// Traits of the channel. `dup2` and `_setmode` change them, so the core asks again whenever the buffer is empty.
export const TERMINAL = 0x400;
export const CONSOLE = 0x800;
/** The console converts narrow text from and to a legacy code page. */
export const LEGACY_CONSOLE = 0x1000;
/** Wide characters travel as they are, and not as multibyte text. */
export const WIDE_UNITS = 0x2000;
/** A Unicode text mode, which moves whole units only. */
export const UNICODE = 0x4000;
/** A terminal that hands over a line at a time. */
export const TYPED_LINES = 0x8000;
export const TRAITS = 0xfc00;

/** The most that a stream buffers. */
export const LARGEST_BUFFER = 0x10000;
/** The first read after opening or seeking is small, since the next seek may waste it. */
export const FIRST_FETCH = 0x1000;
/** Room after a buffer, into which a vector load may reach. */
export const BUFFER_PADDING = 16;
