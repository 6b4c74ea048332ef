import { counted } from '../../../project/labels';
import { COMMON_LOCALES, languageName } from '../../../project/languages/languages';
import {
  addLocale,
  checkedLocale,
  removeLocale,
  translationOf,
} from '../../../project/languages/translations';
import { currentProject, edit } from '../../state/projectStore';
import { useTranslate } from '../../state/translateView';
import { askName } from '../../ui/ask';
import { notify } from '../../ui/toasts';

export function askForLanguage(): Promise<void> {
  return askName({
    title: 'Add a language',
    action: 'Add',
    label: 'Language',
    hint: 'Its name, such as German, or the short name that Godot knows it by, such as de or pt_BR.',
    submit(typed) {
      const locale =
        COMMON_LOCALES.find((each) => languageName(each).toLowerCase() === typed.toLowerCase()) ??
        checkedLocale(typed);
      edit(`Add ${languageName(locale)}`, addLocale(locale));
      useTranslate.setState({ locale });
    },
  });
}

export function removeLanguage(locale: string): void {
  const lost = currentProject()
    .pools.values()
    .flatMap(({ lines }) => lines.filter((line) => translationOf(line, locale))).length;
  edit(`Remove ${languageName(locale)}`, removeLocale(locale));
  notify(`Removed ${languageName(locale)} and its ${counted(lost, 'translation')}. Undo brings them back.`);
}
