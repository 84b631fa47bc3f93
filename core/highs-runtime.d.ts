declare module 'highs/runtime' {
  /** The build gives the WebAssembly file, packed with gzip. */
  const bytes: Uint8Array<ArrayBuffer>;
  export default bytes;
}
