import { trap } from '../errno/errno';
import { standardStream, Stream } from './state';

export function __acrt_iob_func(index: u32): Stream {
  if (index > 2) trap('there are only three standard streams');
  return standardStream(index);
}

export { isUsable as __core_stream_is_usable } from './state';
export { flush as __core_stream_flush, fflush, fflush as fflush_unlocked, fflush as _fflush_nolock } from './writing';

export { fputc, fputc as fputc_unlocked, fputc as _fputc_nolock } from './put';
export { fputc as putc, fputc as putc_unlocked, fputc as _putc_nolock } from './put';
export { putchar, putchar as putchar_unlocked, putchar as _putchar_nolock } from './put';
export { putchar as fputchar, putchar as _fputchar } from './put';
export { fputs, fputs as fputs_unlocked, puts, putw, putw as _putw } from './put';
export { fwrite, fwrite as fwrite_unlocked, fwrite as _fwrite_nolock } from './put';
export { fputwc, fputwc as fputwc_unlocked, fputwc as _fputwc_nolock } from './put';
export { fputwc as putwc, fputwc as putwc_unlocked, fputwc as _putwc_nolock } from './put';
export { putwchar, putwchar as putwchar_unlocked, putwchar as _putwchar_nolock, putwchar as _fputwchar } from './put';
export { fputws, fputws as fputws_unlocked, putws, putws as _putws } from './put';

export { fgetc, fgetc as fgetc_unlocked, fgetc as _fgetc_nolock } from './get';
export { fgetc as getc, fgetc as getc_unlocked, fgetc as _getc_nolock } from './get';
export { getchar, getchar as getchar_unlocked, getchar as _getchar_nolock } from './get';
export { getchar as fgetchar, getchar as _fgetchar } from './get';
export { ungetc, ungetc as _ungetc_nolock, getw, getw as _getw } from './get';
export { fread, fread as fread_unlocked, fread as _fread_nolock, fread_s, fread_s as _fread_nolock_s } from './get';
export { fgetwc, fgetwc as fgetwc_unlocked, fgetwc as _fgetwc_nolock } from './get';
export { fgetwc as getwc, fgetwc as getwc_unlocked, fgetwc as _getwc_nolock } from './get';
export { getwchar, getwchar as getwchar_unlocked, getwchar as _getwchar_nolock, getwchar as _fgetwchar } from './get';
export { ungetwc, ungetwc as _ungetwc_nolock } from './get';
export { feof, feof as feof_unlocked, ferror, ferror as ferror_unlocked } from './get';
export { clearerr, clearerr as clearerr_unlocked } from './get';

export { fgets, fgets as fgets_unlocked, fgetws, fgetws as fgetws_unlocked } from './lines';
export { getdelim, getline, fgetln, fgetwln, gets, gets_s, getws, getws as _getws, _getws_s } from './lines';
