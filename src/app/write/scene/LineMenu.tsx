import { ArrowDown, ArrowUp, BookPlus, ListPlus, Plus, SquarePen, Trash2 } from 'lucide-react';
import { type ReactNode, useCallback } from 'react';
import { isScriptAddress } from '../../../playback/address';
import { standsInScript } from '../../../project/page/needsPage';
import type { LineRow } from '../../../project/page/rows';
import { addWords } from '../../../project/spelling/ownWords';
import type { Word } from '../../../project/spelling/words';
import { useSpelling } from '../../check/spelling/spellingStore';
import { Slot } from '../../state/features/Slot';
import { currentProject, edit } from '../../state/projectStore';
import { openEditor } from '../../state/workspace';
import { MenuItem, MenuSeparator } from '../../ui/Menu';
import { useWork } from '../../ui/useWork';
import { add, anotherWay, canMove, move, placeOf, remove, type, wordsAt } from './lineActions';
import { KEYS, type Neighbour, nearest } from './lineKeys';

interface Props {
  readonly row: LineRow;
  readonly neighbour: Neighbour;
  readonly isSpeech: boolean;
  readonly canVary: boolean;
  /** The misspelt word to offer corrections for, with offsets into the bubble's words. */
  readonly misspelt: Word | undefined;
}

export function LineMenu({ row, neighbour, isSpeech, canVary, misspelt }: Props): ReactNode {
  const isOwnPool = !standsInScript(currentProject(), row.address);
  const isMovable = isSpeech || !isScriptAddress(row.address);
  return (
    <>
      {misspelt && <Corrections row={row} word={misspelt} />}
      <MenuItem
        icon={ListPlus}
        shortcut={KEYS.anotherWay}
        disabled={!canVary}
        onClick={() => anotherWay(row)}
      >
        Another way to say this
      </MenuItem>
      <MenuItem icon={Plus} shortcut={KEYS.add} disabled={!isSpeech} onClick={() => add(row, 'after')}>
        Add a bubble after this
      </MenuItem>
      <MenuItem
        icon={ArrowUp}
        shortcut="Alt+↑"
        disabled={!isMovable || !canMove(row, -1)}
        onClick={() => move(row, -1)}
      >
        Move up
      </MenuItem>
      <MenuItem
        icon={ArrowDown}
        shortcut="Alt+↓"
        disabled={!isMovable || !canMove(row, 1)}
        onClick={() => move(row, 1)}
      >
        Move down
      </MenuItem>
      {isOwnPool && (
        <MenuItem icon={SquarePen} onClick={() => openEditor(row.address, { lineId: row.lineId })}>
          Open in the pool editor
        </MenuItem>
      )}
      <Slot name="lineMenu" />
      <MenuSeparator />
      <MenuItem
        icon={Trash2}
        danger
        disabled={!isMovable}
        onClick={() => remove(row, nearest(row, neighbour))}
      >
        Remove
      </MenuItem>
    </>
  );
}

function Corrections({
  row,
  word: { word, start, end },
}: {
  readonly row: LineRow;
  readonly word: Word;
}): ReactNode {
  const { result = [] } = useWork(
    useCallback(async () => useSpelling.getState().speller?.suggest(word), [word]),
  );
  const correct = (text: string): void => {
    const words = wordsAt(currentProject(), placeOf(row)) ?? '';
    type(row, words.slice(0, start) + text + words.slice(end), words.length - end);
  };
  return (
    <>
      {result.map((text) => (
        <MenuItem key={text} onClick={() => correct(text)}>
          Change to “{text}”
        </MenuItem>
      ))}
      <MenuItem icon={BookPlus} onClick={() => edit('Add to the word list', addWords(word))}>
        Add “{word}” to the word list
      </MenuItem>
      <MenuSeparator />
    </>
  );
}
