// The entry point `wasmcrt/element`: importing it defines <wasmcrt-example>.
import type { Profile } from '../host/abi.ts';
import type { RunResult } from '../host/options.ts';
import elementStyles from './element.css';
import { splitArguments } from './parts/arguments.ts';
import { iconButton, make } from './parts/dom.ts';
import { Editor, type Source } from './parts/editor.ts';
import { Runner } from './parts/runner.ts';
import { styleSheetWith } from './parts/styles.ts';
import { TerminalView } from './parts/terminal.ts';

const TAG = 'wasmcrt-example';
const STYLES = styleSheetWith(elementStyles);

/** An editable, runnable C example. It fires `exit`, with the run's result as the detail, when its program ends. */
export class ExampleElement extends HTMLElement {
  #runner?: Runner;

  connectedCallback(): void {
    // While the page is being parsed, the snippet may not be there yet.
    if (document.readyState === 'loading') document.addEventListener('DOMContentLoaded', () => this.#setUp());
    else queueMicrotask(() => this.#setUp());
  }

  disconnectedCallback(): void {
    this.#runner?.stop();
  }

  /** As the Run button. Gives undefined if the sources do not compile. */
  run(): Promise<RunResult | undefined> {
    return this.#setUp().start();
  }

  stop(): void {
    this.#runner?.stop();
  }

  #setUp(): Runner {
    if (this.#runner) return this.#runner;
    const root = this.attachShadow({ mode: 'open' });
    const editor = new Editor(root);
    const terminal = new TerminalView();
    const wordsOf = (attribute: string): string[] => splitArguments(this.getAttribute(attribute) ?? '');
    const runner = new Runner(editor, terminal, {
      compileOptions: () => ({ profile: wordsOf('profile')[0] as Profile | undefined, flags: wordsOf('flags') }),
      runOptions: () => ({ args: wordsOf('args') }),
      onStart: () => (terminal.element.hidden = false),
      onEnd: (detail) => this.dispatchEvent(new CustomEvent('exit', { detail, bubbles: true })),
    });
    const reset = (): void => {
      runner.stop();
      editor.sources = sourcesIn(this);
      terminal.element.hidden = true;
    };
    reset();
    const controls = [runner.status, iconButton('reset', 'Restore the example', reset), runner.button];
    const bar = make('div', { class: 'bar' }, editor.tabs.element, make('div', { class: 'spacer' }), ...controls);
    root.adoptedStyleSheets = [STYLES, ...root.adoptedStyleSheets];
    root.append(make('div', { keydown: runner.onKey }, bar, editor.element, terminal.element));
    return (this.#runner = runner);
  }
}

/** Each `<script>` or `<pre>` inside is a file. Without any, the element's own text is. */
function sourcesIn(element: HTMLElement): Source[] {
  const holders = [...element.querySelectorAll<HTMLElement>('script, pre')];
  return (holders.length > 0 ? holders : [element]).map((holder, index) => ({
    name: holder.dataset.name ?? (index === 0 ? 'main.c' : `file${index + 1}.c`),
    text: withoutMargin(holder.textContent ?? ''),
  }));
}

/** Removes the indentation that belongs to the HTML around a snippet. */
function withoutMargin(text: string): string {
  const body = text.replace(/^\s*\n/, '').trimEnd();
  const margin = (body.match(/^[ \t]*(?=\S)/gm) ?? []).reduce((least, { length }) => Math.min(least, length), 999);
  return body.replace(new RegExp(`^[ \\t]{0,${margin}}`, 'gm'), '');
}

declare global {
  interface HTMLElementTagNameMap {
    [TAG]: ExampleElement;
  }
}

if (!customElements.get(TAG)) customElements.define(TAG, ExampleElement);
