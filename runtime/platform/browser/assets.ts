/** The files that a page loads on demand, by name. A bundler may have renamed and moved them. */
export class Assets {
  private readonly fetched = new Map<string, Uint8Array>();

  constructor(readonly urls: Record<string, string>) {}

  readonly read = async (name: string): Promise<Uint8Array> => {
    if (!this.fetched.has(name)) this.fetched.set(name, new Uint8Array(await (await this.request(name)).arrayBuffer()));
    return this.fetched.get(name)!;
  };

  /** For a C function that cannot wait. */
  readonly readNow = (name: string): Uint8Array => {
    if (this.fetched.has(name)) return this.fetched.get(name)!;
    const request = new XMLHttpRequest();
    request.open('GET', this.urls[name], false);
    // A page may block only for text, and this encoding keeps each byte in the low half of a character.
    request.overrideMimeType('text/plain; charset=x-user-defined');
    request.send();
    if (request.status !== 200 || isPage(request.getResponseHeader('content-type')))
      throw missingAsset(this.urls[name]);
    const bytes = Uint8Array.from(request.responseText, (character) => character.charCodeAt(0));
    this.fetched.set(name, bytes);
    return bytes;
  };

  async request(name: string): Promise<Response> {
    const response = await fetch(this.urls[name]).catch(() => undefined);
    if (!response?.ok || isPage(response.headers.get('content-type'))) throw missingAsset(this.urls[name]);
    return response;
  }
}

/** Many hosts answer a request for a missing file with their index page. */
function isPage(contentType: string | null): boolean {
  return contentType?.startsWith('text/html') ?? false;
}

export function missingAsset(url: string): Error {
  return new Error(`Cannot load ${url}. Check the connection, and that the folder wasmcrt-assets is served.`);
}
