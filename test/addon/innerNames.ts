import { addonFiles } from '../../src/addon';

export const ADDON_SCRIPTS = [...addonFiles()].filter(([path]) => path.endsWith('.gd'));

/** Whatever the addon declares with a capital, and the same without its prefix, which alone it reserves. */
export const INNER_NAMES = [
  ...new Set(
    ADDON_SCRIPTS.flatMap(([, source]) =>
      [...source.matchAll(/^\t*(?:const|class|enum) (?:Linepool)?([A-Z]\w*)/gm)].map(([, name]) => name),
    ),
  ),
].filter((name) => name !== 'Lines');
