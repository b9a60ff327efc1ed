export { strtod as strtold, strtod_l as strtold_l, strtod_l as _strtold_l } from './float-family';
export { wcstod as wcstold, wcstod_l as wcstold_l, wcstod_l as _wcstold_l } from './float-family';
