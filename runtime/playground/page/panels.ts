import type { CompiledModule, Diagnostic } from '../../toolchain/types.ts';
import { readModule } from '../../wasm/module.ts';
import { make } from '../parts/dom.ts';
import { Tabs } from '../parts/tabs.ts';
import { sizeOf, type FilesPanel } from './files-panel.ts';

type PanelName = 'Terminal' | 'Problems' | 'Files' | 'Imports';

/** The side of the page that shows what came of the sources. */
export class Panels {
  readonly element: HTMLElement;
  private readonly tabs = new Tabs('Results', (name) => this.select(name as PanelName));
  private readonly panels: Record<PanelName, HTMLElement>;
  private selected: PanelName = 'Terminal';
  private problems: Diagnostic[] = [];

  constructor(
    terminal: HTMLElement,
    private readonly files: FilesPanel,
    private readonly reveal: (diagnostic: Diagnostic) => void,
  ) {
    const scrolling = (): HTMLElement => make('div', { class: 'scrolling', tabindex: '0' });
    this.panels = { Terminal: terminal, Problems: scrolling(), Files: files.element, Imports: scrolling() };
    for (const [ariaLabel, panel] of Object.entries(this.panels)) Object.assign(panel, { role: 'tabpanel', ariaLabel });
    const bar = make('div', { class: 'bar' }, this.tabs.element);
    this.element = make('section', { class: 'pane results' }, bar, ...Object.values(this.panels));
    this.showModule(undefined);
    this.showProblems([]);
  }

  select(selected = this.selected): void {
    this.selected = selected;
    for (const [name, panel] of Object.entries(this.panels)) panel.hidden = name !== selected;
    const isAlarming = this.problems.some(({ severity }) => severity === 'error');
    const problems = { name: 'Problems', badge: this.problems.length, isAlarming };
    const files = { name: 'Files', badge: this.files.files.size };
    this.tabs.show([{ name: 'Terminal' }, problems, files, { name: 'Imports' }], selected);
  }

  showProblems(diagnostics: Diagnostic[]): void {
    this.problems = diagnostics.filter(({ severity }) => severity !== 'note');
    const rows = diagnostics.map((diagnostic) => {
      const { severity, message, file, line } = diagnostic;
      const place = make('small', {}, [file, line].filter(Boolean).join(':'));
      const parts = [make('b', { class: severity }, severity), make('span', {}, message), place];
      return make('li', {}, make('button', { class: 'row', click: () => this.reveal(diagnostic) }, ...parts));
    });
    this.panels.Problems.replaceChildren(
      rows.length > 0 ? make('ul', { class: 'rows' }, ...rows) : hint('Errors and warnings appear here.'),
    );
    this.select();
  }

  showModule(module: CompiledModule | undefined): void {
    if (!module) return this.panels.Imports.replaceChildren(hint('Run the program to see which functions it imports.'));
    const { imports, types } = readModule(module.wasm);
    const rows = imports.flatMap((entry) => {
      if (entry.kind !== 'function') return [];
      const { parameters, results } = types[entry.type];
      const type = `(${parameters.join(', ')})${results.length > 0 ? ` → ${results.join(', ')}` : ''}`;
      return make('tr', {}, make('th', { scope: 'row' }, entry.name), make('td', {}, type));
    });
    const summary = `The module is ${sizeOf(module.wasm.length)}, for the ${module.profile} profile. It holds no C library,`;
    const imported = rows.length === 1 ? 'one function' : `${rows.length} functions`;
    this.panels.Imports.replaceChildren(hint(`${summary} and imports ${imported}.`), make('table', {}, ...rows));
  }
}

function hint(text: string): HTMLElement {
  return make('p', { class: 'hint' }, text);
}
