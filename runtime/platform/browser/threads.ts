import { ASSET_URLS } from 'wasmcrt:asset-urls';
import { missingAsset } from './assets.ts';

/** The first message to a Worker. A port comes with it. */
export interface Opening {
  entry: 'run.js' | 'compile.js';
  urls: Record<string, string>;
}

/** What an entry chunk exports, as `serve`. */
export type Serve = (port: MessagePort, urls: Opening['urls']) => void;

export function assetUrls(): Opening['urls'] {
  return Object.fromEntries(Object.entries(ASSET_URLS).map(([name, url]) => [name, url.href]));
}

/** A Worker, and a port to it. Unlike the Worker's own port, this one still delivers what was sent before its end. */
export class BrowserThread {
  readonly port: MessagePort;
  /** Called when the Worker cannot start, or dies. */
  onError?: (error: Error) => void;
  private readonly worker: Worker;

  constructor(entry: Opening['entry']) {
    const urls = assetUrls();
    const { port1, port2 } = new MessageChannel();
    this.port = port1;
    this.worker = new Worker(sameOrigin(urls['loader.js']), { type: 'module', name: 'wasmcrt' });
    this.worker.onmessage = ({ data }): void => this.onError?.(new Error(data));
    this.worker.onerror = ({ message }): void =>
      this.onError?.(message ? new Error(message) : missingAsset(urls['loader.js']));
    this.worker.postMessage({ entry, urls } satisfies Opening, [port2]);
  }

  async terminate(): Promise<void> {
    const LAST_MESSAGES_MILLISECONDS = 10;
    this.worker.terminate();
    await new Promise((resolve) => setTimeout(resolve, LAST_MESSAGES_MILLISECONDS));
    this.port.close();
  }
}

let foreignLoader: string | undefined;

/** A Worker's script must be of the page's origin, but may import from another. */
function sameOrigin(url: string): string {
  if (new URL(url).origin === origin) return url;
  const script = new Blob([`import ${JSON.stringify(url)};`], { type: 'text/javascript' });
  return (foreignLoader ??= URL.createObjectURL(script));
}
