import { godotFixture } from '../../support/godot';

export const FRAMES = ['--fixed-fps', '30', '--quit-after', '20000'];

/** What the autoload `scenarios/run.gd` needs to play the `topics` of these settings. */
export function scenarioFiles(settings) {
  const scripts = ['run', 'player', ...settings.topics].map((name) => `scenarios/${name}.gd`);
  return {
    ...Object.fromEntries(scripts.map((path) => [path, godotFixture(path)])),
    'scenarios/settings.json': JSON.stringify(settings),
  };
}
