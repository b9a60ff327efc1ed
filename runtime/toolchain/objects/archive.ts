// Archives in the format of GNU ar. Those of BSD ar are read too.
import { MalformedModule } from '../../wasm/reader.ts';
import { concat } from '../../wasm/sections.ts';
import { asBytes, asText } from '../workspace.ts';
import { WasmObject } from './object.ts';

export interface Member {
  name: string;
  content: Uint8Array;
}

const MAGIC = '!<arch>\n';
const HEADER_SIZE = 60;
const NAME_SIZE = 16;

export function isArchive(bytes: Uint8Array): boolean {
  return asText(bytes.subarray(0, MAGIC.length)) === MAGIC;
}

export function readArchive(bytes: Uint8Array): Member[] {
  if (!isArchive(bytes)) throw new MalformedModule('it is no archive');
  const members: Member[] = [];
  let longNames: Uint8Array = new Uint8Array();
  for (let at = MAGIC.length; at < bytes.length;) {
    const field = (start: number, end: number): string => asText(bytes.subarray(at + start, at + end)).trimEnd();
    const [label, size] = [field(0, NAME_SIZE), field(48, 58)];
    const end = at + HEADER_SIZE + Number(size);
    if (!/^\d+$/.test(size) || end > bytes.length) throw new MalformedModule('it is a damaged archive');
    let content = bytes.subarray(at + HEADER_SIZE, end);
    let name = label.replace(/\/$/, '');
    if (label === '//') {
      longNames = content;
    } else if (/^\/\d+$/.test(label)) {
      const start = Number(label.slice(1));
      name = asText(longNames.subarray(start, longNames.indexOf(0x0a, start) - 1));
    } else if (label.startsWith('#1/')) {
      name = asText(content.subarray(0, Number(label.slice(3)))).replaceAll('\0', '');
      content = content.subarray(Number(label.slice(3)));
    }
    if (!/^(\/?|\/SYM64|__\.SYMDEF.*)$/.test(name)) members.push({ name, content });
    at = end + (end % 2);
  }
  return members;
}

/** With an index of the symbols, and without dates, so that equal members give equal bytes. */
export function writeArchive(members: Member[]): Uint8Array {
  let longNames = '';
  const entries = members.map(({ name, content }) => {
    const isShort = asBytes(name).length < NAME_SIZE;
    const label = isShort ? `${name}/` : `/${asBytes(longNames).length}`;
    if (!isShort) longNames += `${name}/\n`;
    return entry(label, content);
  });
  const nameTable = longNames ? entry('//', asBytes(longNames)) : new Uint8Array();

  const symbols = members.map(({ content }) => definedNames(content));
  const count = symbols.flat().length;
  const names = asBytes(symbols.flatMap((list) => list.map((name) => `${name}\0`)).join(''));
  const numbers = new DataView(new ArrayBuffer(4 + 4 * count));
  const index = (): Uint8Array => entry('/', concat([new Uint8Array(numbers.buffer), names]));
  let offset = MAGIC.length + index().length + nameTable.length;
  let slot = 0;
  numbers.setUint32(0, count);
  symbols.forEach((list, member) => {
    list.forEach(() => numbers.setUint32(4 * ++slot, offset));
    offset += entries[member].length;
  });
  return concat([asBytes(MAGIC), index(), nameTable, ...entries]);
}

function definedNames(content: Uint8Array): string[] {
  try {
    return new WasmObject(content).definitions.map(({ name }) => name);
  } catch (error) {
    if (error instanceof MalformedModule) return [];
    throw error;
  }
}

function entry(label: string, content: Uint8Array): Uint8Array {
  const name = label + ' '.repeat(NAME_SIZE - asBytes(label).length);
  const fields = ['0'.padEnd(12), '0'.padEnd(6), '0'.padEnd(6), '644'.padEnd(8), String(content.length).padEnd(10)];
  return concat([asBytes(`${name}${fields.join('')}\`\n`), content, asBytes(content.length % 2 ? '\n' : '')]);
}
