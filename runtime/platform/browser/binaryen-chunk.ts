import { Assets } from './assets.ts';
import { download } from './download.ts';

/** What `import 'binaryen'` comes to in a Worker. */
export async function loadBinaryen(urls: Record<string, string>): Promise<unknown> {
  const source = await new Response(await download(new Assets(urls), 'binaryen.js.bin')).arrayBuffer();
  const url = URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));
  try {
    return (await import(url)).default;
  } finally {
    URL.revokeObjectURL(url);
  }
}
