import { diffWords } from 'diff';
import { Check, ChevronsRight } from 'lucide-react';
import { type ReactNode, useEffect, useId, useState } from 'react';
import { UNKNOWN_SOURCE } from '../../../formats/import/incoming';
import { placeLabel } from '../../../formats/translation/units';
import { noteOf } from '../../../markup/notes';
import { isPhrase } from '../../../playback/address';
import type { Problem } from '../../../project/check';
import { languageName } from '../../../project/languages/languages';
import { needsReview, translationOf, wordingOf } from '../../../project/languages/translations';
import { castOf } from '../../../project/library';
import { ProblemRow } from '../../check/problems/ProblemRow';
import { currentProject, useProject, useProjectStore } from '../../state/projectStore';
import { useStage } from '../../state/stageStore';
import { openPool } from '../../state/workspace';
import { Button, IconButton } from '../../ui/Button';
import { MarkupText } from '../../ui/MarkupText';
import { type Entry, problemsIn, subjectOf, textOf } from './entries';
import { MarkupField } from './MarkupField';
import { translate } from './translateStore';

/** Half-typed markup is no mistake yet. */
const QUIET_MILLISECONDS = 500;
const MAX_COMPARED_LENGTH = 2000;

interface Props {
  readonly entry: Entry;
  readonly above: Entry | undefined;
  readonly locale: string;
}

function useEntryProblems(entry: Entry, locale: string): readonly Problem[] {
  const [problems, setProblems] = useState<readonly Problem[]>([]);
  useEffect(() => {
    const show = (): void => {
      const now = problemsIn(entry, locale);
      setProblems((shown) => (shown.length + now.length === 0 ? shown : now));
    };
    let timer = setTimeout(show);
    const stop = useProjectStore.subscribe(() => {
      clearTimeout(timer);
      timer = setTimeout(show, QUIET_MILLISECONDS);
    });
    return () => {
      clearTimeout(timer);
      stop();
    };
  }, [entry, locale]);
  return problems;
}

function Heading({ entry: { place, lineId }, above, locale }: Props): ReactNode {
  if (lineId === undefined) {
    const isFirst = above === undefined || above.lineId !== undefined;
    return (
      isFirst && (
        <h2 className="translate-heading">
          Names, as {'{$object}'} and {'{$item}'} say them
        </h2>
      )
    );
  }
  if (above?.place === place) return null;
  const hear = (): void => {
    useStage.setState({ locale });
    openPool(place);
  };
  return (
    <h2 className="translate-heading">
      <button
        type="button"
        className="link"
        title={`Open it, with the stage in ${languageName(locale)}`}
        onClick={hear}
      >
        {placeLabel(currentProject(), place)}
      </button>
    </h2>
  );
}

function SourceChange({ before, now }: { readonly before: string; readonly now: string }): ReactNode {
  if (before === UNKNOWN_SOURCE || before.length + now.length > MAX_COMPARED_LENGTH) return null;
  return diffWords(before, now).map(({ value, added, removed }, index) => {
    const Mark = added ? 'ins' : removed ? 'del' : 'span';
    return <Mark key={index}>{value}</Mark>;
  });
}

export function EntryRow(props: Props): ReactNode {
  const { entry, locale } = props;
  const sourceId = useId();
  const subject = useProject((project) => subjectOf(project, entry));
  const problems = useEntryProblems(entry, locale);
  if (!subject) return null;
  const text = textOf(subject, entry.place);
  const source = wordingOf(text);
  const note = noteOf(text);
  const translation = translationOf(subject, locale);
  const cast = entry.lineId === undefined || isPhrase(entry.place) ? undefined : castOf(currentProject());
  const write = (translated: string, label = 'Translate a line'): void =>
    translate(entry, { locale, text: translated, source }, label);
  /** The button that was pressed goes away, so the focus moves to the row's field. */
  const settle = (button: HTMLElement, translated: string, label: string): void => {
    button.closest('.translate-row')?.querySelector('textarea')?.focus();
    write(translated, label);
  };
  return (
    <>
      <Heading {...props} />
      <div className="translate-row">
        <div id={sourceId} className="translate-source">
          <p className="prose">
            <MarkupText text={source} cast={cast} />
          </p>
          {note && <p className="muted small">Note: {note}</p>}
        </div>
        <div className="translate-copy">
          {!translation && (
            <IconButton
              small
              icon={ChevronsRight}
              label="Start from the source"
              onClick={(event) => settle(event.currentTarget, source, 'Copy the source')}
            />
          )}
        </div>
        <div className="translate-target">
          <MarkupField
            label={`${languageName(locale)} for “${source.slice(0, 60)}”`}
            text={translation?.text ?? ''}
            locale={locale}
            cast={cast}
            describedBy={sourceId}
            isInvalid={problems.some(({ severity }) => severity === 'error')}
            onChange={write}
          />
          {translation && needsReview(translation, text) && (
            <div className="row translate-review">
              <span className="badge warning">
                {translation.source === UNKNOWN_SOURCE ? 'To review' : 'Source changed'}
              </span>
              <p className="grow muted small">
                <SourceChange before={wordingOf(translation.source)} now={source} />
              </p>
              <Button
                small
                icon={Check}
                onClick={(event) => settle(event.currentTarget, translation.text, 'Mark as reviewed')}
              >
                Still right
              </Button>
            </div>
          )}
          {problems.map((problem) => (
            <ProblemRow key={`${problem.span?.start} ${problem.message}`} problem={problem} />
          ))}
        </div>
      </div>
    </>
  );
}
