import { iconButton, make } from '../parts/dom.ts';
import type { Editor } from '../parts/editor.ts';
import { askFileName, confirmRemoval } from './dialogs.ts';

/** The editor, under its tabs and the buttons that add, rename and delete a file. */
export function sourcePane(editor: Editor): HTMLElement {
  const names = (): string[] => editor.sources.map(({ name }) => name);

  async function add(): Promise<void> {
    const name = await askFileName('New source file', `file${names().length + 1}.c`, names());
    if (!name) return;
    editor.add({ name, text: '' });
    editor.focus();
  }

  async function rename(): Promise<void> {
    const others = names().filter((name) => name !== editor.selected);
    const name = await askFileName(`Rename ${editor.selected}`, editor.selected, others);
    if (name) editor.renameSelected(name);
  }

  async function remove(): Promise<void> {
    if (await confirmRemoval(editor.selected)) editor.removeSelected();
  }

  const removal = iconButton('close', 'Delete this source file', remove);
  new MutationObserver(() => (removal.disabled = names().length === 1)).observe(editor.tabs.element, {
    childList: true,
  });
  const bar = make(
    'div',
    { class: 'bar' },
    editor.tabs.element,
    iconButton('add', 'Add a source file', add),
    make('div', { class: 'spacer' }),
    iconButton('rename', 'Rename this source file', rename),
    removal,
  );
  return make('section', { class: 'pane' }, bar, editor.element);
}
