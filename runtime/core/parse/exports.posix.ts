import { Ptr } from '../types';
import { NARROW, parseQuadruple, WIDE } from './strings';

export function strtold(result: Ptr, text: Ptr, end: Ptr): void {
  parseQuadruple(result, text, NARROW, end, 0);
}
export function strtold_l(result: Ptr, text: Ptr, end: Ptr, locale: Ptr): void {
  parseQuadruple(result, text, NARROW, end, locale);
}
export function wcstold(result: Ptr, text: Ptr, end: Ptr): void {
  parseQuadruple(result, text, WIDE, end, 0);
}
export function wcstold_l(result: Ptr, text: Ptr, end: Ptr, locale: Ptr): void {
  parseQuadruple(result, text, WIDE, end, locale);
}

export { strtold_l as _strtold_l, wcstold_l as _wcstold_l };
