import { TAG_SUMMARIES } from './explanations';

type Section = readonly [title: string, rows: readonly (readonly [example: string, meaning: string])[]];

export const CHEAT_SHEET: readonly Section[] = [
  [
    'Cues',
    [
      ['(happy): Fresh mackerel!', 'An emotion.'],
      ['[3]: Give it a moment...', 'Closes by itself after 3 seconds.'],
      ['Mara(sad)[5]: No boats.', 'A speaker, and both.'],
      ['Well. (angry): Hey!', 'After punctuation: a new bubble.'],
      ['Knock knock.\n    Gull: Go away.', 'An indented line goes on from the one above.'],
      ['[2]:', 'A silent pause.'],
      ['Not [i]that[/i].[br]Mara\\: no.', 'BBCode works. \\ keeps : { } | # as text.'],
    ],
  ],
  [
    'Tags, at the end of a line',
    [
      ['Often. #x3', 'Three times as likely.'],
      ['Hello! #first', TAG_SUMMARIES.first],
      ['Ouch. #once', TAG_SUMMARIES.once],
      ['Open. #if has Key or $coins > 2', 'Only while this holds. Also and, not, ==, !=.'],
      ['Shut. #else', 'Only while no #if line can be picked.'],
      ['Mine. #set $coins += 1', 'Changes a variable. Also = and -=.'],
      ['Fine. #note Not fine.', 'For translators and actors.'],
    ],
  ],
  [
    'Variation inside a line',
    [
      ['{red #x3|green|blue}', 'Any one, by weight.'],
      ['{shuffle: a|b|c}', 'One by any mode. Name it to share its memory: {loop pets: …}'],
      ['{30%: very} {maybe: cold}', 'At that chance, or nothing.'],
      ['{$coins} {$object} {$item}', 'A variable, what was clicked, the item used.'],
      ['{cap: {@greeting}}', 'A line of a phrase, with a capital.'],
      ['{if $coins: rich | poor}', 'The first branch that holds.'],
    ],
  ],
];

export const EDITOR_KEYS: readonly (readonly [shortcut: string, meaning: string])[] = [
  ['Mod+Enter', 'Play this pool'],
  ['Shift+Enter', 'Go on in an indented line'],
  ['Mod+.', 'Fix what is underlined'],
  ['F2', 'Rename everywhere'],
  ['F12', 'Go to the phrase'],
  ['Alt+↑', 'Move the response up (or ↓)'],
  ['Alt+N', 'Next unwritten'],
  ['Mod+K', 'Find any object or command'],
];
