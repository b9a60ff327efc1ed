export { parsedBits as __core_parsed_bits, parseToPrecision as __core_parse_float } from './strings';

export * from './float-family';
export { strtof_l as _strtof_l, strtod_l as _strtod_l, wcstof_l as _wcstof_l } from './float-family';
export { wcstod_l as _wcstod_l } from './float-family';

export * from './integer-family';
export { strtol_l as _strtol_l, strtoul_l as _strtoul_l, strtoll_l as _strtoll_l } from './integer-family';
export { strtoll as _strtoi64, strtoll as strtoimax, strtoll as strtoq } from './integer-family';
export { strtoll_l as _strtoi64_l, strtoll_l as _strtoimax_l, strtoull_l as _strtoull_l } from './integer-family';
export { strtoull as _strtoui64, strtoull as strtoumax, strtoull as strtouq } from './integer-family';
export { strtoull_l as _strtoui64_l, strtoull_l as _strtoumax_l, wcstol_l as _wcstol_l } from './integer-family';
export { wcstoul_l as _wcstoul_l, wcstoll_l as _wcstoll_l, wcstoll as _wcstoi64 } from './integer-family';
export { wcstoll as wcstoimax, wcstoll_l as _wcstoi64_l, wcstoll_l as _wcstoimax_l } from './integer-family';
export { wcstoull_l as _wcstoull_l, wcstoull as _wcstoui64, wcstoull as wcstoumax } from './integer-family';
export { wcstoull_l as _wcstoui64_l, wcstoull_l as _wcstoumax_l, _atol_l as _atoi_l } from './integer-family';
export { atoll as _atoi64, _atoll_l as _atoi64_l, _wtol as _wtoi, _wtol_l as _wtoi_l } from './integer-family';
export { _wtoll as _wtoi64, _wtoll_l as _wtoi64_l } from './integer-family';
