import { Plus } from 'lucide-react';
import { type ReactNode, useCallback, useRef } from 'react';
import { measureProgress, NO_PROGRESS } from '../../../formats/translation/progress';
import { grouped } from '../../../project/labels';
import { languageName } from '../../../project/languages/languages';
import { castOf } from '../../../project/library';
import { useProject } from '../../state/projectStore';
import { useTranslate } from '../../state/translateView';
import { Button } from '../../ui/Button';
import { useWork } from '../../ui/useWork';
import { askForLanguage } from './languageActions';

export function Languages({ chosen }: { readonly chosen: string }): ReactNode {
  const locales = useProject((project) => project.locales);
  const pools = useProject((project) => project.pools);
  const latest = useRef(NO_PROGRESS);
  const cast = useProject(castOf);
  const { result } = useWork(useCallback(() => measureProgress(pools, latest.current, cast), [pools, cast]));
  if (result) latest.current = result;
  return (
    <section className="side-list" aria-label="Languages">
      {locales.map((locale) => {
        const { done = 0, toReview = 0 } = result?.languages.get(locale) ?? {};
        const share = result?.lines ? done / result.lines : 0;
        return (
          <button
            key={locale}
            type="button"
            className="side-choice"
            aria-pressed={locale === chosen}
            onClick={() => useTranslate.setState({ locale })}
          >
            <span className="row">
              <strong className="grow ellipsis">{languageName(locale)}</strong>
              <span className="number">{result && `${Math.floor(share * 100)}%`}</span>
            </span>
            <span className="side-bar">
              <span style={{ width: `${share * 100}%` }} />
            </span>
            <span className="muted small">
              {result ? `${grouped(done)} of ${grouped(result.lines)} lines` : 'Counting…'}
              {toReview > 0 && `, ${grouped(toReview)} to review`}
            </span>
          </button>
        );
      })}
      <Button variant="quiet" icon={Plus} onClick={askForLanguage}>
        Add a language
      </Button>
    </section>
  );
}
