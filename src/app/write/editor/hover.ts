import { stripBbcode } from '../../../markup/bbcode';
import { PLAYER, SYSTEM } from '../../../markup/cast';
import type { Response, Span } from '../../../markup/tree';
import { allParts, type Reference, referencesOf } from '../../../markup/walk';
import { phraseAddress } from '../../../playback/address';
import { formatValue } from '../../../playback/values';
import { listVariants } from '../../../playback/variants';
import { counted } from '../../../project/labels';
import { libraryOf } from '../../../project/library';
import { lineCount } from '../../../project/verbs/verbState';
import type { EditorExtension } from '../../state/features/editorExtension';
import { currentProject } from '../../state/projectStore';
import { stageSession } from '../../state/stageStore';
import { shortcutLabel } from '../../ui/shortcut';
import { explainForm, explainTag } from './explanations';
import { responseOf } from './responseOf';
import { lineAtRow } from './shownLines';

const LISTED_RESULTS = 200;
const SHOWN_RESULTS = 5;

/** Hovers are Markdown, and a writer's text must not become a link or a picture. */
const asText = (text: string): string =>
  text.replace(/[!-/:-@[-`{-~]/g, (sign) => `&#${sign.charCodeAt(0)};`).replaceAll('\n', ' ');

function explainName({ kind, name }: Reference): string {
  const project = currentProject();
  if (kind === 'speaker') {
    if (name === PLAYER)
      return `Said by the player’s character${project.player ? `, ${project.player}` : ''}.`;
    return name === SYSTEM ? 'Shown as the game’s own text, with no speaker.' : `Said by ${name}.`;
  }
  if (kind === 'emotion') return `Said with the emotion “${name}”, in this bubble only.`;
  if (kind === 'item')
    return `Holds while the player has “${name}”. On the stage they ${stageSession().has(name) ? 'do' : 'do not'}.`;
  if (kind === 'phrase') {
    const lines = counted(lineCount(project, phraseAddress(name)), 'line');
    return `One of the ${lines} of the phrase “${name}”. ${shortcutLabel('Mod')}+click or F12 goes to it.`;
  }
  if (name === 'object') return 'The name of what was clicked, as players read it.';
  if (name === 'item') return 'The name of the item that was used, as players read it.';
  const value = stageSession().variable(name);
  return `A variable. On the stage it is ${value === undefined ? 'not set' : typeof value === 'string' ? `“${value}”` : formatValue(value)}.`;
}

function explainAt(response: Response, offset: number): string | undefined {
  const covers = ({ start, end }: Span): boolean => start <= offset && offset < end;
  const reference = referencesOf(response).find(({ kind, start, end }) =>
    covers({ start: kind === 'item' ? start : start - 1, end }),
  );
  if (reference) return explainName(reference);
  const seconds = response.bubbles.find(({ cue }) => cue?.seconds && covers(cue))?.cue?.seconds;
  if (seconds)
    return `The bubble closes by itself ${counted(seconds.value, 'second')} after its text has been typed. With no text, it is a pause.`;
  const tag = response.tags.find(covers);
  if (tag) return explainTag(tag);
  const form = allParts(response).findLast((part) => part.kind !== 'text' && covers(part));
  return form && form.kind !== 'text' ? explainForm(form) : undefined;
}

function someResults(response: Response): string | undefined {
  if (!response.bubbles.some(({ parts }) => parts.some(({ kind }) => kind !== 'text'))) return undefined;
  const { results, count, complete } = listVariants(response, libraryOf(currentProject()), {
    limit: LISTED_RESULTS,
  });
  if (results.length < 2) return undefined;
  // Spread over the list, since neighbours differ only in their last word.
  const shown = Math.min(SHOWN_RESULTS, results.length);
  const picks = Array.from(
    { length: shown },
    (_, index) => results[Math.round((index * (results.length - 1)) / (shown - 1))] ?? [],
  );
  const rows = picks.map(
    (said) =>
      `- ${asText(
        said
          .map(({ text }) => stripBbcode(text))
          .join(' ')
          .slice(0, 300) || '(nothing)',
      )}`,
  );
  return [
    `**${complete ? '' : 'Up to '}${counted(count, 'result')}${shown < count ? ', such as' : ''}**`,
    ...rows,
  ].join('\n');
}

export const hover: EditorExtension = ({ monaco, language, shown }) => [
  monaco.languages.registerHoverProvider(language, {
    provideHover(_, position) {
      const at = lineAtRow(shown(), position.lineNumber);
      if (!at) return undefined;
      const response = responseOf(shown().address, at.line);
      const explanation = explainAt(response, at.offsetAt(position));
      const texts = [explanation && asText(explanation), someResults(response)];
      return { contents: texts.flatMap((value) => (value ? { value } : [])) };
    },
  }),
];
