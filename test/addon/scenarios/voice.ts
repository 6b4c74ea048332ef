import { expect, test } from 'vitest';
import { near, type Topic } from './topic';

const LONG = 'Said by a script, and far too long to type in time.';

export const voice: Topic = {
  name: 'voice',
  pools: ({ room, nextRoom, other }) => ({
    'game:voiced': { lines: ['First of a pool.\n[3]: Second.'] },
    'game:varied': { lines: ['A {loop: red|blue} cup.'] },
    'game:long': { lines: ['A long one.'] },
    'game:damaged': { lines: ['Damaged.'] },
    [`rooms/${room}/props/Leaver:middle_click`]: { lines: ['Leaving aloud.'] },
    [`rooms/${nextRoom}/props/Leaver:double_click`]: { lines: [`${other}: Left behind.\nLeft unsaid.`] },
    [`rooms/${room}:script/_speak`]: {
      lines: [
        LONG,
        { text: 'There are {$n} keys.', game: { gaps: ['n'] } },
        'System: Closed for lunch.',
        { text: 'Said in two languages.', fr: 'En deux langues.' },
        { text: 'Recorded in one.', fr: 'En une seule.' },
      ],
    },
    [`rooms/${room}:script/_repeat`]: { lines: ['Again.', 'Again.'] },
  }),
  sounds: [
    ['First of a pool.', 2.5],
    ['Second.', 1],
    ['A red cup.', 1],
    ['A blue cup.', 2],
    ['A long one.', 5],
    ['Damaged.', 1.125],
    ['Leaving aloud.', 9],
    ['Left behind.', 10],
    [LONG, 2],
    ['There are', 1.5],
    ['Closed for lunch.', 1],
    ['Said in two languages.', 1],
    ['En deux langues.', 2],
    ['Recorded in one.', 1],
    ['Again.', 1],
    ['Again.', 2],
  ],
  check({ seen, setting }) {
    const heldFor = (length) => ({ sound: expect.closeTo(length, 2), seconds: near(length + 0.1) });

    test('a pool’s line and a script’s stay for their recordings, or for their seconds if longer', () => {
      const typing = setting.hasOwnTiming ? 0 : 0.7;
      expect(seen('voiced')).toMatchObject([
        { what: 'Player: First of a pool.', ...heldFor(2.5) },
        { what: 'Player: Second.', sound: 1, seconds: near(typing + 3.2) },
        { what: `Player: ${LONG}`, ...heldFor(2), typed: expect.toSatisfy((typed) => typed < 2) },
        { what: 'Player: There are 2 keys.', ...heldFor(1.5) },
        { what: 'System: Closed for lunch.', ...heldFor(1) },
        { what: '[true, false]' },
      ]);
    });

    test('each wording of a varied line, and each of two equal lines, has its own recording', () => {
      expect(seen('voiced_variants')).toMatchObject([heldFor(1), heldFor(2)]);
      expect(seen('voiced_twins')).toMatchObject([heldFor(1), heldFor(2)]);
    });

    test('a recording follows the locale, and a line with none there is silent', () => {
      const [both, one] = seen('voiced_locale');
      expect(both).toMatchObject({ what: 'Player: En deux langues.', ...heldFor(2) });
      expect([one.what, one.sound]).toEqual(['Player: En une seule.', undefined]);
    });

    test('a click, stop(), a skipped cutscene and a change of room end the sound', () => {
      const cut = { sound: 5, heard: near(0.5), seconds: near(0.5) };
      expect(seen('voiced_cut')).toMatchObject([cut, cut, cut]);
      expect(seen('leave_aloud')[0]).toMatchObject({ sound: 9, heard: near(0.5) });
      expect(seen('leave_speaker_behind').filter(({ what }) => what.includes('Left '))).toMatchObject([
        { sound: 10, heard: near(0.5), seconds: expect.toSatisfy((seconds) => seconds < 5) },
      ]);
    });

    test.skipIf(setting.hasOwnTiming)('a line whose file will not load waits for a click', () => {
      expect(seen('voiced_damaged')).toEqual([expect.not.objectContaining({ sound: expect.anything() })]);
      expect(seen('voiced_damaged')[0].seconds).toEqual(near(4));
    });

    test('it plays on the Voice bus, and the emotion’s own sound does not play over it', () => {
      expect(seen('voiced_alone')).toMatchObject([
        { what: '[1, false]' },
        { bus: 'Voice' },
        { what: '[2, true]' },
        { what: 'Player: Never recorded.' },
      ]);
      expect(seen('voiced')[0].bus).toBe('Master');
    });
  },
};
