import {
  CircleCheck,
  Download,
  Ellipsis,
  FileAudio,
  FolderOpen,
  Mic,
  Package,
  Plus,
  SearchX,
  Trash2,
} from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import type { ScriptRow } from '../../../formats/voice/script';
import { STATUSES } from '../../../project/voice/status';
import { showExport } from '../../share/export/showExport';
import { CommandItem } from '../../state/features/CommandItem';
import { showView, WRITE_VIEW } from '../../state/workspace';
import { Button, IconButton } from '../../ui/Button';
import { EmptyState } from '../../ui/EmptyState';
import { Segmented, TextInput } from '../../ui/fields';
import { Menu, MenuItem } from '../../ui/Menu';
import { Progress } from '../../ui/Progress';
import { VirtualList } from '../../ui/VirtualList';
import { Characters } from './Characters';
import { pickRecordings } from './intake';
import { LinePanel } from './LinePanel';
import { hasWords, LineRow } from './LineRow';
import { clearDeletedTakes } from './storedAudio';
import { useScript } from './useScript';
import { type Neighbours, select, useVoiceKeys } from './useVoiceKeys';
import { VoiceNotices } from './VoiceNotices';
import { STATUS_LABELS, useVoice } from './voiceStore';
import '../sideList.css';
import './status.css';
import './voice.css';

const FILTERS = [
  { value: 'all', label: 'All' } as const,
  ...STATUSES.map((value) => ({ value, label: STATUS_LABELS[value] })),
];

const EMPTY = {
  all: '',
  missing: 'Every line has a take',
  changed: 'No line has changed since it was recorded',
  scratch: 'No line has a scratch take',
  final: 'No line has a final take yet',
};

/** The selected line stays in the panel when a new take moves it out of the list. */
function neighboursOf(
  rows: readonly ScriptRow[],
  isShown: (row: ScriptRow) => boolean,
  selected?: string,
): Neighbours {
  const found = rows.findIndex(({ clip }) => clip.name === selected);
  const place = found < 0 ? rows.findIndex(isShown) : found;
  return {
    previous: rows.findLast((row, index) => index < place && isShown(row)),
    row: rows[place],
    next: rows.find((row, index) => index > place && isShown(row)),
  };
}

function Toolbar({ locale, character }: { readonly locale: string; readonly character: string }): ReactNode {
  const { filter, query } = useVoice();
  return (
    <div className="toolbar">
      <Segmented
        label="Show"
        value={filter}
        options={FILTERS}
        onChange={(value) => useVoice.setState({ filter: value, selected: undefined })}
      />
      <TextInput
        type="search"
        aria-label="Find a line"
        placeholder="Find a line"
        value={query}
        onChange={(event) => useVoice.setState({ query: event.target.value, selected: undefined })}
      />
      <span className="grow" />
      <Button
        icon={Download}
        onClick={() => showExport({ target: 'voice', voiceLocale: locale, character, oneObject: false })}
      >
        Script for actors
      </Button>
      <Menu trigger={<Button icon={Plus}>Add recordings</Button>} align="end">
        <MenuItem icon={FileAudio} onClick={() => pickRecordings()}>
          Files or a zip…
        </MenuItem>
        <MenuItem icon={FolderOpen} onClick={() => pickRecordings(true)}>
          A folder…
        </MenuItem>
      </Menu>
      <Menu trigger={<IconButton icon={Ellipsis} label="More for recordings" />} align="end">
        <CommandItem id="project.downloadWithTakes" icon={Package} />
        <MenuItem icon={Trash2} danger onClick={clearDeletedTakes}>
          Clear deleted takes…
        </MenuItem>
      </Menu>
    </div>
  );
}

export default function VoiceView(): ReactNode {
  const { script, rows, locale } = useScript();
  const { character: wanted, filter, query, selected } = useVoice();
  const character = script?.parts.has(wanted) ? wanted : '';
  const { shown, lines } = useMemo(() => {
    const own = script?.parts.get(character) ?? rows;
    const sought = query.trim().toLowerCase();
    const isShown = (row: ScriptRow): boolean =>
      (filter === 'all' || row.state.status === filter) && (sought === '' || hasWords(row, sought));
    return { shown: own.filter(isShown), lines: neighboursOf(own, isShown, selected) };
  }, [script, rows, character, filter, query, selected]);
  useVoiceKeys(lines);
  if (!script) {
    return (
      <div className="voice-waiting">
        <Progress label="Listing the lines…" />
      </div>
    );
  }
  if (rows.length === 0) {
    return (
      <EmptyState
        icon={Mic}
        title="Nothing to record yet"
        text="Once there are lines, you can record them here, or send actors a script and drop their files on this window."
      >
        <Button variant="primary" onClick={() => showView(WRITE_VIEW)}>
          Write some lines
        </Button>
      </EmptyState>
    );
  }
  return (
    <div className="voice with-side-list">
      <Characters script={script} locale={locale} chosen={character} />
      <div className="fill">
        <Toolbar locale={locale} character={character} />
        <div className="voice-body">
          <div className="fill">
            {shown.length === 0 ? (
              <EmptyState
                icon={query ? SearchX : CircleCheck}
                title={query ? 'No line matches' : EMPTY[filter]}
              />
            ) : (
              <VirtualList
                label="Lines to record"
                items={shown}
                rowHeight={56}
                scrollTo={lines.row && shown.indexOf(lines.row)}
              >
                {(row) => <LineRow row={row} isSelected={row === lines.row} onSelect={() => select(row)} />}
              </VirtualList>
            )}
            <VoiceNotices rows={rows} />
          </div>
          {lines.row && <LinePanel row={lines.row} lines={lines} />}
        </div>
      </div>
    </div>
  );
}
