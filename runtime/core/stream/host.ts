// Those that give a count give -1 and set errno on failure.
export declare function __host_read(stream: usize, to: usize, size: usize): i32;
export declare function __host_write(stream: usize, from: usize, size: usize): i32;
export declare function __host_stream_traits(stream: usize): i32;
/** Flushes every stream that the program has opened. */
export declare function __host_flush_files(): bool;
/** Gives unread input back to a file that can seek, or drops what was typed at a terminal. */
export declare function __host_release_input(stream: usize): void;
