import { Ptr } from '../types';
import { NARROW, parseDouble, parseSingle, WIDE } from './strings';

export function strtof(text: Ptr, end: Ptr): f32 {
  return parseSingle(text, NARROW, end, 0);
}
export function strtof_l(text: Ptr, end: Ptr, locale: Ptr): f32 {
  return parseSingle(text, NARROW, end, locale);
}
export function strtod(text: Ptr, end: Ptr): f64 {
  return parseDouble(text, NARROW, end, 0);
}
export function strtod_l(text: Ptr, end: Ptr, locale: Ptr): f64 {
  return parseDouble(text, NARROW, end, locale);
}
export function wcstof(text: Ptr, end: Ptr): f32 {
  return parseSingle(text, WIDE, end, 0);
}
export function wcstof_l(text: Ptr, end: Ptr, locale: Ptr): f32 {
  return parseSingle(text, WIDE, end, locale);
}
export function wcstod(text: Ptr, end: Ptr): f64 {
  return parseDouble(text, WIDE, end, 0);
}
export function wcstod_l(text: Ptr, end: Ptr, locale: Ptr): f64 {
  return parseDouble(text, WIDE, end, locale);
}
export function atof(text: Ptr): f64 {
  return strtod(text, 0);
}
export function _atof_l(text: Ptr, locale: Ptr): f64 {
  return strtod_l(text, 0, locale);
}
export function _wtof(text: Ptr): f64 {
  return wcstod(text, 0);
}
export function _wtof_l(text: Ptr, locale: Ptr): f64 {
  return wcstod_l(text, 0, locale);
}
