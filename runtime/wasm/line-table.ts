// The line-number programs of DWARF 2 to 5, which map places in the code section to lines of source.
import { ByteReader, MalformedModule } from './reader.ts';
import { SectionId, type Section } from './sections.ts';

export interface SourceLine {
  file: string;
  line: number;
}

interface Span extends SourceLine {
  start: number;
  end: number;
}

interface Header {
  lineBase: number;
  lineRange: number;
  /** How many operands each standard opcode has, from opcode 1 on. */
  operandCounts: Uint8Array;
  files: string[];
}

const Opcode = { extended: 0, copy: 1, advancePc: 2, advanceLine: 3, setFile: 4, constAddPc: 8, fixedAdvancePc: 9 };
const Extended = { endSequence: 1, setAddress: 2 };
const Form = { string: 0x08, unsigned: 0x0f, data16: 0x1e, lineString: 0x1f };
const Content = { path: 1, directory: 2 };

export class LineTable {
  private readonly spans: Span[] = [];
  private readonly codeOffset: number;
  private readonly strings: Uint8Array;

  constructor(sections: Section[]) {
    const named = (name: string): Uint8Array =>
      sections.find((section) => section.name === name)?.content ?? new Uint8Array();
    this.codeOffset = sections.find(({ id }) => id === SectionId.Code)?.offset ?? 0;
    this.strings = named('.debug_line_str');
    try {
      for (const reader = new ByteReader(named('.debug_line')); !reader.atEnd;) {
        const unit = new ByteReader(reader.take(fixed(reader, 4)));
        this.runProgram(unit, this.readHeader(unit));
      }
    } catch (error) {
      // A damaged table only costs the line numbers.
      if (!(error instanceof MalformedModule)) throw error;
    }
  }

  /** The offset counts from the start of the module, as in a stack trace. */
  find(offset: number): SourceLine | undefined {
    const address = offset - this.codeOffset;
    return this.spans.find(({ start, end }) => start <= address && address < end);
  }

  private readHeader(unit: ByteReader): Header {
    const version = fixed(unit, 2);
    if (version >= 5) unit.take(2);
    const header = new ByteReader(unit.take(fixed(unit, 4)));
    header.take(version >= 4 ? 3 : 2);
    const lineBase = (header.byte() << 24) >> 24;
    const lineRange = header.byte();
    const operandCounts = header.take(Math.max(header.byte() - 1, 0));
    return { lineBase, lineRange, operandCounts, files: version >= 5 ? this.readFiles(header) : readOldFiles(header) };
  }

  private readFiles(header: ByteReader): string[] {
    const readEntries = (): Record<number, string | number>[] => {
      const layout = Array.from({ length: header.byte() }, () => [header.unsigned(), header.unsigned()]);
      if (layout.length === 0) throw new MalformedModule('a line table has empty entries');
      return header.vector(() =>
        Object.fromEntries(layout.map(([content, form]) => [content, this.readValue(header, form)])),
      );
    };
    // The first directory is the compiler's working directory.
    const directories = readEntries().map((entry, index) => (index > 0 ? `${entry[Content.path]}` : ''));
    return readEntries().map((entry) =>
      joinPath(directories[Number(entry[Content.directory])], `${entry[Content.path]}`),
    );
  }

  private readValue(from: ByteReader, form: number): string | number {
    if (form === Form.string) return terminated(from);
    if (form === Form.lineString) return terminated(new ByteReader(this.strings, fixed(from, 4)));
    if (form === Form.unsigned) return from.unsigned();
    if (form === Form.data16) return from.take(16).length;
    throw new MalformedModule('a line table has an unknown form');
  }

  private runProgram(program: ByteReader, { lineBase, lineRange, operandCounts, files }: Header): void {
    let [address, file, line] = [0, 1, 1];
    let open: Span | undefined;
    const closeSpan = (): void => {
      if (open && open.line > 0) this.spans.push({ ...open, end: address });
      open = undefined;
    };
    const addRow = (): void => {
      closeSpan();
      open = { start: address, end: address, file: files[file] ?? '?', line };
    };
    const firstSpecial = operandCounts.length + 1;
    while (!program.atEnd) {
      const opcode = program.byte();
      if (opcode >= firstSpecial) {
        address += Math.floor((opcode - firstSpecial) / lineRange);
        line += lineBase + ((opcode - firstSpecial) % lineRange);
        addRow();
      } else if (opcode === Opcode.extended) {
        const body = new ByteReader(program.take(program.unsigned()));
        const extended = body.byte();
        if (extended === Extended.setAddress) address = fixed(body, 4);
        if (extended !== Extended.endSequence) continue;
        closeSpan();
        [address, file, line] = [0, 1, 1];
      } else if (opcode === Opcode.copy) addRow();
      else if (opcode === Opcode.advancePc) address += program.unsigned();
      else if (opcode === Opcode.advanceLine) line += program.signed();
      else if (opcode === Opcode.setFile) file = program.unsigned();
      else if (opcode === Opcode.constAddPc) address += Math.floor((255 - firstSpecial) / lineRange);
      else if (opcode === Opcode.fixedAdvancePc) address += fixed(program, 2);
      else for (let left = operandCounts[opcode - 1]; left > 0; left--) program.unsigned();
    }
  }
}

/** Before DWARF 5, directories and files count from 1, and each list ends with an empty name. */
function readOldFiles(header: ByteReader): string[] {
  const [directories, files] = [[''], ['']];
  for (let name; (name = terminated(header));) directories.push(name);
  for (let name; (name = terminated(header));) {
    const [directory] = [header.unsigned(), header.unsigned(), header.unsigned()];
    files.push(joinPath(directories[directory], name));
  }
  return files;
}

function joinPath(directory: string | undefined, name: string): string {
  return directory && directory !== '.' && !name.startsWith('/') ? `${directory}/${name}` : name;
}

function fixed(from: ByteReader, length: number): number {
  return from.take(length).reduceRight((value, byte) => value * 256 + byte, 0);
}

function terminated(from: ByteReader): string {
  const end = from.bytes.indexOf(0, from.offset);
  if (end < 0) throw new MalformedModule('a string has no end');
  return new TextDecoder().decode(from.take(end + 1 - from.offset).subarray(0, -1));
}
