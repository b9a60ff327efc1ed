import { setDiagnostics, type Diagnostic as Mark } from '@codemirror/lint';
import { EditorState } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import type { Diagnostic } from '../../toolchain/types.ts';
import { make } from './dom.ts';
import { EDITOR_SETUP } from './editor-setup.ts';
import { Tabs } from './tabs.ts';

export interface Source {
  name: string;
  text: string;
}

interface OpenSource {
  name: string;
  state: EditorState;
  errors: number;
}

/** Several files in one CodeMirror, each with its own cursor, history and marks. */
export class Editor {
  readonly element = make('div', { class: 'editor', part: 'editor' });
  readonly tabs = new Tabs('Source files', (name) => this.select(name));
  private readonly view: EditorView;
  private files: OpenSource[] = [];
  private current!: OpenSource;

  constructor(
    root: Document | ShadowRoot,
    private readonly onChange: () => void = () => {},
  ) {
    this.view = new EditorView({
      root,
      parent: this.element,
      dispatchTransactions: (transactions, view): void => {
        view.update(transactions);
        this.current.state = view.state;
        if (transactions.some(({ docChanged }) => docChanged)) onChange();
      },
    });
  }

  get sources(): Source[] {
    return this.files.map(({ name, state }) => ({ name, text: state.doc.toString() }));
  }

  set sources(sources: Source[]) {
    this.files = sources.map(open);
    this.select(sources[0].name);
  }

  get selected(): string {
    return this.current.name;
  }

  select(name: string): void {
    this.current = this.files.find((file) => file.name === name) ?? this.current;
    if (this.view.state !== this.current.state) this.view.setState(this.current.state);
    const tabs = this.files.map(({ name, errors }) => ({ name, badge: errors, isAlarming: true }));
    this.tabs.show(tabs, this.selected);
  }

  add(source: Source): void {
    this.files.push(open(source));
    this.changed(source.name);
  }

  renameSelected(name: string): void {
    this.current.name = name;
    this.changed(name);
  }

  removeSelected(): void {
    this.files = this.files.filter((file) => file !== this.current);
    this.changed(this.files[0].name);
  }

  mark(diagnostics: Diagnostic[]): void {
    for (const file of this.files) {
      const own = diagnostics.filter((diagnostic) => diagnostic.line && isIn(diagnostic, file.name));
      const marking = setDiagnostics(
        file.state,
        own.map((diagnostic) => markOf(diagnostic, file.state)),
      );
      if (file === this.current) this.view.dispatch(marking);
      else file.state = file.state.update(marking).state;
      file.errors = own.filter(({ severity }) => severity === 'error').length;
    }
    this.select(this.selected);
  }

  reveal(diagnostic: Diagnostic): void {
    const file = this.files.find(({ name }) => isIn(diagnostic, name));
    if (!file || !diagnostic.line) return;
    this.select(file.name);
    this.view.dispatch({ selection: { anchor: markOf(diagnostic, file.state).from }, scrollIntoView: true });
    this.focus();
  }

  focus(): void {
    this.view.focus();
  }

  private changed(selection: string): void {
    this.select(selection);
    this.onChange();
  }
}

function open({ name, text }: Source): OpenSource {
  const label = EditorView.contentAttributes.of({ 'aria-label': 'Source code. Press Escape, then Tab, to leave it.' });
  return { name, state: EditorState.create({ doc: text, extensions: [EDITOR_SETUP, label] }), errors: 0 };
}

function isIn({ file }: Diagnostic, name: string): boolean {
  return file?.replace(/^\.\//, '') === name;
}

function markOf({ severity, message, line = 1, column }: Diagnostic, state: EditorState): Mark {
  const { from, to, text } = state.doc.line(Math.min(line, state.doc.lines));
  const mark = { severity: severity === 'note' ? 'info' : severity, message } as const;
  if (!column) return { ...mark, from: from + text.length - text.trimStart().length, to };
  // Clang counts bytes.
  const at = from + new TextDecoder().decode(new TextEncoder().encode(text).subarray(0, column - 1)).length;
  return { ...mark, from: at, to: state.wordAt(at)?.to ?? Math.min(at + 1, to) };
}
