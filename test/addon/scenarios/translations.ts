import { expect, test } from 'vitest';
import type { Topic } from './topic';

export const translations: Topic = {
  name: 'translations',
  pools: ({ room, nextRoom, other }) => ({
    [`rooms/${nextRoom}:script/_on_room_entered`]: { lines: [{ text: 'A fine day.', fr: 'Ailleurs.' }] },
    [`rooms/${room}:script/_on_room_entered`]: {
      lines: [
        { text: 'A fine day.', fr: 'Belle journée.' },
        { text: `${other}(sad): Time\\: noon.`, fr: 'Il est midi.' },
        { text: 'System: The end.', fr: 'Fin.' },
        'Not translated.',
        { text: 'Open', fr: 'Ouvert' },
        { text: 'I have {$n} of {$what}.', fr: 'De {$what}, j’ai {$n}.', game: { gaps: ['n', 'what'] } },
        { text: 'Only {$n}% sure.', fr: 'Sûr à {$n} %.', game: { gaps: ['n'] } },
        { text: 'Hello.', fr: 'Salut.', key: 'GREETING' },
        {
          text: '{$who} has {$n} coins.',
          fr: '{$who} a {$n} sous.',
          key: 'PURSE',
          game: { gaps: ['who', 'n'] },
        },
      ],
    },
    [`rooms/${room}/props/Twin:script/_on_click`]: {
      lines: [{ text: 'No.', fr: 'Non.' }, 'Well.', { text: 'No.', fr: 'Jamais.' }],
    },
    [`rooms/${room}/props/Twin:script/_on_right_click`]: { lines: [{ text: 'No.', fr: 'Pas ça.' }] },
    [`rooms/${room}/props/Speaker:right_click`]: { lines: [{ text: 'Other.\nNo.', fr: 'Autre.\nNenni.' }] },
    [`rooms/${room}/props/Mute:script/_on_right_click`]: { lines: ['No.'] },
    [`rooms/${room}/props/Crate:script/description`]: {
      lines: [{ text: 'box', fr: 'caisse', game: { role: 'description' } }],
    },
    'items/Tin:script/description': { lines: [{ text: 'box', fr: 'boîte', game: { role: 'description' } }] },
    'dialogs/Chat:script/options': {
      lines: [{ text: 'Any news?', fr: 'Du neuf ?', game: { role: 'option' } }],
    },
  }),
  check({ shown, other }) {
    const byPlayer = (...texts) => texts.map((text) => `Player: ${text}`);

    test('a script’s own lines, queue strings and system text are translated, and a pool’s only once', () => {
      expect(shown('spoken')).toEqual([
        'Player: Belle journée.',
        `${other}(sad): Il est midi.`,
        'System: Fin.',
        ...byPlayer('Not translated.', 'Ouvert', 'A fine day.'),
      ]);
    });

    test('so are lines with gaps, in any order, and keys, over the game’s own table', () => {
      expect(shown('gaps')).toEqual(
        byPlayer('De them, j’ai 3.', 'De those, j’ai 4.', 'Sûr à 5 %.', 'Salut.', 'Bo a 6 sous.'),
      );
    });

    test('one text has the translation of the place where it is said', () => {
      expect(shown('twins')).toEqual(byPlayer('Non.', 'Well.', 'Jamais.', 'Pas ça.', 'Nenni.', 'No.'));
    });

    test('descriptions and options follow the locale, and the game’s own translations stay', () => {
      const french = 'caisse, boîte, Du neuf ?';
      expect(shown('shown')).toEqual([french, 'box, box, Any news?', french, french, 'Quitter, Ouvrir']);
    });
  },
};
