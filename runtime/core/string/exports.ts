export { memcmp, memcmp as bcmp, strcmp, strncmp } from './compare';
export { memmove, memmove as memcpy, memset } from './copy';
export { memchr, memrchr, strchrnul, strlen } from './find';
export * from './narrow';
export { strchr as index, strrchr as rindex, strdup as _strdup } from './narrow';
export { memmem } from './substring';
export { strsep } from './tokens';
export * from './wide';
export { wcsdup as _wcsdup, wcsstr as wcswcs, wmemmove as wmemcpy } from './wide';
