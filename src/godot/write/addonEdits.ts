import { counted } from '../../project/labels';
import type { FileChange } from './changes';
import { fingerprint } from './journal';

/** The fingerprints of the addon's files in earlier releases. Add to them at each release. */
const RELEASED = new Set([
  '847 3245367445 3706663700',
  '2072 1370731049 2769121893',
  '6317 1337689758 3000323673',
  '1288 4107684922 268265570',
  '1607 1107793605 1526211528',
  '2173 1394577045 1352871218',
  '746 404827503 1884996769',
  '2843 2404477878 2517016510',
  '3650 2474721832 2961153408',
  '2044 2046833554 2582217639',
  '2468 190683982 1003384910',
  '310 3279588968 2419417102',
  '5024 3223243379 374931479',
  '2905 3770259200 3133465164',
  '1792 2216698839 3995126445',
  '1685 249231395 30510045',
  '1918 2725831919 251178737',
  '1870 2308900094 2801404693',
  '3205 808339157 2698931341',
  '1971 479066117 2222614350',
  '6126 2184562782 3414645251',
  '1047 239353369 3702163477',
  '751 3867065871 3099923489',
  '3741 3467323973 380598962',
  '1456 2879406851 3309894300',
  '880 1884755803 1162837115',
  '2225 2404193886 2415797275',
  '2340 3168069629 1043689910',
  '3237 1002492743 1929469708',
  '1957 78397349 2336990107',
  '494 3873250991 4117944763',
  '2437 457397487 3388395865',
  '2888 2411706559 774104195',
  '3249 1452572017 1358898127',
  '3540 2760230903 2618368997',
  '4462 1670337313 1331760913',
  '3216 1916204928 4227370829',
  '4865 1379115411 3215848476',
  '1592 765425952 1370461198',
  '1612 3081180440 1115119204',
]);

/** Warns when a write replaces files of the addon that no release had, since someone must have edited them. */
export function addonEditWarnings(changes: readonly FileChange[]): string[] {
  const edited = changes
    .filter(({ path, before }) => path.startsWith('addons/linepool/') && before !== undefined)
    .filter(({ before }) => !RELEASED.has(fingerprint(before?.replaceAll('\r\n', '\n'))))
    .map(({ path }) => path);
  if (edited.length === 0) return [];
  return [
    `This replaces ${counted(edited.length, 'file')} of the addon that had been edited by hand: ${edited.join(', ')}. Revert the write to get the edits back.`,
  ];
}
