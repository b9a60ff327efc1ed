import type { Guest } from '../../runtime/host/guest.ts';
import { NULL, type Imports, type Pointer } from '../../runtime/host/imports.ts';

const SPECIFICATION = /%[-+ #0']*(\*|\d*)(?:\.(\*|\d*))?(hh|h|ll|l|[jztqL]|)([^]?)/g;

/** A name for the type that a conversion takes, or undefined if it is not a valid one. */
function typeOf(length: string, conversion: string): string | undefined {
  const size = length === 'q' ? 'll' : length;
  if (/[diouxX]/.test(conversion) && size !== 'L') return `${size.replaceAll('h', '')} int`;
  if (conversion === 'n' && size !== 'L') return `${size} count`;
  if (/[aefg]/i.test(conversion) && /^[lL]?$/.test(size)) return size === 'L' ? 'long double' : 'double';
  if (conversion === 'c' && size === '') return ' int';
  if (/[cs]/.test(conversion) && /^l?$/.test(size)) return size + conversion;
  if (/[CS]/.test(conversion) && size === '') return `l${conversion.toLowerCase()}`;
  return conversion === 'p' && size === '' ? 'pointer' : undefined;
}

function* argumentTypes(format: string): Generator<string | undefined> {
  for (const [whole, width, precision, length, conversion] of format.matchAll(SPECIFICATION)) {
    if (whole === '%%') continue;
    if (width === '*') yield 'width';
    if (precision === '*') yield 'precision';
    yield typeOf(length, conversion);
  }
}

export default function formatCheckImports(guest: Guest): Imports {
  return {
    /** The suspect format, if the arguments of the trusted one would serve it too. */
    fmtcheck(suspect: Pointer, trusted: Pointer) {
      if (suspect === NULL) return trusted;
      const expected = argumentTypes(guest.narrow.read(trusted));
      for (const type of argumentTypes(guest.narrow.read(suspect))) {
        if (type === undefined || type !== expected.next().value) return trusted;
      }
      return suspect;
    },
  };
}
