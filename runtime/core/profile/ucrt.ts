export const IS_UCRT: bool = true;
export type WChar = u16;
