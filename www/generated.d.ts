/** Texts that scripts/lib/bundle.js makes: the packed wasm, the worker's script and so on. */
declare module '#text/*' {
  const text: string;
  export default text;
}
