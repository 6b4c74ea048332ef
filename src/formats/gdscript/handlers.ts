import { ANY_ITEM, itemOfVerb, type OwnerKind, splitAddress } from '../../playback/address';
import type { Pool } from '../../project/project';
import { MOUSE_VERBS } from '../../project/verbs/verbs';
import { gdComment, gdString } from './syntax';

export interface ExportedPool {
  readonly address: string;
  readonly pool: Pool;
  readonly constant: string;
}

/** The statements that say a pool. */
export type SpeechWriter = (exported: ExportedPool) => string[];

const indented = (statements: readonly string[]): string[] => statements.map((statement) => `\t${statement}`);
const verbOf = ({ address }: ExportedPool): string => splitAddress(address).verb;

/** The address is the key, so that the array picks what the browser picks for the same seed. */
export const addonSpeech: SpeechWriter = ({ address, pool: { mode, speaker }, constant }) => {
  const rest = `${speaker ? gdString(speaker) : 'null'}, ${gdString(address)}`;
  if (mode === 'random' || mode === 'next') return [`await Lines.say_${mode}(${constant}, ${rest})`];
  const call = `await Lines.say_from(${constant}, "${mode}", ${rest})`;
  return mode === 'once' ? [`if not ${call}:`, '\tE.command_fallback()'] : [call];
};

export const queueSpeech: SpeechWriter = ({ constant }) => [
  `await E.queue(${constant}[randi() % ${constant}.size()])`,
];

function bodyOf(exported: ExportedPool, kind: OwnerKind, speech: SpeechWriter): string[] {
  const { walk, face } = exported.pool;
  return [
    ...(walk && kind !== 'item' ? ['await C.player.walk_to_clicked()'] : []),
    ...(face && kind !== 'item' ? ['await C.player.face_clicked()'] : []),
    ...speech(exported),
  ];
}

function itemHandler(pools: readonly ExportedPool[], body: SpeechWriter): string[] {
  const any = pools.find((exported) => verbOf(exported) === ANY_ITEM);
  const otherwise = any ? body(any) : ['E.command_fallback()'];
  const branches = pools.flatMap((exported) => {
    const item = itemOfVerb(verbOf(exported));
    return item === undefined ? [] : [`${gdString(item)}:`, ...indented(body(exported))];
  });
  if (branches.length === 0) {
    return any ? ['func _on_item_used(_item: PopochiuInventoryItem) -> void:', ...indented(otherwise)] : [];
  }
  return [
    'func _on_item_used(item: PopochiuInventoryItem) -> void:',
    ...indented(['match item.script_name:', ...indented([...branches, '_:', ...indented(otherwise)])]),
  ];
}

function verbHandler(exported: ExportedPool, body: SpeechWriter): string[] {
  const verb = verbOf(exported);
  if (MOUSE_VERBS.includes(verb)) return [`func _on_${verb}() -> void:`, ...indented(body(exported))];
  // `on_item_used` is Popochiu's own, and any other shape of name could not be a command's.
  if (/^[a-z\d_]+$/.test(verb) && verb !== 'item_used') {
    return [`func on_${verb}() -> void:`, ...indented(body(exported))];
  }
  return [
    `## Call this to say ${gdComment(verb)}.`,
    `func say_${exported.constant.toLowerCase()}_lines() -> void:`,
    ...indented(body(exported)),
  ];
}

/** The functions to paste into the script of a prop, hotspot, character or item. */
export function handlersOf(pools: readonly ExportedPool[], kind: OwnerKind, speech: SpeechWriter): string[] {
  const body: SpeechWriter = (exported) => bodyOf(exported, kind, speech);
  const usesItem = (exported: ExportedPool): boolean => /^item(\/|$)/.test(verbOf(exported));
  return [
    ...pools.filter((exported) => !usesItem(exported)).map((exported) => verbHandler(exported, body)),
    itemHandler(pools.filter(usesItem), body),
  ]
    .filter((handler) => handler.length > 0)
    .map((handler) => handler.join('\n'));
}
