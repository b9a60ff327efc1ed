export type Ptr = usize;
export type Size = usize;
/** Points at the arguments, each at its natural alignment and at least four bytes wide. */
export type VaList = usize;

export const EOF: i32 = -1;
