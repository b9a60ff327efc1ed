import type { Guest } from '../../runtime/host/guest.ts';
import type { Pointer } from '../../runtime/host/imports.ts';

/** The library's global variables of four bytes. C reaches one through a function that gives its address. */
export class GlobalVariables {
  private readonly cells = new Map<string, Pointer>();

  constructor(private readonly guest: Guest) {}

  address(name: string, initial: () => number = () => 0): Pointer {
    let cell = this.cells.get(name);
    if (cell === undefined) {
      const value = initial();
      cell = this.guest.allocate(4);
      this.guest.memory.set32(cell, value);
      this.cells.set(name, cell);
    }
    return cell;
  }
}
