export declare function __host_invalid_parameter(reason: usize, errno: i32, isConstraint: bool): void;
export declare function __host_trap(message: usize): void;
