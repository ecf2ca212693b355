import fc from 'fast-check';

const SYNTAX = [
  ...'\'"\\^$&|;#@:=%{}[]<>*~- \t\r\n\0é',
  '\n\n',
  "'''",
  '{{',
  '}}',
  "$'",
  '\\x',
  '\\u',
  '__proto__',
];

/** `sample` with a few stretches replaced by what means something to a parser. */
export function damaged(sample: string): fc.Arbitrary<string> {
  const insertion = fc.array(fc.constantFrom(...SYNTAX), { maxLength: 3 });
  const edit = fc.tuple(fc.nat(sample.length), fc.nat(4), insertion);
  return fc
    .array(edit, { minLength: 1, maxLength: 4 })
    .map((edits) =>
      edits.reduce(
        (text, [at, cut, pieces]) => text.slice(0, at) + pieces.join('') + text.slice(at + cut),
        sample,
      ),
    );
}
