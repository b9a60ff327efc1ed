// The script of every Worker. The rest of its code comes in chunks.
import { chunkLinker } from './chunks.ts';
import type { Opening, Serve } from './threads.ts';

onmessage = async ({ data: { entry, urls }, ports: [port] }: MessageEvent<Opening>): Promise<void> => {
  try {
    ((await chunkLinker(urls)(entry)).serve as Serve)(port, urls);
  } catch (error) {
    postMessage((error as Error).message);
  }
};
