import { trap } from '../../runtime/host/ending.ts';
import type { Guest } from '../../runtime/host/guest.ts';
import type { Imports, Int, Pointer } from '../../runtime/host/imports.ts';
import { reportInvalidParameter } from './invalid-parameter.ts';

/** An AssemblyScript string: UTF-16, with its size in bytes just before it. */
function readCoreString({ memory }: Guest, at: Pointer): string {
  return new TextDecoder('utf-16le').decode(memory.bytes(at, memory.i32(at - 4)));
}

/** How the core reports a program's mistakes. */
export default function coreReportImports(guest: Guest): Imports {
  return {
    __host_invalid_parameter: (reason: Pointer, errno: Int, isConstraint: Int) =>
      reportInvalidParameter(guest, readCoreString(guest, reason), errno, isConstraint !== 0),
    __host_trap(message: Pointer) {
      throw trap(readCoreString(guest, message));
    },
  };
}
