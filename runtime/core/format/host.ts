/** The text of `strerror`. */
export declare function __host_error_text(errno: i32): usize;
// Each gives the count of units that it wrote, or -1.
export declare function __host_console_write(from: usize, count: usize, isWide: bool): i32;
export declare function __host_descriptor_write(descriptor: i32, from: usize, count: usize): i32;
