import { readModule, type ModuleOutline } from '../wasm/module.ts';
import { ByteReader } from '../wasm/reader.ts';

export const RELOCATION_SECTION = 'wasmcrt.relocations';
const ADDRESS_LENGTH = 5;

/** The core as it is shipped: its static data can be placed at any address. */
export class CoreImage {
  readonly outline: ModuleOutline;
  readonly dataPages: number;
  private readonly builtBase: number;
  private readonly distances: Uint8Array;

  constructor(private readonly wasm: Uint8Array) {
    this.outline = readModule(wasm);
    const table = new ByteReader(this.outline.sections.find(({ name }) => name === RELOCATION_SECTION)!.content);
    this.builtBase = table.unsigned();
    this.dataPages = table.unsigned();
    this.distances = table.rest();
  }

  placedAt(base: number): Uint8Array<ArrayBuffer> {
    const placed = new Uint8Array(this.wasm);
    if (base === this.builtBase) return placed;
    const [reader, table] = [new ByteReader(this.wasm), new ByteReader(this.distances)];
    let at = 0;
    for (const distance of table.vector(() => table.unsigned())) {
      reader.offset = at += distance;
      const address = reader.unsigned() - this.builtBase + base;
      // Padded to its old length, so that nothing moves.
      for (let index = 0; index < ADDRESS_LENGTH; index++) {
        placed[at + index] = ((address >>> (7 * index)) & 127) | (index < ADDRESS_LENGTH - 1 ? 128 : 0);
      }
    }
    return placed;
  }
}
