// Each gives -1 and sets errno on failure.
export declare function __host_read(descriptor: i32, to: usize, size: usize): i32;
export declare function __host_write(descriptor: i32, from: usize, size: usize): i32;
export declare function __host_is_terminal(descriptor: i32): bool;
