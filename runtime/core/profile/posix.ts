export const IS_UCRT: bool = false;
export type WChar = u32;
