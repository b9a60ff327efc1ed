import { iconButton } from '../parts/dom.ts';
import { recall, remember } from './storage.ts';

/** The theme is the system's until this button is pressed. */
export function themeButton(): HTMLElement {
  const { style } = document.documentElement;
  style.colorScheme = recall('theme') ?? '';
  return iconButton('theme', 'Switch between light and dark', () => {
    const isDark = style.colorScheme
      ? style.colorScheme === 'dark'
      : matchMedia('(prefers-color-scheme: dark)').matches;
    style.colorScheme = isDark ? 'light' : 'dark';
    remember('theme', style.colorScheme);
  });
}
