export const PROJECT_FORMAT = 'linepool-project';
export const PROJECT_VERSION = 2;
export const PROJECT_EXTENSION = '.linepool.json';

/** `Harbour.linepool.json`: a name that every system accepts, and that is never a path. */
export function projectFileName(projectName: string): string {
  const plain = projectName.replace(/[\p{Cc}\p{Cf}\p{Cs}<>:"/\\|?*~]+/gu, ' ');
  const stem = [...plain.replace(/^[.\s]+/, '')].slice(0, 60).join('').trim() || 'Untitled';
  return `${/^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i.test(stem) ? '_' : ''}${stem}${PROJECT_EXTENSION}`;
}
