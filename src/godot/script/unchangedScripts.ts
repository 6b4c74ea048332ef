import type { Script } from './script';
import type { Syntax } from './syntax';

const lastRead = new WeakMap<Syntax, Script>();

const linksOf = ({ base, helpers }: Script): [string, Script][] => [
  ...(base ? [['', base] as [string, Script]] : []),
  ...helpers,
];

function isAsBefore(script: Script): boolean {
  const earlier = lastRead.get(script.root);
  if (!earlier || earlier.linesAbove !== script.linesAbove) return false;
  const [links, earlierLinks] = [linksOf(script), new Map(linksOf(earlier))];
  return (
    links.length === earlierLinks.size &&
    links.every(([name, { root }]) => earlierLinks.has(name) && earlierLinks.get(name) === lastRead.get(root))
  );
}

/**
 * Swaps each script for that of the last reading, if neither it nor any that it extends or calls has
 * changed. What was worked out from it can then be used again.
 */
export function unchangedScripts(scripts: ReadonlySet<Script>): (script: Script) => Script {
  const users = new Map<Script, Script[]>([...scripts].map((script) => [script, []]));
  for (const script of scripts) for (const [, linked] of linksOf(script)) users.get(linked)?.push(script);
  const changed = new Set([...scripts].filter((script) => !isAsBefore(script)));
  for (const script of changed) for (const user of users.get(script) ?? []) changed.add(user);

  const swap = (script: Script): Script => (!changed.has(script) && lastRead.get(script.root)) || script;
  for (const script of changed) {
    script.base &&= swap(script.base);
    for (const [name, helper] of script.helpers) script.helpers.set(name, swap(helper));
    lastRead.set(script.root, script);
  }
  return swap;
}
