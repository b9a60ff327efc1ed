import { ByteReader, MalformedModule } from '../../wasm/reader.ts';
import { Opcode } from '../objects/code.ts';

export interface IndirectCall {
  /** In the content of the code section. */
  start: number;
  end: number;
  type: number;
}

const within = (code: number, first: number, last: number): boolean => code >= first && code <= last;

// prettier-ignore
const ONE_NUMBER = new Set([
  0x02, 0x03, 0x04, 0x06, 0x07, 0x08, 0x09, 0x0c, 0x0d, 0x10, 0x12, 0x18, 0x20, 0x21, 0x22, 0x23, 0x24, 0x25, 0x26,
  0x3f, 0x40, 0x41, 0x42, 0xd0, 0xd2,
]);

/** Walks every instruction of a code section. */
export function findIndirectCalls(code: Uint8Array): IndirectCall[] {
  const calls: IndirectCall[] = [];
  const reader = new ByteReader(code);
  for (let left = reader.unsigned(); left > 0; left--) {
    const bodyEnd = reader.unsigned() + reader.offset;
    reader.vector(() => skipNumbers(reader, 2));
    while (reader.offset < bodyEnd) {
      const start = reader.offset;
      const opcode = reader.byte();
      if (opcode === Opcode.CallIndirect) {
        const [type] = [reader.unsigned(), reader.unsigned()];
        calls.push({ start, end: reader.offset, type });
      } else {
        skipOperands(opcode, reader);
      }
    }
    if (reader.offset !== bodyEnd) throw new MalformedModule('it has an instruction that we cannot read');
  }
  return calls;
}

function skipNumbers(reader: ByteReader, count: number): void {
  for (let left = count; left > 0; left--) reader.unsigned();
}

function skipOperands(opcode: number, reader: ByteReader): void {
  const isLoadOrStore = within(opcode, 0x28, 0x3e);
  if (ONE_NUMBER.has(opcode)) reader.unsigned();
  else if (isLoadOrStore || opcode === 0x13) skipNumbers(reader, 2);
  else if (opcode === Opcode.BranchTable) skipNumbers(reader, reader.unsigned() + 1);
  else if (opcode === 0x1c) skipNumbers(reader, reader.unsigned());
  else if (opcode === 0x43 || opcode === 0x44) reader.take(opcode === 0x43 ? 4 : 8);
  else if (opcode === 0xfc) skipBulkOperands(reader.unsigned(), reader);
  else if (opcode === 0xfd) skipVectorOperands(reader.unsigned(), reader);
}

function skipBulkOperands(opcode: number, reader: ByteReader): void {
  const isTruncation = opcode < 8;
  if (!isTruncation) skipNumbers(reader, [8, 10, 12, 14].includes(opcode) ? 2 : 1);
}

function skipVectorOperands(opcode: number, reader: ByteReader): void {
  const hasAddress = opcode <= 11 || within(opcode, 84, 93);
  const hasLane = within(opcode, 21, 34) || within(opcode, 84, 91);
  if (hasAddress) skipNumbers(reader, 2);
  if (hasLane) reader.byte();
  if (opcode === 12 || opcode === 13) reader.take(16);
}
