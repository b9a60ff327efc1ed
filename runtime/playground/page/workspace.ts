import { EXAMPLES } from './examples.ts';
import { fromFragment, parse, serialize, toFragment, type Project } from './project.ts';
import { recall, remember } from './storage.ts';

/** The page, as far as keeping and sharing a project goes. */
export interface Desk {
  project: Project;
  notify(text: string, action?: [label: string, click: () => void]): void;
}

const [FIRST_EXAMPLE] = Object.values(EXAMPLES);
const SAVE_DELAY_MILLISECONDS = 300;
/** Browsers keep about five million characters. */
const MOST_SAVED_FILE_BYTES = 1_500_000;

/** Decides which project is on the desk, and sees to it that opening one never loses the user's own. */
export class Workspace {
  /** A shared project is only looked at, and the saved work stays as it is, until the user changes something. */
  private isVisiting = false;
  private saving?: ReturnType<typeof setTimeout>;

  constructor(private readonly desk: Desk) {}

  async open(): Promise<void> {
    this.openSaved();
    addEventListener('hashchange', () => this.openLink());
    addEventListener('pagehide', () => this.flush());
    await this.openLink();
  }

  changed(): void {
    if (this.isVisiting) this.setAside();
    this.saving ??= setTimeout(() => this.flush(), SAVE_DELAY_MILLISECONDS);
  }

  get isShared(): boolean {
    return this.isVisiting;
  }

  replace(project: Project): void {
    this.flush();
    const wasOwn = this.setAside();
    this.desk.project = project;
    this.save();
    if (wasOwn) this.desk.notify('What you had open is kept under Examples.', ['Go back', () => this.openEarlier()]);
  }

  openEarlier(): void {
    const project = this.read('earlier');
    if (project) this.replace(project);
  }

  async link(): Promise<string> {
    return new URL(await toFragment(this.desk.project), location.href).href;
  }

  private openSaved(): void {
    this.desk.project = FIRST_EXAMPLE;
    const project = this.read('work');
    if (project) this.desk.project = project;
    else this.isVisiting = recall('work') !== undefined;
  }

  private read(slot: 'work' | 'earlier'): Project | undefined {
    const text = recall(slot);
    try {
      return text === undefined ? undefined : parse(text);
    } catch (error) {
      this.desk.notify(`Your saved work cannot be opened: ${(error as Error).message}.`);
      return undefined;
    }
  }

  private async openLink(): Promise<void> {
    try {
      const project = await fromFragment(location.hash);
      if (!project) return;
      this.flush();
      this.desk.project = project;
      this.isVisiting = true;
      this.desk.notify('This is a shared program. It runs when you press Run.', ['Open my own', () => this.leave()]);
    } catch (error) {
      this.desk.notify(`This link cannot be opened: ${(error as Error).message}.`);
    }
  }

  private leave(): void {
    this.endVisit();
    this.openSaved();
  }

  private endVisit(): void {
    this.isVisiting = false;
    history.replaceState(null, '', location.pathname + location.search);
  }

  /** Makes way for other work. Tells whether there was anything of the user's own to keep. */
  private setAside(): boolean {
    this.endVisit();
    const text = recall('work');
    return text !== undefined && !isExample(text) && remember('earlier', text);
  }

  private flush(): void {
    if (this.saving !== undefined) this.save();
  }

  private save(): void {
    clearTimeout(this.saving);
    this.saving = undefined;
    const { project } = this.desk;
    const fileBytes = [...project.files.values()].reduce((sum, { length }) => sum + length, 0);
    if (fileBytes <= MOST_SAVED_FILE_BYTES && remember('work', serialize(project))) return;
    const hasSources = remember('work', serialize({ ...project, files: new Map() }));
    this.desk.notify(
      hasSources ? 'The program’s files are too large to survive a reload.' : 'This browser does not keep your work.',
    );
  }
}

function isExample(saved: string): boolean {
  return Object.values(EXAMPLES).some(({ sources }) => saved.includes(`"sources":${JSON.stringify(sources)}`));
}
