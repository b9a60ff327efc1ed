import { make } from '../parts/dom.ts';

/** Resolves to whether the action was chosen. */
function showDialog(title: string, action: string, ...content: HTMLElement[]): Promise<boolean> {
  const cancel = make('button', { type: 'button', click: () => dialog.close() }, 'Cancel');
  const accept = make('button', { class: 'primary', value: 'accepted' }, action);
  const form = make(
    'form',
    { method: 'dialog' },
    make('h2', {}, title),
    ...content,
    make('footer', {}, cancel, accept),
  );
  const dialog: HTMLDialogElement = document.body.appendChild(make('dialog', { 'aria-label': title }, form));
  dialog.showModal();
  return new Promise((resolve) => {
    dialog.addEventListener('close', () => {
      dialog.remove();
      resolve(dialog.returnValue === accept.value);
    });
  });
}

export function confirmRemoval(name: string): Promise<boolean> {
  return showDialog(`Delete ${name}?`, 'Delete');
}

export async function askFileName(title: string, value: string, taken: string[]): Promise<string | undefined> {
  const field = make('input', { type: 'text', value, required: true, spellcheck: 'false', 'aria-label': 'File name' });
  const validate = (): void => field.setCustomValidity(objectionTo(field.value.trim(), taken));
  field.addEventListener('input', validate);
  validate();
  const answer = showDialog(title, 'OK', field);
  field.setSelectionRange(0, value.lastIndexOf('.'));
  return (await answer) ? field.value.trim() : undefined;
}

function objectionTo(name: string, taken: string[]): string {
  if (taken.includes(name)) return 'There is a file of this name already.';
  const isPlain = name.split('/').every((part) => /^[^\\:-][^\\:]*$/.test(part) && !/^\.\.?$/.test(part));
  return isPlain ? '' : 'Give a name such as list.c or data/scores.txt.';
}

export function saveAs(name: string, bytes: Uint8Array): void {
  const KEPT_MILLISECONDS = 60_000;
  const href = URL.createObjectURL(new Blob([bytes as BlobPart], { type: 'application/octet-stream' }));
  make('a', { href, download: name.replace(/.*\//, '') }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEPT_MILLISECONDS);
}
