import { expect, test } from 'vitest';
import { near, type Topic } from './topic';

export const speech: Topic = {
  name: 'speech',
  pools: ({ other }) => ({ 'game:emotions': { lines: [`(sad): One.\nTwo.\n${other}(smug): Three.`] } }),
  check({ shown, seen, other, setting }) {
    test('a bubble has its own emotion, or the one that the game has set', () => {
      expect(shown('emotions')).toEqual([
        'Player(sad): One.',
        'Player: Two.',
        `${other}(smug): Three.`,
        'Player(wry): As before.',
      ]);
    });

    test('a character who is not in the room speaks, as for the game’s own lines, and stays away', () => {
      expect(shown('absent')).toEqual([`${other}(sad): From afar.`, 'false']);
    });

    test.skipIf(setting.hasOwnTiming)(
      'a timed line closes by itself once it is typed, and leaves nothing blocked',
      () => {
        expect(seen('timed')).toMatchObject([
          { what: 'Player: Ten signs.', seconds: near(3.2) },
          { what: 'System: Shut.', seconds: near(1) },
          { what: '[true, false, false]' },
        ]);
      },
    );

    test('a timed line that is clicked away does not close the next one early', () => {
      expect(seen('clicked_away').map(({ seconds }) => seconds)).toEqual([
        near(0.5),
        near(6.2),
        near(0.5),
        setting.hasOwnTiming ? expect.any(Number) : near(6.2),
        near(0.5),
        near(6.2),
      ]);
    });

    test('a skipped cutscene drops the parts that are left, and ends', () => {
      expect(shown('skipped')).toEqual(['Player(sad): One.', '[false, false]']);
    });
  },
};
