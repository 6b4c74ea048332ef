import type { Project } from '../project';

const NAMES = new Intl.DisplayNames('en', { type: 'language', languageDisplay: 'standard' });

export const COMMON_LOCALES: readonly string[] =
  'ar ca cs da de el en es es_419 fi fr fr_CA he hi hu id it ja ko nb nl pl pt pt_BR ro ru sv th tr uk vi zh_CN zh_TW'.split(
    ' ',
  );

/** The language that a project is written in. */
export const languageOf = ({ language }: Pick<Project, 'language'>): string => language ?? 'en';

/** `pt` for `pt_BR`. */
export const baseLanguage = (locale: string): string => locale.split('_')[0] as string;

/** `pt-BR`, as HTML writes it. */
export const languageTag = (locale: string): string => locale.replaceAll('_', '-');

/** `Portuguese (Brazil)` for `pt_BR`, and the code itself for one that the browser does not know. */
export function languageName(locale: string): string {
  try {
    return NAMES.of(languageTag(locale)) ?? locale;
  } catch {
    return locale;
  }
}
