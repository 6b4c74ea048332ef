import { type ReactNode, useState } from 'react';
import type { ImportOptions } from '../../../formats/import/options';
import type { Reading } from '../../../formats/text/readings';
import { COMMON_LOCALES, languageName } from '../../../project/languages/languages';
import { currentProject } from '../../state/projectStore';
import type { ImportResult } from '../transfer/jobs';
import { SelectField } from '../transfer/SelectField';
import { PoolChoice } from './PoolChoice';

interface Props {
  readonly readings: readonly Reading[];
  readonly result: ImportResult;
  readonly options: ImportOptions;
  onChange(options: ImportOptions): void;
}

/** Only the choices that this file leaves open. */
export function ImportFields({
  readings,
  result: { kind, refusal, sample },
  options,
  onChange,
}: Props): ReactNode {
  const project = currentProject();
  const [sheetNames, setSheetNames] = useState<readonly string[]>([]);
  if (sample && sample.names.length > sheetNames.length) setSheetNames(sample.names);

  const field = (
    key: 'encoding' | 'sheet' | 'locale',
    label: string,
    none: string,
    others: (readonly [string, string])[],
  ): ReactNode => (
    <SelectField
      key={key}
      label={label}
      value={options[key] ?? ''}
      options={[['', none], ...others]}
      onChange={(value) => onChange({ ...options, [key]: value || undefined })}
    />
  );
  const encodings = readings.map(
    ({ encoding, name, text }) => [encoding, text ? `${name}: ${text}` : name] as const,
  );
  const locales = [...new Set([...project.locales, ...COMMON_LOCALES])].map(
    (locale) => [locale, languageName(locale)] as const,
  );
  const isEncoded = kind !== undefined && kind !== 'workbook' && kind !== 'json' && readings[0]?.text;
  const isOwnFile =
    kind === 'json' || sample?.layout.shape === 'translations' || sample?.layout.columns.kind !== undefined;
  const fields = [
    (isEncoded || refusal?.option === 'encoding' || options.encoding) &&
      field('encoding', 'Encoding', 'Automatic', encodings),
    sheetNames.length > 1 &&
      field(
        'sheet',
        'Sheet',
        'All sheets',
        sheetNames.map((name) => [name, name]),
      ),
    (refusal?.option === 'locale' || options.locale) && field('locale', 'Language', 'Choose…', locales),
    (options.pool !== undefined || (kind && kind !== 'po' && kind !== 'script' && !isOwnFile)) && (
      <PoolChoice
        key="pool"
        options={options}
        isOnePool={kind === 'text' || sample?.layout.poolsBy === 'file'}
        onChange={onChange}
      />
    ),
  ].filter(Boolean);
  return fields.length > 0 && <div className="transfer-options">{fields}</div>;
}
