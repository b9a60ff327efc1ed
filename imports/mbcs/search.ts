import type { Guest } from '../../runtime/host/guest.ts';
import { NULL, type Imports, type Pointer } from '../../runtime/host/imports.ts';
import { widthOf, type Charset } from './charset.ts';
import { multibyteFamily, requiring, type MultibyteFunction } from './family.ts';

/** The first character that is in a set, or that is not, or else the end of the string. */
function findBySet(charset: Charset, text: Pointer, set: Pointer, isMember: boolean): Pointer {
  const members = new Set<number>();
  charset.forEach(set, (code) => members.add(code));
  return charset.find(text, (code) => members.has(code) === isMember);
}

const span =
  (stopsAtMember: boolean): MultibyteFunction =>
  (charset, text, set) =>
    requiring(charset, [text, set], 0, () => findBySet(charset, text, set, stopsAtMember) - text);

const first =
  (isMember: boolean): MultibyteFunction =>
  (charset, text, set) =>
    requiring(charset, [text, set], NULL, () => unlessEnd(charset, findBySet(charset, text, set, isMember)));

function unlessEnd(charset: Charset, at: Pointer): Pointer {
  return charset.codeAt(at) === 0 ? NULL : at;
}

const findCharacter =
  (isLast: boolean): MultibyteFunction =>
  (charset, text, wanted) =>
    requiring(charset, [text], NULL, () => {
      if (wanted === 0) return text + charset.guest.narrow.length(text);
      // A plain `char` above 0x7f arrives negative.
      const sought = wanted < 0 && wanted >= -128 ? wanted & 0xff : wanted;
      let found = NULL;
      charset.find(text, (code, at) => {
        if (code === sought) found = at;
        return code === sought && !isLast;
      });
      return found;
    });

function findText(charset: Charset, text: Pointer, wanted: Pointer): Pointer {
  const { core } = charset.guest;
  let boundary = text;
  for (let match = core.strstr(text, wanted); match !== NULL; match = core.strstr(boundary, wanted)) {
    boundary = charset.find(boundary, (_, at) => at >= match);
    if (boundary === match) return match;
    if (boundary < match) break;
  }
  return NULL;
}

/** Gives the token, and where to go on. */
function nextToken(charset: Charset, text: Pointer, delimiters: Pointer): [token: Pointer, rest: Pointer] {
  const token = findBySet(charset, text, delimiters, false);
  const end = findBySet(charset, token, delimiters, true);
  const delimiter = charset.codeAt(end);
  if (delimiter === 0) return [token === end ? NULL : token, end];
  charset.guest.memory.bytes(end, widthOf(delimiter)).fill(0);
  return [token, end + widthOf(delimiter)];
}

export default function searchImports(guest: Guest): Imports {
  const { memory } = guest;
  let remainder = NULL;
  return multibyteFamily(guest, {
    _mbschr: findCharacter(false),
    _mbsrchr: findCharacter(true),
    _mbsspn: span(false),
    _mbscspn: span(true),
    _mbsspnp: first(false),
    _mbspbrk: first(true),
    _mbsstr: (charset, text, wanted) => requiring(charset, [text, wanted], NULL, () => findText(charset, text, wanted)),
    _mbstok: (charset, text, delimiters) =>
      requiring(charset, [delimiters], NULL, () => {
        if ((text || remainder) === NULL) return NULL;
        const [token, rest] = nextToken(charset, text || remainder, delimiters);
        remainder = rest;
        return token;
      }),
    _mbstok_s(charset, text, delimiters, context) {
      const start = text || (context && memory.i32(context));
      return requiring(charset, [start, delimiters, context], NULL, () => {
        const [token, rest] = nextToken(charset, start, delimiters);
        memory.set32(context, rest);
        return token;
      });
    },
  });
}
