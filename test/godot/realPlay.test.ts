import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { diskFolder } from '../../src/cli/gameDisk';
import { outcomeOf } from './comparePlay';
import { open } from './games';
import { GameCopy } from './playGame';
import { dialogTrials, handlerTrials, type Trial } from './trials';

const GAMES = process.env.LINEPOOL_GAMES ?? '';
/** A folder that keeps what Godot printed, as each trial starts it anew. */
const LOGS = process.env.LINEPOOL_GODOT_LOGS;
/** Twenty minutes of the game's time. */
const MAX_FRAMES = '18000';

/** They have Popochiu's engine, and need no C#. */
const RUNNABLE = (GAMES ? readdirSync(GAMES) : []).filter(
  (name) =>
    existsSync(join(GAMES, name, 'addons/popochiu/engine')) &&
    !readdirSync(join(GAMES, name)).some((file) => file.endsWith('.csproj')),
);

const inQuarry = (cause, ...trials) =>
  Object.fromEntries(trials.map((trial) => [`quarry_ep_4 ${trial}`, cause]));

const KNOWN_DIFFERENCES = {
  'game-scarebnb rooms/HorseRoom/hotspots/WallHorseShoe:right_click':
    'It calls `_on_click()` without `await`, so Popochiu forgets the click and takes the walk for cancelled.',
  ...inQuarry(
    'The dialog is in another tool’s binary file.',
    'dialogs/MacJoniHotelRoomSecond',
    'dialogs/MacJoniHotelRoomThird',
    'dialogs/MacJoniHotelRoomForth',
    'dialogs/MacJoniParking',
    'dialogs/PoolMacHarlowFirst',
    'rooms/MotelRoom/hotspots/Tv:click',
    'rooms/PoolFirst/hotspots/Pool:click',
  ),
  ...inQuarry(
    'The walk there crosses a region that speaks.',
    'rooms/Parking1/hotspots/Room3:click',
    'rooms/Parking1/hotspots/PoolEnter:click',
  ),
};

function godotOf(name) {
  let copy: GameCopy | undefined;
  onTestFinished(() => copy?.remove());
  return async ({ steps }: Trial) => {
    const kept = LOGS && join(LOGS, name, createHash('sha1').update(steps.join('\n')).digest('hex'));
    if (kept && existsSync(kept)) return readFileSync(kept, 'utf8');
    if (!copy) {
      copy = new GameCopy(join(GAMES, name));
      await copy.prepare();
    }
    copy.forgetSaves();
    const log = await copy.logOf(steps, ['--quit-after', MAX_FRAMES]);
    if (kept) mkdirSync(join(LOGS, name), { recursive: true });
    if (kept) writeFileSync(kept, log);
    return log;
  };
}

describe.runIf(GAMES)('play --scripts beside Godot', () => {
  test.each(RUNNABLE)('%s', { timeout: 7_200_000 }, async (name) => {
    const { project } = await open(diskFolder(join(GAMES, name)));
    const inGodot = godotOf(name);
    const notes = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
    onTestFinished(() => notes.mockRestore());
    const outcomes = [];
    for (const trial of [...handlerTrials(project), ...dialogTrials(project)]) {
      outcomes.push({ trial: trial.name, ...outcomeOf(project, trial, await inGodot(trial)) });
    }
    const all = (kind) => outcomes.filter((outcome) => outcome.kind === kind);
    console.log(
      name,
      ['same', 'chance', 'asked', 'different', 'broken', 'silent']
        .map((kind) => `${all(kind).length} ${kind}`)
        .join(', '),
    );
    if (LOGS) writeFileSync(join(LOGS, `${name}.json`), JSON.stringify(outcomes, null, 1));
    expect(all('different').filter(({ trial }) => !KNOWN_DIFFERENCES[`${name} ${trial}`])).toEqual([]);
    const unasked = all('same').length + all('chance').length;
    expect(unasked / (unasked + all('asked').length)).toBeGreaterThanOrEqual(0.9);
  });
});
