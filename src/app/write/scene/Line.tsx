import { Ellipsis, ListPlus, Lock } from 'lucide-react';
import {
  type ChangeEvent,
  type KeyboardEvent,
  type MouseEvent,
  type ReactNode,
  useId,
  useMemo,
  useRef,
  useState,
} from 'react';
import type { Span } from '../../../markup/tree';
import { FAULT_REASONS } from '../../../project/game/lineFaults';
import { InputError } from '../../../project/inputError';
import type { LineRow } from '../../../project/page/rows';
import { whyUnheard } from '../../../project/page/unheard';
import type { Word } from '../../../project/spelling/words';
import { useMisspellings } from '../../check/spelling/useMisspellings';
import { Slot } from '../../state/features/Slot';
import { useProject } from '../../state/projectStore';
import { IconButton } from '../../ui/Button';
import { LayeredField } from '../../ui/LayeredField';
import { Menu } from '../../ui/Menu';
import { matchesShortcut } from '../../ui/shortcut';
import { ItemMenu } from './ItemMenu';
import { LineLabel, roleLabel } from './LineLabel';
import { LineMenu } from './LineMenu';
import { LineNotes } from './LineNotes';
import { anotherWay, type } from './lineActions';
import { actionOfKey, KEYS, type Neighbour } from './lineKeys';
import { caretAt, putCaret, usePage } from './pageStore';
import { useBubble } from './useBubble';
import { useField, useTidying } from './useField';
import { useLineProblems } from './useLineProblems';
import { type Underline, Words } from './Words';

interface Props {
  readonly row: LineRow & { readonly key: string };
  readonly neighbour: Neighbour;
}

/** One bubble, or a blank, to be typed over. Its controls are made only while it has the pointer or the focus. */
export function Line({ row, neighbour }: Props): ReactNode {
  const shown = useBubble(row);
  const { line, cast, bubble, isSpeech, canVary } = shown;
  const words = line.text.slice(bubble.start, bubble.end);
  const field = useField(row);
  const menuButton = useRef<HTMLButtonElement>(null);
  const notesId = useId();
  const [isPointedAt, setPointedAt] = useState(false);
  const [hasFocus, setFocus] = useState(false);
  const [refusal, setRefusal] = useState<string>();
  const [cursor, setCursor] = useState(0);
  const isCurrent = usePage((state) => state.current?.key === row.key);
  useTidying(row, hasFocus);

  const isHere = ({ start }: Span): boolean => start >= bubble.rowStart && start <= bubble.end;
  const misspelt = useMisspellings(line.text, cast).filter(isHere);
  const found = useLineProblems(row);
  // Their offsets hold only for the text that was checked
  const checkedText = useMemo(() => line.text, [found]);
  const isBeingWritten = hasFocus && words === '';
  const problems = isBeingWritten ? [] : found.filter(({ span }) => (span ? isHere(span) : row.bubble === 0));
  const unheard = useProject((project) => whyUnheard(project, row));
  const underlines: Underline[] = [
    ...misspelt.map((word) => ({ ...word, style: 'spelling' as const })),
    ...problems.flatMap(({ span, severity }) =>
      span && checkedText === line.text ? { ...span, style: severity } : [],
    ),
  ];
  const inWords = misspelt.map((word) => ({
    ...word,
    start: word.start - bubble.start,
    end: word.end - bubble.start,
  }));
  const misspeltAt = (offset: number): Word | undefined =>
    inWords.find(({ start, end }) => start <= offset && offset <= end);

  const attempt = (action: () => void): boolean => {
    try {
      action();
      setRefusal(undefined);
      return true;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      setRefusal(error.message);
      return false;
    }
  };
  const onChange = ({ target }: ChangeEvent<HTMLTextAreaElement>): void => {
    const beforeEnd = target.value.length - target.selectionEnd;
    if (!attempt(() => type(row, target.value, beforeEnd)))
      putCaret(row, caretAt(Math.max(0, words.length - beforeEnd)));
  };
  const openMenu = (event: MouseEvent | KeyboardEvent): void => {
    event.preventDefault();
    setCursor(field.current?.selectionStart ?? 0);
    menuButton.current?.click();
  };
  const onKeyDown = (event: KeyboardEvent<HTMLTextAreaElement>): void => {
    const action = matchesShortcut(event.nativeEvent, KEYS.menu)
      ? () => openMenu(event)
      : actionOfKey(event, row, neighbour, isSpeech);
    if (!action) return;
    event.preventDefault();
    attempt(action);
  };

  const isActive = (isPointedAt || isCurrent) && row.lineId !== undefined;
  const name = roleLabel(row, shown) || (shown.speaker ? `${shown.speaker} says` : 'Line');
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: it only watches the controls inside it
    <div
      className={`scene-line ${row.lineId === undefined ? 'blank' : ''} ${line.rival ? 'rival' : ''} ${shown.role ?? ''}`}
      onPointerEnter={() => setPointedAt(true)}
      onPointerLeave={() => setPointedAt(false)}
      onFocus={() => {
        setFocus(true);
        usePage.setState({ current: row });
      }}
      onBlur={() => {
        // The window losing the focus is no sign that the writer has left the line.
        setFocus(!document.hasFocus());
        setRefusal(undefined);
      }}
    >
      <LineLabel row={row} shown={shown} isActive={isActive} />
      <LayeredField
        ref={field}
        data-project-undo
        data-click={row.click}
        aria-label={name}
        aria-describedby={notesId}
        spellCheck={false}
        placeholder={row.lineId === undefined ? 'unwritten' : bubble.cue?.seconds && 'a pause'}
        value={words}
        onChange={onChange}
        onKeyDown={onKeyDown}
        onContextMenu={(event) => misspeltAt(event.currentTarget.selectionStart) && openMenu(event)}
      >
        <Words line={line} cast={cast} span={bubble} underlines={underlines} />
      </LayeredField>
      <div className="line-tools">
        {row.lineId === undefined ? <ItemMenu address={row.address} /> : <Slot name="lineMarks" />}
        {line.game?.readOnly && (
          <span
            className="line-lock"
            role="img"
            aria-label={FAULT_REASONS.readOnly}
            title={FAULT_REASONS.readOnly}
          >
            <Lock aria-hidden />
          </span>
        )}
        {isActive && canVary && (
          <IconButton
            small
            icon={ListPlus}
            label="Another way to say this"
            shortcut={KEYS.anotherWay}
            onClick={() => attempt(() => anotherWay(row))}
          />
        )}
        {isActive && (
          <Menu
            align="end"
            trigger={
              <IconButton
                ref={menuButton}
                small
                icon={Ellipsis}
                label="More for this line"
                shortcut={KEYS.menu}
              />
            }
          >
            <LineMenu
              row={row}
              neighbour={neighbour}
              isSpeech={isSpeech}
              canVary={canVary}
              misspelt={misspeltAt(cursor) ?? inWords[0]}
            />
          </Menu>
        )}
      </div>
      <LineNotes
        id={notesId}
        refusal={refusal}
        unheard={isBeingWritten ? undefined : unheard}
        problems={problems}
      />
      {row.lineId !== undefined && (
        <div className="line-notes">
          <Slot name="underLine" />
        </div>
      )}
    </div>
  );
}
