/** A source file's text. The build and the test runner both provide it. */
declare module "*?raw" {
  const text: string;
  export default text;
}
