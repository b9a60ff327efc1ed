/** Ends the run if the embedder's limit is the cause. */
export declare function __host_memory_refused(): void;

// The debug heap.
export declare function __host_watched_allocate(size: usize, alignment: usize): usize;
export declare function __host_watched_free(block: usize): void;
export declare function __host_watched_size(block: usize): usize;
