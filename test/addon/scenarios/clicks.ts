import { expect, test } from 'vitest';
import type { Topic } from './topic';

export const clicks: Topic = {
  name: 'clicks',
  pools: ({ room, nextRoom }) =>
    Object.fromEntries(
      Object.entries({
        [`rooms/${room}/props/Drifter:click`]: 'Left.',
        [`rooms/${room}/props/Drifter:right_click`]: 'Right.',
        [`rooms/${room}/props/Swapper:click`]: 'Still here.',
        'items/Map:look_at': 'A map.',
        'items/Bell:right_click': 'Ding.',
        'items/Bell:look_at': 'A bell.',
        'items/Box:open': 'Empty.',
        'game:right_click': 'Nothing special.',
        [`rooms/${room}/props/Door:open`]: 'Locked.',
        [`rooms/${room}/props/Leaver:click`]: 'Leaving one.\nLeaving two.',
        [`rooms/${nextRoom}:queued`]: 'Leaving three.\nLeaving four.',
      }).map(([address, line]) => [address, { lines: [line] }]),
    ),
  check({ shown }) {
    const leaving = (name) => shown(name).filter((line) => line.includes('Leaving'));

    test('the button that was pressed counts, though the pointer has left', () => {
      expect(shown('drift')).toEqual(['Player: Right.']);
    });

    test('pools still play once the game has replaced its commands', () => {
      expect(shown('swap')).toEqual(['Player: Still here.']);
    });

    test('in 9 verb, a right click on an item plays one pool once', () => {
      expect(shown('item_right_click')).toEqual(
        ['A map.', 'Ding.', 'Empty.', 'Nothing special.'].map((line) => `Player: ${line}`),
      );
    });

    test('in 9 verb, a right click on a prop plays its suggested command', () => {
      expect(shown('suggested')).toEqual(['Player: Locked.']);
    });

    test('an object’s lines stop when its room closes, and those of a queue go on', () => {
      expect(leaving('leave')).toEqual(['Player: Leaving one.']);
      expect(leaving('leave_in_queue')).toEqual(['Player: Leaving three.', 'Player: Leaving four.']);
    });
  },
};
