export declare function __host_change_case(codePoint: u32, toUpper: bool): u32;
