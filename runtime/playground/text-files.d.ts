// The build imports these as their text.
declare module '*.css' {
  const text: string;
  export default text;
}

declare module '*.c' {
  const text: string;
  export default text;
}
