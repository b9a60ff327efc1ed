export * from './narrow';
export * from './wide';
