/** Made by scripts/build/browser.ts. */
declare module 'wasmcrt:asset-urls' {
  /** Each address is a literal `new URL(…, import.meta.url)`, which a bundler copies the file for and rewrites. */
  export const ASSET_URLS: Record<string, URL>;
}

/** Made by scripts/build/browser-families.ts. */
declare module 'wasmcrt:other-families' {
  export const OTHER_FAMILIES: import('../../host/imports.ts').Family[];
}
