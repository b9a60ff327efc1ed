import { make } from './dom.ts';

export interface Tab {
  name: string;
  /** A count beside the name. */
  badge?: number;
  isAlarming?: boolean;
}

/** A row of tabs, with the arrow keys that a tab list is expected to have. */
export class Tabs {
  readonly element: HTMLElement;

  constructor(
    label: string,
    private readonly select: (name: string) => void,
  ) {
    const keydown = (event: KeyboardEvent): void => this.step(event);
    this.element = make('div', { class: 'tabs', role: 'tablist', 'aria-label': label, keydown });
  }

  show(tabs: Tab[], selected: string): void {
    const hadFocus = this.element.matches(':focus-within');
    const buttons = tabs.map(({ name, badge, isAlarming }) =>
      make(
        'button',
        {
          type: 'button',
          role: 'tab',
          'aria-selected': `${name === selected}`,
          tabindex: name === selected ? '0' : '-1',
          click: () => this.select(name),
        },
        name,
        badge ? make('span', { class: isAlarming ? 'badge alarming' : 'badge' }, `${badge}`) : '',
      ),
    );
    this.element.replaceChildren(...buttons);
    if (hadFocus) buttons.find(({ tabIndex }) => tabIndex === 0)?.focus();
  }

  private step(event: KeyboardEvent): void {
    const buttons = [...this.element.children] as HTMLElement[];
    const at = buttons.indexOf(event.target as HTMLElement);
    const target = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 }[event.key];
    if (target === undefined) return;
    event.preventDefault();
    buttons.at(target % buttons.length)!.click();
  }
}
