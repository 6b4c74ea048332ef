import fc from 'fast-check';

/** The text with a few stretches cut out, repeated or replaced by one of `pieces`. */
export const mangled = (text: string, pieces: readonly string[]) =>
  fc
    .array(fc.tuple(fc.nat(), fc.nat(40), fc.option(fc.constantFrom('', ...pieces))), {
      minLength: 1,
      maxLength: 3,
    })
    .map((cuts) =>
      cuts.reduce((each, [place, length, piece]) => {
        const at = place % (each.length + 1);
        return each.slice(0, at) + (piece ?? each.slice(at, at + length).repeat(2)) + each.slice(at + length);
      }, text),
    );
