import { PROFILES } from '../../host/abi.ts';
import type { RunResult } from '../../host/options.ts';
import { splitArguments } from '../parts/arguments.ts';
import { button, iconButton, make } from '../parts/dom.ts';
import { Editor } from '../parts/editor.ts';
import { Runner } from '../parts/runner.ts';
import { TerminalView } from '../parts/terminal.ts';
import { saveAs } from './dialogs.ts';
import { EXAMPLES } from './examples.ts';
import { FilesPanel } from './files-panel.ts';
import { Panels } from './panels.ts';
import type { Project } from './project.ts';
import { sourcePane } from './source-pane.ts';
import { recall } from './storage.ts';
import { themeButton } from './theme.ts';
import { Workspace, type Desk } from './workspace.ts';

const PROFILE_TITLES = { '': 'Automatic', ucrt: 'Windows (ucrt)', posix: 'POSIX' };
const READY = '\x1b[90mPress Run, or Ctrl+Enter.\nThe program reads what you type here.\x1b[0m\x1b[?25l';

/** The playground: it lays out the parts, and holds the project between them. */
export class Page implements Desk {
  readonly workspace = new Workspace(this);
  private readonly changed = (): void => {
    // The link on show no longer holds the project.
    if (this.notice.querySelector('input')) this.notice.hidden = true;
    this.workspace.changed();
  };
  private readonly editor = new Editor(document, this.changed);
  private readonly terminal = new TerminalView();
  private readonly files = new FilesPanel(() => (this.panels.select(), this.changed()));
  private readonly panels: Panels = new Panels(this.terminal.element, this.files, (place) => this.editor.reveal(place));
  private readonly examples = make('select', { 'aria-label': 'Examples', change: () => this.openExample() });
  private readonly profile = make('select', { change: this.changed });
  private readonly args = make('input', {
    type: 'text',
    class: 'arguments',
    'aria-label': 'Arguments',
    placeholder: 'Arguments',
    spellcheck: 'false',
    autocapitalize: 'off',
    input: this.changed,
  });
  private readonly check = make('input', { type: 'checkbox', change: this.changed });
  private readonly notice = make('div', { class: 'notice', role: 'alert', hidden: true });
  private readonly runner = new Runner(this.editor, this.terminal, {
    compileOptions: () => ({ profile: this.project.profile, flags: this.check.checked ? ['-g', '--check'] : ['-O2'] }),
    runOptions: () => ({
      args: splitArguments(this.args.value),
      files: Object.fromEntries(this.files.files),
      locale: navigator.language,
      env: { TZ: new Intl.DateTimeFormat().resolvedOptions().timeZone },
    }),
    onStart: () => this.panels.select('Terminal'),
    onBuilt: (module) => this.panels.showModule(module),
    onDiagnostics: (diagnostics) => this.panels.showProblems(diagnostics),
    onEnd: (result) => this.keepFiles(result),
  });

  constructor(body: HTMLElement) {
    this.profile.append(...Object.entries(PROFILE_TITLES).map(([value, title]) => new Option(title, value)));
    const checking = 'Stop at null pointers, overruns and undefined behaviour, and report leaks. Slower.';
    const header = make(
      'header',
      {},
      make('h1', {}, 'wasmcrt', make('span', {}, ' playground')),
      this.runner.button,
      this.examples,
      make(
        'div',
        { class: 'settings' },
        make('label', {}, make('span', {}, 'Profile'), this.profile),
        this.args,
        make('label', { title: checking }, this.check, 'Check'),
      ),
      make(
        'div',
        { class: 'actions' },
        button('share', 'Share', () => this.share()),
        button('download', 'Download .wasm', () => this.download()),
        themeButton(),
      ),
    );
    const keys = make('span', { class: 'keys' }, 'Ctrl+Enter runs · Ctrl+C stops · Ctrl+D ends the input');
    const main = make('main', {}, sourcePane(this.editor), this.panels.element);
    body.replaceChildren(header, this.notice, main, make('footer', {}, this.runner.status, keys));
    body.addEventListener('keydown', this.runner.onKey);
    this.examples.addEventListener('focus', () => this.listExamples());
    this.listExamples();
  }

  get project(): Project {
    return {
      sources: this.editor.sources,
      files: this.files.files,
      profile: PROFILES.find((profile) => profile === this.profile.value),
      args: this.args.value,
      check: this.check.checked,
    };
  }

  set project({ sources, files, profile, args, check }: Project) {
    this.runner.stop();
    this.editor.sources = sources;
    this.files.files = files;
    this.profile.value = profile ?? '';
    this.args.value = args;
    this.check.checked = check;
    this.notice.hidden = true;
    this.panels.showModule(undefined);
    this.panels.showProblems([]);
    this.terminal.clear();
    this.terminal.write(READY);
    this.runner.say('Ready', 'quiet');
  }

  notify(text: string, action?: [label: string, click: () => void]): void {
    this.showNotice(text, action ? make('button', { type: 'button', click: action[1] }, action[0]) : '');
  }

  private showNotice(text: string, control: HTMLElement | string): void {
    const dismiss = iconButton('close', 'Dismiss', () => (this.notice.hidden = true));
    this.notice.replaceChildren(make('span', {}, text), control, dismiss);
    this.notice.hidden = false;
  }

  private listExamples(): void {
    const titles = Object.keys(EXAMPLES).map((title) => new Option(title));
    const earlier = recall('earlier') ? [new Option('Your earlier work', 'earlier')] : [];
    this.examples.replaceChildren(new Option('Examples…', ''), ...titles, ...earlier);
  }

  private openExample(): void {
    const title = this.examples.value;
    if (title === 'earlier') this.workspace.openEarlier();
    else if (title) this.workspace.replace(EXAMPLES[title]);
  }

  private keepFiles({ files, failure }: RunResult): void {
    // A program that was stopped took its files with it.
    if (failure?.kind === 'stopped') return;
    this.files.files = new Map(Object.entries(files));
    this.panels.select();
    if (!this.workspace.isShared) this.changed();
  }

  private async share(): Promise<void> {
    const value = await this.workspace.link();
    const field = make('input', { type: 'text', readonly: true, value, 'aria-label': 'Share link' });
    const copying = navigator.clipboard?.writeText(value).then(() => true);
    const isCopied = await copying?.catch(() => false);
    this.showNotice(
      isCopied ? 'Link copied. It holds the whole project.' : 'This link holds the whole project.',
      field,
    );
    field.select();
  }

  private async download(): Promise<void> {
    const module = await this.runner.module();
    if (module) saveAs('program.wasm', module.wasm);
  }
}
