import { type ReactNode, useEffect, useState } from 'react';
import type { ImportOptions } from '../../formats/import/options';
import { ENCODINGS } from '../../formats/text/encodings';
import { placeLabel } from '../../formats/translation/units';
import { currentProject } from '../store/projectStore';
import { useWorkspace } from '../store/workspace';
import { Choice } from '../transfer/Choice';
import type { ImportResult } from '../transfer/jobs';
import { COMMON_LOCALES, languageName } from '../transfer/languages';

const SAMPLE_BYTES = 2 ** 20;
const SAMPLE_LETTERS = 24;

interface Props {
  readonly source: File | string;
  readonly result: ImportResult;
  readonly options: ImportOptions;
  onChange(options: ImportOptions): void;
}

/** The bytes round the first one that is not ASCII. Undefined for a file that is plainly Unicode. */
function useDoubtfulBytes(source: File | string): Uint8Array | undefined {
  const [doubtful, setDoubtful] = useState<Uint8Array>();
  useEffect(() => {
    const read = async (file: File): Promise<void> => {
      const bytes = new Uint8Array(await file.slice(0, SAMPLE_BYTES).arrayBuffer());
      if (
        bytes.subarray(0, 8).includes(0) ||
        !new TextDecoder().decode(bytes, { stream: true }).includes('\ufffd')
      )
        return;
      const first = bytes.findIndex((byte) => byte > 0x7f);
      setDoubtful(
        bytes.slice(Math.max(first - 8, bytes.lastIndexOf(10, first) + 1), first + 4 * SAMPLE_LETTERS),
      );
    };
    // A file that cannot be read is reported by the import itself.
    if (typeof source !== 'string') read(source).catch(() => {});
  }, [source]);
  return doubtful;
}

/** Only the choices that this file leaves open. */
export function ImportFields({
  source,
  result: { kind, refusal, sample },
  options,
  onChange,
}: Props): ReactNode {
  const project = currentProject();
  const address = useWorkspace((state) => state.address);
  const bytes = useDoubtfulBytes(source);
  const [sheetNames, setSheetNames] = useState<readonly string[]>([]);
  if (sample && sample.names.length > sheetNames.length) setSheetNames(sample.names);

  const field = (
    key: 'encoding' | 'sheet' | 'locale' | 'pool',
    label: string,
    none: string,
    others: (readonly [string, string])[],
  ): ReactNode => (
    <Choice
      key={key}
      label={label}
      value={options[key] ?? ''}
      options={[['', none], ...others]}
      onChange={(value) => onChange({ ...options, [key]: value || undefined })}
    />
  );
  const encodings = [...ENCODINGS]
    .sort(([one], [other]) => Number(other === refusal?.suggestion) - Number(one === refusal?.suggestion))
    .map(([label, name]) => {
      const reading = new TextDecoder(label)
        .decode(bytes)
        .split(/[\r\n]/)[0]
        ?.slice(0, SAMPLE_LETTERS);
      return [label, reading ? `${name}: ${reading}` : name] as const;
    });
  const locales = [...new Set([...project.locales, ...COMMON_LOCALES])].map(
    (locale) => [locale, languageName(locale)] as const,
  );
  const isEncoded = kind !== undefined && kind !== 'workbook' && kind !== 'json' && bytes;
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
    kind === 'text' &&
      address !== undefined &&
      field('pool', 'Add the lines to', 'A new object', [[address, placeLabel(project, address)]]),
  ].filter(Boolean);
  return fields.length > 0 && <div className="transfer-options">{fields}</div>;
}
