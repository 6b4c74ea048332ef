import type { ReactNode } from 'react';
import { PLAYER, SYSTEM } from '../../../markup/cast';
import { ownerLabel } from '../../../project/labels';
import { COMMON_LOCALES, languageName } from '../../../project/languages/languages';
import { characterNames } from '../../../project/library';
import { currentProject } from '../../state/projectStore';
import { SelectField } from '../transfer/SelectField';
import type { Settings } from './settings';

interface Props {
  readonly settings: Settings;
  readonly owner: string | undefined;
  change(settings: Partial<Settings>): void;
}

const SHEET_FILES = [
  ['xlsx', 'Excel workbook'],
  ['csv', 'CSV'],
] as const;
const VOICE_ROWS = [
  ['all', 'All'],
  ['toRecord', 'Still to record'],
] as const;
const STYLES = [
  ['arrays', 'Arrays for the addon'],
  ['queue', 'Strings for E.queue, with no addon'],
] as const;

const named = (locales: readonly string[]): [string, string][] =>
  locales.map((locale) => [locale, languageName(locale)]);

export function ExportFields({ settings, owner, change }: Props): ReactNode {
  const project = currentProject();
  const { target } = settings;
  const field = <Key extends Exclude<keyof Settings, 'oneObject' | 'page'>>(
    key: Key,
    label: string,
    options: readonly (readonly [Settings[Key], string])[],
  ): ReactNode => (
    <SelectField
      label={label}
      value={settings[key]}
      options={options}
      onChange={(value) => change({ [key]: value })}
    />
  );
  const speakers = new Set([project.player ?? PLAYER, ...characterNames(project), SYSTEM]);
  const otherLocales = named(COMMON_LOCALES.filter((locale) => !project.locales.includes(locale))).sort(
    ([, one], [, other]) => one.localeCompare(other),
  );
  return (
    <div className="transfer-options">
      <SelectField
        label="Lines of"
        value={settings.oneObject && owner !== undefined ? 'object' : 'project'}
        options={[
          ['project', 'The whole project'],
          ...(owner === undefined ? [] : [['object', ownerLabel(owner)] as const]),
        ]}
        onChange={(value) => change({ oneObject: value === 'object' })}
      />
      {target === 'gdscript' && field('style', 'Written as', STYLES)}
      {target === 'sheet' && field('sheetFile', 'File', SHEET_FILES)}
      {target === 'translation' &&
        field('locale', 'Language', [...named(project.locales), ['', 'Any: a PO template'], ...otherLocales])}
      {target === 'translation' &&
        settings.locale !== '' &&
        field('translationFile', 'File', [...SHEET_FILES, ['po', 'Gettext PO']])}
      {target === 'voice' &&
        field('character', 'Character', [
          ['', 'Everyone'],
          ...[...speakers].map((name) => [name, name] as const),
        ])}
      {target === 'voice' &&
        project.locales.length > 0 &&
        field('voiceLocale', 'Language', [['', 'Source'], ...named(project.locales)])}
      {target === 'voice' && project.recordings.size > 0 && field('voiceRows', 'Lines', VOICE_ROWS)}
      {target === 'voice' && field('voiceFile', 'File', [...SHEET_FILES, ['html', 'Printable page']])}
    </div>
  );
}
