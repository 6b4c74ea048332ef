import {
  CircleCheck,
  Download,
  Ellipsis,
  FileInput,
  Languages as LanguagesIcon,
  Plus,
  SearchX,
  SpellCheck,
  Trash2,
} from 'lucide-react';
import { type ReactNode, useCallback } from 'react';
import { languageName } from '../../../project/languages/languages';
import { showSpelling } from '../../check/spelling/showSpelling';
import { showExport } from '../../share/export/showExport';
import { showImport } from '../../share/import/showImport';
import { LeftOutNote } from '../../state/LeftOutNote';
import { currentProject, useProject } from '../../state/projectStore';
import { type Filter, useTranslate } from '../../state/translateView';
import { Button, IconButton } from '../../ui/Button';
import { EmptyState } from '../../ui/EmptyState';
import { Segmented, TextInput } from '../../ui/fields';
import { Menu, MenuItem } from '../../ui/Menu';
import { Progress } from '../../ui/Progress';
import { useWork } from '../../ui/useWork';
import { VirtualList } from '../../ui/VirtualList';
import { EntryRow } from './EntryRow';
import { listEntries } from './entries';
import { Languages } from './Languages';
import { askForLanguage, removeLanguage } from './languageActions';
import { useSettledProject } from './translateStore';
import '../sideList.css';
import './translate.css';

const FILTERS: readonly { value: Filter; label: string; empty: string }[] = [
  { value: 'all', label: 'All', empty: 'There are no lines to translate yet' },
  { value: 'missing', label: 'To translate', empty: 'Every line is translated' },
  { value: 'review', label: 'To review', empty: 'No source has changed since it was translated' },
  { value: 'problems', label: 'Problems', empty: 'No translation has a problem' },
];

export default function TranslateView(): ReactNode {
  const locales = useProject((project) => project.locales);
  const { locale: wanted, filter, query } = useTranslate();
  const locale = locales.find((each) => each === wanted) ?? locales[0];
  if (locale === undefined) {
    return (
      <EmptyState
        icon={LanguagesIcon}
        title="No languages yet"
        text="Add one to translate here, side by side, or to send a translator a file. A line with no translation is said as you wrote it."
      >
        <Button variant="primary" icon={Plus} onClick={askForLanguage}>
          Add a language
        </Button>
        <Button icon={FileInput} onClick={() => showImport()}>
          Import a translation
        </Button>
      </EmptyState>
    );
  }
  return (
    <div className="with-side-list">
      <Languages chosen={locale} />
      <div className="fill">
        <div className="toolbar">
          <Segmented
            label="Show"
            value={filter}
            options={FILTERS}
            onChange={(value) => useTranslate.setState({ filter: value })}
          />
          <TextInput
            type="search"
            aria-label="Find a line"
            placeholder="Find a line"
            value={query}
            onChange={(event) => useTranslate.setState({ query: event.target.value })}
          />
          <span className="grow" />
          <Button
            icon={Download}
            onClick={() => showExport({ target: 'translation', locale, oneObject: false })}
          >
            File for a translator
          </Button>
          <Menu trigger={<IconButton icon={Ellipsis} label="More for this language" />} align="end">
            <MenuItem icon={FileInput} onClick={() => showImport()}>
              Import a translation…
            </MenuItem>
            <MenuItem icon={SpellCheck} onClick={() => showSpelling(locale)}>
              Check the spelling…
            </MenuItem>
            <MenuItem icon={Trash2} danger onClick={() => removeLanguage(locale)}>
              Remove {languageName(locale)}
            </MenuItem>
          </Menu>
        </div>
        <Entries key={`${locale} ${filter}`} locale={locale} filter={filter} query={query} />
        <LeftOutNote bar />
      </div>
    </div>
  );
}

function Entries({
  locale,
  filter,
  query,
}: {
  readonly locale: string;
  readonly filter: Filter;
  readonly query: string;
}): ReactNode {
  const settled = useSettledProject();
  const { result: entries } = useWork(
    // `settled` says when to list the current project again.
    useCallback(() => listEntries(currentProject(), locale, filter, query), [settled, locale, filter, query]),
  );
  if (!entries) {
    return (
      <div className="translate-waiting">
        <Progress label="Listing the lines…" />
      </div>
    );
  }
  if (entries.length === 0) {
    const title = query ? 'No line matches' : (FILTERS.find(({ value }) => value === filter)?.empty ?? '');
    return (
      <EmptyState icon={query ? SearchX : filter === 'all' ? LanguagesIcon : CircleCheck} title={title} />
    );
  }
  return (
    <>
      <div className="translate-columns muted small">
        <span>Source</span>
        <span>{languageName(locale)} · Enter goes to the next line, and Shift+Enter starts a new bubble</span>
      </div>
      <VirtualList label="Lines to translate" items={entries} rowHeight={56}>
        {(entry, index) => (
          <EntryRow
            key={`${entry.place} ${entry.lineId}`}
            entry={entry}
            above={entries[index - 1]}
            locale={locale}
          />
        )}
      </VirtualList>
    </>
  );
}
