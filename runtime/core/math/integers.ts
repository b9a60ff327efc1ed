import { Ptr } from '../types';

export function absolute32(value: i32): i32 {
  return abs(value);
}

export function absolute64(value: i64): i64 {
  return abs(value);
}

/** A struct is returned through a leading pointer. */
export function divide32(result: Ptr, numerator: i32, denominator: i32): void {
  store<i32>(result, numerator / denominator);
  store<i32>(result, numerator % denominator, 4);
}

export function divide64(result: Ptr, numerator: i64, denominator: i64): void {
  store<i64>(result, numerator / denominator);
  store<i64>(result, numerator % denominator, 8);
}
