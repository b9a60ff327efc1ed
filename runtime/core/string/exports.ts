export { memcmp, memcmp as bcmp, strcmp, strncmp } from './compare';
export { memmove, memmove as memcpy, memset, memset as memset_explicit } from './copy';
export { memchr, memrchr, strchrnul, strlen } from './find';
export { changeCase as __core_change_case, strcasestr } from './letter-case';
export { memmem, strstr } from './substring';
export { strsep } from './tokens';

export * from './narrow';
export { bzero as explicit_bzero, strchr as index, strrchr as rindex, strdup as _strdup } from './narrow';
export { strcasecmp as _stricmp, strcasecmp as stricmp, strcasecmp as _strcmpi, strcasecmp as strcmpi } from './narrow';
export { strncasecmp as _strnicmp, strncasecmp as strnicmp, strncasecmp as strncmpi } from './narrow';
export { strcasecmp_l as _stricmp_l, strncasecmp_l as _strnicmp_l, _memicmp as memicmp } from './narrow';

export * from './wide';
export { wcsdup as _wcsdup, wcsstr as wcswcs, wmemmove as wmemcpy } from './wide';
export { wcscasecmp as _wcsicmp, wcscasecmp as wcsicmp, wcscasecmp_l as _wcsicmp_l } from './wide';
export { wcsncasecmp as _wcsnicmp, wcsncasecmp as wcsnicmp, wcsncasecmp_l as _wcsnicmp_l } from './wide';
