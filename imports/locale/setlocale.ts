import type { Guest } from '../../runtime/host/guest.ts';
import { NULL, type Imports, type Int, type Pointer } from '../../runtime/host/imports.ts';
import type { GuestText } from '../../runtime/host/text.ts';
import { ErrnoError, withErrno } from '../errno/errno.ts';
import { invalidParameter } from '../errno/invalid-parameter.ts';
import { followLocale } from './console-encoding.ts';
import { C_LOCALE, LC_GLOBAL_LOCALE, Locales, type Locale } from './locales.ts';
import { Selection } from './selection.ts';
import { Strings } from './strings.ts';

/** More than a list of all the categories takes. */
const LONGEST_LIST = 2048;
/** Each costs the host some memory, which the guest's limit does not count. */
const MOST_OBJECTS = 1 << 17;

const ENABLE_PER_THREAD_LOCALE = 1;
const DISABLE_PER_THREAD_LOCALE = 2;

export default function setlocaleImports(guest: Guest): Imports {
  const locales = guest.use(Locales);
  const selection = guest.use(Selection);
  const strings = guest.use(Strings);
  let threadSetting = DISABLE_PER_THREAD_LOCALE;

  const select = (text: GuestText) => (category: Int, name: Pointer) =>
    withErrno(guest, NULL, () => {
      const categories = selection.categoriesOf(category);
      if (!categories) throw invalidParameter(guest, `${category} is no locale category`);
      let locale: Locale | undefined = locales.of(LC_GLOBAL_LOCALE);
      if (name !== NULL) {
        locale = selection.changed(locale, categories, text.read(name, LONGEST_LIST));
        if (!locale && guest.isUcrt) return NULL;
        if (!locale) throw new ErrnoError('ENOENT');
        followLocale(guest, locales.of(LC_GLOBAL_LOCALE), locale);
        selection.replace(LC_GLOBAL_LOCALE, locale);
      }
      return strings.of(selection.nameOf(locale, categories), text);
    });

  const create = (locale: Locale): Pointer => {
    if (locales.objects.size > MOST_OBJECTS) throw new ErrnoError('ENOMEM');
    return selection.create(locale);
  };

  const createNamed = (text: GuestText) => (category: Int, name: Pointer) => {
    const categories = selection.categoriesOf(category);
    const locale =
      categories && name !== NULL && selection.changed(C_LOCALE, categories, text.read(name, LONGEST_LIST));
    return locale ? withErrno(guest, NULL, () => create(locale)) : NULL;
  };

  const duplocale = (handle: Pointer): Pointer => withErrno(guest, NULL, () => create(locales.of(handle)));
  const freelocale = (handle: Pointer): void => selection.free(handle);

  return {
    setlocale: select(guest.narrow),
    _wsetlocale: select(guest.wide),
    _create_locale: createNamed(guest.narrow),
    _wcreate_locale: createNamed(guest.wide),
    _get_current_locale: () => duplocale(NULL),
    duplocale,
    freelocale,
    _free_locale: freelocale,

    newlocale: (mask: Int, name: Pointer, base: Pointer) =>
      withErrno(guest, NULL, () => {
        const categories = selection.categoriesIn(mask);
        if (!categories || name === NULL) throw new ErrnoError('EINVAL');
        const start = base === NULL ? C_LOCALE : locales.of(base);
        const locale = selection.changed(start, categories, guest.narrow.read(name, LONGEST_LIST));
        if (!locale) throw new ErrnoError('ENOENT');
        if (base === NULL || base === LC_GLOBAL_LOCALE) return create(locale);
        selection.replace(base, locale);
        return base;
      }),

    uselocale(handle: Pointer) {
      const previous = locales.current;
      if (handle !== NULL) selection.use(handle);
      return previous;
    },

    getlocalename_l(category: Int, handle: Pointer) {
      const categories = selection.categoriesOf(category);
      return categories ? strings.of(selection.nameOf(locales.of(handle), categories), guest.narrow) : NULL;
    },

    // With one thread, its own locale and the global one are the same.
    _configthreadlocale: (setting: Int) =>
      withErrno(guest, -1, () => {
        const previous = threadSetting;
        if (setting === ENABLE_PER_THREAD_LOCALE || setting === DISABLE_PER_THREAD_LOCALE) threadSetting = setting;
        else if (setting !== 0 && setting !== -1) throw invalidParameter(guest, `${setting} is no per-thread setting`);
        return previous;
      }),
  };
}
