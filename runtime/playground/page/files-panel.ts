import { toBytes } from '../../host/output.ts';
import { button, iconButton, make } from '../parts/dom.ts';
import { askFileName, confirmRemoval, saveAs } from './dialogs.ts';

const LARGEST_EDITED = 1 << 20;
const DUMPED_BYTES = 4096;
const MOST_LISTED = 1000;

/** The program's working directory: what it will find there, and what it has left. */
export class FilesPanel {
  readonly element: HTMLElement;
  private readonly list = make('ul', { class: 'rows' });
  private readonly content = make('textarea', { spellcheck: 'false', wrap: 'off', input: () => this.edited() });
  private readonly hint = make('p', { class: 'hint' }, 'Files that you add or the program writes appear here.');
  private readonly picker = make('input', { type: 'file', multiple: true, hidden: true, change: () => this.upload() });
  private stored = new Map<string, Uint8Array>();
  private selected = '';

  constructor(private readonly onChange: () => void) {
    const actions = [
      button('add', 'New file', () => this.create()),
      button('upload', 'Upload', () => this.picker.click()),
    ];
    const bar = make('div', { class: 'actions' }, ...actions, this.picker);
    this.element = make('div', { class: 'files' }, bar, this.hint, this.list, this.content);
  }

  get files(): Map<string, Uint8Array> {
    return this.stored;
  }

  set files(files: Map<string, Uint8Array>) {
    this.stored = new Map(files);
    this.select(this.selected);
  }

  private select(name: string): void {
    this.selected = this.stored.has(name) ? name : ([...this.stored.keys()][0] ?? '');
    const bytes = this.stored.get(this.selected);
    this.hint.hidden = !!bytes;
    this.content.hidden = !bytes;
    const text = bytes && asText(bytes);
    this.content.readOnly = text === undefined;
    this.content.value = text ?? hexDump(bytes?.subarray(0, DUMPED_BYTES) ?? new Uint8Array());
    this.content.ariaLabel = `Contents of ${this.selected}`;
    this.showList();
  }

  private showList(): void {
    const hadFocus = this.list.matches(':focus-within');
    const rows = [...this.stored].slice(0, MOST_LISTED).map(([name, bytes]) => {
      const choice = { class: 'row', 'aria-current': `${name === this.selected}`, click: () => this.select(name) };
      return make(
        'li',
        {},
        make('button', choice, make('code', {}, name), make('small', {}, sizeOf(bytes.length))),
        iconButton('download', `Download ${name}`, () => saveAs(name, bytes)),
        iconButton('close', `Delete ${name}`, () => this.remove(name)),
      );
    });
    this.list.replaceChildren(...rows);
    if (hadFocus) this.list.querySelector<HTMLElement>('[aria-current=true]')?.focus();
  }

  private put(name: string, bytes: Uint8Array): void {
    this.stored.set(name, bytes);
    this.select(name);
    this.onChange();
  }

  private async create(): Promise<void> {
    const name = await askFileName('New file for the program', 'input.txt', [...this.stored.keys()]);
    if (!name) return;
    this.put(name, new Uint8Array());
    this.content.focus();
  }

  private async upload(): Promise<void> {
    for (const file of [...this.picker.files!]) this.put(file.name, new Uint8Array(await file.arrayBuffer()));
    this.picker.value = '';
  }

  private async remove(name: string): Promise<void> {
    if (!(await confirmRemoval(name))) return;
    this.stored.delete(name);
    this.select(this.selected);
    this.onChange();
  }

  private edited(): void {
    this.stored.set(this.selected, toBytes(this.content.value));
    this.showList();
    this.onChange();
  }
}

export function sizeOf(bytes: number): string {
  if (bytes < 1000) return `${bytes} B`;
  return bytes < 1e6 ? `${(bytes / 1e3).toFixed(1)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}

function asText(bytes: Uint8Array): string | undefined {
  if (bytes.length > LARGEST_EDITED || bytes.includes(0)) return undefined;
  try {
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

function hexDump(bytes: Uint8Array): string {
  const ROW = 16;
  const hex = (value: number, digits: number): string => value.toString(16).padStart(digits, '0');
  const rows = Array.from({ length: Math.ceil(bytes.length / ROW) }, (_, index) => {
    const row = [...bytes.subarray(index * ROW, (index + 1) * ROW)];
    const digits = row.map((byte) => hex(byte, 2)).join(' ');
    const letters = String.fromCharCode(...row).replace(/[^ -~]/g, '.');
    return `${hex(index * ROW, 4)}  ${digits.padEnd(3 * ROW)} ${letters}`;
  });
  return rows.join('\n');
}
