// The build reads the chosen profile's file in place of this one, which serves editors.
export * from './posix';
