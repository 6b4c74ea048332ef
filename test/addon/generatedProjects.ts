import fc from 'fast-check';
import { MODES } from '../../src/markup/modes';
import { completeProject } from '../../src/project/complete';
import { linesWithDerivedIds } from '../../src/project/lines/lineIds';
import { emptyProject } from '../../src/project/project';
import { Table } from '../../src/project/table';
import { awkwardText } from '../support/awkwardText';

export const CAST = ['Mara', 'Zoë', 'Dr. Vane (ghost)', 'İris', 'system'];
export const ITEMS = ['Key', 'Old Rope', '鍵'];
export const VARIABLES = ['a', 'b', 'n', 'name', 'été', '__proto__'];
const PHRASES = ['p', 'greeting', 'two words', '🦀'];
const OBJECTS = [
  'rooms/Pier/props/Crate',
  'rooms/Pier/hotspots/𠮷田',
  'rooms/Inn/props/Mug',
  'characters/Mara',
  'items/Key',
];
const VERBS = ['click', 'look_at', 'item', 'item/Key', 'item/Old Rope'];
const OWNERS = [...OBJECTS, 'rooms/Pier', 'rooms/Inn', 'game'];
const ADDRESSES = [
  ...OWNERS.flatMap((owner) => VERBS.map((verb) => `${owner}:${verb}`)),
  ...PHRASES.map((name) => `phrases/${name}`),
];

const one = (...values) => fc.constantFrom(...values);
const often = (weight, arbitrary) => ({ weight, arbitrary });
const list = (item, minLength, maxLength, separator) =>
  fc.array(item, { minLength, maxLength, size: 'max' }).map((items) => items.join(separator));
const join = (...parts) =>
  fc
    .tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)))
    .map((all) => all.join(''));
const sometimes = (arbitrary, odds = 2) => fc.oneof(often(odds, fc.constant('')), often(1, arbitrary));

const words = one(
  ...[
    'gull',
    'élan',
    'ß',
    '¿qué?',
    'the tide',
    'ǆ',
    '[i]so[/i]',
    '[sighs]',
    '[br]',
    '.',
    ',',
    '…',
    ' ',
    '  ',
    '\u00a0',
  ],
  ...[
    '🦀',
    '𠮷田の鍵',
    'שלום\u202b',
    'C:\\new\\tmp',
    '\\{',
    '\\|',
    '\\\\',
    '100% #1',
    '"so"',
    '12:30',
    '{sigh}',
    '\v',
    '%s',
  ],
);
const variable = one(...VARIABLES, 'object', 'item', 'unset').map((name) => `$${name}`);
const number = one(
  '0',
  '1',
  '2',
  '3',
  '-1',
  '0.1',
  '0.2',
  '0.00005',
  '2.675',
  '-0.33335',
  '999999999.9',
  '123456789012345',
);
const literal = fc.oneof(
  often(3, number),
  one('true', 'false', '""', '"x"', '"é"', '"🦀"', '"\uffe0"', '"a\\"b #if"', '"[b]: "'),
);

const { condition, text } = fc.letrec((tie) => ({
  operand: fc.oneof({ maxDepth: 3 }, often(4, variable), often(3, literal), join('(', tie('condition'), ')')),
  condition: fc.oneof(
    { maxDepth: 3 },
    often(2, variable),
    one('has Key', 'has "Old Rope"', 'has 鍵'),
    often(
      3,
      join(
        tie('operand'),
        one(' == ', '!=', ' < ', ' <= ', '>', ' >= '),
        tie('operand'),
        sometimes(join(' < ', number), 6),
      ),
    ),
    join('not ', tie('condition')),
    join(tie('condition'), one(' and ', ' or '), tie('condition')),
  ),
  options: list(join(tie('text'), sometimes(one(' #x2', ' #x0', ' #x0.5', '#x3'), 4)), 1, 4, '|'),
  piece: fc.oneof(
    { maxDepth: 3 },
    often(8, words),
    often(2, join('{', variable, '}')),
    often(
      2,
      one(...PHRASES, 'missing').map((name) => `{@${name}}`),
    ),
    one('{" "}', '{""}'),
    join('{', tie('options'), '}'),
    often(2, join('{', one(...MODES), sometimes(one(' pets', ' 群')), ': ', tie('options'), '}')),
    join('{', one('maybe', '30%', '0%', '99.5 %', 'cap', 'cap'), ':', tie('options'), '}'),
    join(
      '{',
      list(join('if ', tie('condition'), ': ', tie('text')), 1, 2, ' | '),
      sometimes(join('|', tie('text'))),
      '}',
    ),
  ),
  text: list(join(tie('piece'), one('', ' ', ' ')), 0, 3, ''),
}));

const marks = one('(sad)', '[2]', '(fâchée)[1.5]', '[0] (a_1)');
const cue = join(
  sometimes(one(...CAST, 'mara', 'PLAYER', 'System', 'Bosun', 'i̇ris'), 1),
  sometimes(marks, 1),
  one(': ', ':', ' : '),
);
const spoken = join(
  sometimes(cue),
  words,
  ' ',
  text,
  sometimes(join(one('. ', '！', ' '), marks, ': ', text), 4),
);
const tag = fc.oneof(
  one('#x3', '#x0', '#x0.25', '#else', '#once', '#first', '#note to the actor #if'),
  join('#if ', condition),
  join('#set ', variable, sometimes(join(one(' = ', ' += ', ' -= '), fc.oneof(literal, condition)), 0)),
  join('#set ', variable),
);
const wellFormed = join(
  spoken,
  sometimes(join(' ', list(tag, 1, 3, ' ')), 1),
  sometimes(join('\n', fc.oneof(spoken, one('[1]:', ''))), 4),
);

/** A slip of the hand: it finds the differences that lie just off the grammar. */
const damaged = fc.tuple(wellFormed, fc.nat(), awkwardText).map(([source, at, junk]) => {
  const letters = [...source];
  letters.splice(at % letters.length, at % 3, ...[...junk].slice(0, at % 4));
  return letters.join('');
});

export const response = fc.oneof(
  often(6, wellFormed),
  often(2, damaged),
  awkwardText,
  one('Same.', 'Same. #x2', ' '),
);

const translations = (words) =>
  fc
    .subarray(['de', 'fr', 'fr_CA'])
    .chain((locales) =>
      fc.tuple(...locales.map((locale) => words.map((text) => ({ locale, text, source: '' })))),
    );

const pool = fc.record({
  mode: one(...MODES),
  speaker: one(undefined, undefined, 'Mara', 'zoë', 'System'),
  lines: fc.array(fc.tuple(response, fc.oneof(often(4, fc.constant([])), translations(response))), {
    maxLength: 7,
  }),
});

const value = fc.oneof(
  one(true, false, '', 'x', 'é', '𠮷', '(sad): {a|b} [b]', ' edge ', '\v\\v"'),
  one(0, 1, 2, -3, 0.5, 0.30000000000004, 1e11 + 0.5, 1e21, -0.00004),
);

export const project = fc
  .record({
    pools: fc.tuple(...ADDRESSES.map((address) => fc.option(pool, { freq: address.includes(':') ? 2 : 8 }))),
    variables: fc.uniqueArray(fc.tuple(one(...VARIABLES), value), { selector: ([name]) => name }),
    titles: fc.tuple(
      ...OBJECTS.map(() => fc.record({ title: fc.oneof(one(''), words), translations: translations(words) })),
    ),
  })
  .map(({ pools, variables, titles }) => {
    const objects = [
      ...CAST.map((name) => [`characters/${name}`, {}]),
      ...OBJECTS.map((path, index) => [path, titles[index]]),
    ];
    const withIds = ({ lines, ...settings }, address) => ({
      ...settings,
      lines: linesWithDerivedIds(
        `id of ${address}`,
        lines.map(([text]) => text),
      ).map((line, index) =>
        lines[index][1].length > 0 ? { ...line, translations: lines[index][1] } : line,
      ),
    });
    return completeProject({
      ...emptyProject('Generated'),
      objects: Table.of(objects),
      variables: Table.of(variables),
      pools: Table.of(
        pools.flatMap((each, index) => (each ? [[ADDRESSES[index], withIds(each, ADDRESSES[index])]] : [])),
      ),
    });
  });

export const step = fc.oneof(
  often(24, one(...ADDRESSES)),
  often(2, fc.tuple(one('set'), one(...VARIABLES), value)),
  fc.tuple(one('get'), one(...VARIABLES)),
  fc.tuple(one('has'), fc.subarray(ITEMS)),
  fc.tuple(one('room'), one('', 'Pier', 'Inn')),
  fc.tuple(one('locale'), one('en', 'en', 'fr', 'fr_CA', 'de_AT', 'ja')),
);
