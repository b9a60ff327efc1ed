import type { Guest } from '../../runtime/host/guest.ts';
import { NULL, type Imports, type Int, type Pointer } from '../../runtime/host/imports.ts';

export default function setlocaleImports({ narrow }: Guest): Imports {
  return {
    setlocale: (_category: Int, name: Pointer) =>
      name === NULL || narrow.read(name) === 'C' ? narrow.constant('C') : NULL,
  };
}
