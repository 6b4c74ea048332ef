import { type Command, InvalidArgumentError } from 'commander';
import type { ImportOptions } from '../formats/import/options';
import { COLUMN_ROLES, folded } from '../formats/sheets/headings';
import { standardEncoding } from '../formats/text/encodings';
import { isWord } from '../markup/characters';
import { readValue } from '../playback/values';
import { messageOf } from '../project/inputError';
import { checkedLocale } from '../project/languages/translations';
import type { Value } from '../project/project';

export function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^-?\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`It must be a whole number from ${least} to ${most}.`);
  };
}

export function assignments(text: string, earlier: [string, Value][] = []): [string, Value][] {
  const [, name = '', value = ''] = /^\$?([^=]*)=(.*)$/s.exec(text) ?? [];
  // A variable of the game's scripts comes after its owner, as in Story.act.
  if (!isWord(name.slice(name.lastIndexOf('.') + 1)))
    throw new InvalidArgumentError('Write it as NAME=VALUE, as in lamp_lit=true.');
  return [...earlier, [name, readValue(value)]];
}

export function answers(text: string, earlier: boolean[] = []): boolean[] {
  if (!/^(yes|no)$/i.test(text)) throw new InvalidArgumentError('It must be yes or no.');
  return [...earlier, text.toLowerCase() === 'yes'];
}

export const repeated = (text: string, earlier: string[] = []): string[] => [...earlier, text];

function locale(text: string): string {
  try {
    return checkedLocale(text);
  } catch (error) {
    throw new InvalidArgumentError(messageOf(error));
  }
}

function encoding(text: string): string {
  if (standardEncoding(text)) return text;
  throw new InvalidArgumentError('Encodings have names such as windows-1250, shift_jis or gbk.');
}

function columns(text: string, earlier: ImportOptions['columns'] = {}): ImportOptions['columns'] {
  const chosen = text.split(',').map((pair) => {
    const [, name = '', column] = /^([^=]*)=(.*)$/s.exec(pair) ?? [];
    const role = [...COLUMN_ROLES, 'skip'].find((each) => folded(each) === folded(name));
    if (!role)
      throw new InvalidArgumentError(
        `Write it as object=A,text=B. The roles are ${COLUMN_ROLES.join(', ')} and skip.`,
      );
    return [role, column?.trim()];
  });
  return { ...earlier, ...Object.fromEntries(chosen) };
}

/** A command that reads a `SOURCE`. What `--locale` means is its own. */
export function sourceCommand(program: Command, name: string, summary: string, localeHelp?: string): Command {
  const command = program
    .command(name)
    .description(summary)
    .argument(
      '<SOURCE>',
      "a project, a JSON export, a game's folder, or a .gd, .json, .csv, .tsv, .xlsx or .txt file",
    );
  if (localeHelp) command.option('--locale <CODE>', localeHelp, locale);
  return command
    .optionsGroup('When SOURCE does not speak for itself:')
    .option('--encoding <NAME>', 'its encoding, such as windows-1250', encoding)
    .option(
      '--columns <ROLE=COLUMN,...>',
      'its columns by letter or heading, as in object=A,text=Line',
      columns,
    )
    .option('--header-row <N>', 'the row of its headings; 0 for none', wholeNumber(0, 1_000_000))
    .option('--grid', 'it has objects down the side and verbs across the top')
    .option('--sheet <NAME>', 'the one sheet of a workbook to read')
    .option('--pool <ADDRESS>', 'the one pool that its lines go into, as in Kettle:click')
    .optionsGroup('Options:');
}
