import fc from 'fast-check';

const PIECES = [
  ...':{}|#\\()[]"$@%=<>-.,!?; \t\r\n\u00a0\u3000。！',
  ...[
    'Mara',
    'mara',
    'Player',
    '(sad)',
    '[2]',
    '[1.5]',
    ': ',
    ' #if ',
    ' #else',
    ' #once',
    ' #first',
    ' #x2',
  ],
  ...[
    ' #set $a',
    ' #note ',
    '{if $a: ',
    '{shuffle: ',
    '{loop g: ',
    '{cap: ',
    '{30%: ',
    '{$a}',
    '{@p}',
    '{" "}',
  ],
  ...[
    '[br]',
    '[b]',
    '[/b]',
    '[lb]',
    ' and ',
    'not ',
    'has Key',
    ' == ',
    'word',
    'é',
    'ß',
    '🦀',
    '𠮷',
    'שלום',
    '\u202b',
  ],
];

/** Strings that are dense with everything that means something to the markup. */
export const awkwardText = fc
  .array(fc.constantFrom(...PIECES), { maxLength: 24, size: 'max' })
  .map((pieces) => pieces.join(''));
