import type { Guest } from '../../runtime/host/guest.ts';
import { NULL, type Imports, type Int, type Pointer } from '../../runtime/host/imports.ts';
import { OptionScanner, type Variable } from './scanner.ts';

const COMMA = 0x2c;
const EQUALS = 0x3d;

export default function getoptImports(guest: Guest): Imports {
  const { memory, narrow } = guest;
  const variable = (name: Variable) => () => guest.use(OptionScanner).address(name);
  const scan =
    (isLongOnly: boolean) => (argc: Int, argv: Pointer, letters: Pointer, longOptions: Pointer, indexOut: Pointer) =>
      guest.use(OptionScanner).next({ argc, argv, letters, longOptions, indexOut, isLongOnly });

  function getsubopt(cursor: Pointer, names: Pointer, valueOut: Pointer): Int {
    const start = memory.i32(cursor);
    const rest = memory.bytes(start, narrow.length(start));
    if (rest.length === 0) return -1;
    const comma = rest.indexOf(COMMA);
    if (comma >= 0) rest[comma] = 0;
    memory.set32(cursor, start + (comma < 0 ? rest.length : comma + 1));
    const equals = memory.bytes(start, narrow.length(start)).indexOf(EQUALS);
    const name = narrow.read(start, equals < 0 ? Infinity : equals);
    for (let index = 0; memory.i32(names + 4 * index); index++) {
      if (narrow.read(memory.i32(names + 4 * index)) !== name) continue;
      memory.set32(valueOut, equals < 0 ? NULL : start + equals + 1);
      return index;
    }
    memory.set32(valueOut, start);
    return -1;
  }

  return {
    getopt: (argc: Int, argv: Pointer, letters: Pointer) => scan(false)(argc, argv, letters, NULL, NULL),
    getopt_long: scan(false),
    getopt_long_only: scan(true),
    getsubopt,
    __p_optarg: variable('optarg'),
    __p_optind: variable('optind'),
    __p_opterr: variable('opterr'),
    __p_optopt: variable('optopt'),
    __p_optreset: variable('optreset'),
  };
}
