import { execFile } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { findGodot } from '../../scripts/findGodot';
import { EXPORT_FILTER } from '../../src/godot/write/exportPresets';

const fromRoot = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

/** Every warning that is on by default, and every one about typing. */
const WARNINGS = `untyped_declaration inferred_declaration unsafe_property_access unsafe_method_access unsafe_cast
  unsafe_call_argument unsafe_void_return inference_on_variant unassigned_variable unassigned_variable_op_assign
  unused_variable unused_local_constant unused_private_class_variable unused_parameter unused_signal
  shadowed_variable shadowed_variable_base_class shadowed_global_identifier unreachable_code unreachable_pattern
  standalone_expression standalone_ternary incompatible_ternary static_called_on_instance redundant_await
  integer_division narrowing_conversion int_as_enum_without_cast confusable_identifier
  confusable_local_declaration confusable_local_usage confusable_capture_reassignment native_method_override`;

export const STRICT_SETTINGS = `[debug]
gdscript/warnings/exclude_addons=false
gdscript/warnings/directory_rules={"res://addons": 1}
${WARNINGS.split(/\s+/)
  .map((name) => `gdscript/warnings/${name}=2`)
  .join('\n')}
`;

export const LINES_AUTOLOAD = 'Lines="*res://addons/linepool/lines.gd"';

export const projectSettings = (autoloads = [LINES_AUTOLOAD], more = '') =>
  `config_version=5\n\n[autoload]\n${autoloads.join('\n')}\n\n${STRICT_SETTINGS}\n${more}`;

export const godotFixture = (path) => readFileSync(fromRoot(`test/fixtures/addon/${path}`), 'utf8');

let godot: Promise<string> | undefined;

/** A Godot project in a temporary folder. Remove it when done, or use `withGame`. */
export class GodotGame {
  private readonly home = mkdtempSync(join(tmpdir(), 'linepool-godot-'));
  readonly folder = join(this.home, 'game');

  /** It has the addon, its autoload and strict warnings, unless `files` replaces them. */
  constructor(files = {}, { addon = true } = {}) {
    this.write({ 'project.godot': projectSettings() });
    if (addon)
      cpSync(fromRoot('src/addon/linepool'), join(this.folder, 'addons/linepool'), { recursive: true });
    this.write(files);
  }

  write(files) {
    for (const [path, content] of Object.entries<string | Uint8Array>(files)) {
      mkdirSync(dirname(join(this.folder, path)), { recursive: true });
      writeFileSync(join(this.folder, path), content);
    }
  }

  /** Runs Godot with no window in the game's folder. */
  async godot(args, cwd = this.folder): Promise<{ status: number; output: string }> {
    godot ??= findGodot();
    const command = await godot;
    const env = {
      ...process.env,
      XDG_DATA_HOME: join(this.home, 'data'),
      XDG_CONFIG_HOME: join(this.home, 'config'),
    };
    return new Promise((resolve) => {
      const options = { cwd, env, maxBuffer: 2 ** 28, timeout: 170_000 };
      execFile(command, ['--headless', ...args], options, (error, stdout, stderr) =>
        resolve({ status: error ? Number(error.code ?? 1) || 1 : 0, output: `${stdout}\n${stderr}` }),
      );
    });
  }

  /** Exports a pack and runs it far from the game's folder. `onlyMain` exports as "selected scenes". */
  async runPacked(args, { onlyMain = false } = {}) {
    this.write({
      'export_presets.cfg': `[preset.0]
name="Game"
platform="Linux"
export_filter="${onlyMain ? 'scenes' : 'all_resources'}"
export_files=PackedStringArray("res://main.tscn")
include_filter="${onlyMain ? EXPORT_FILTER : ''}"
exclude_filter=""
[preset.0.options]
`,
    });
    const shipped = mkdtempSync(join(this.home, 'shipped-'));
    const exported = await this.godot(['--export-pack', 'Game', join(shipped, 'game.pck')]);
    return {
      ...(await this.godot(['--main-pack', 'game.pck', ...args], shipped)),
      exported: exported.output,
    };
  }

  /** Makes `source` the script of the main scene. It has `func run() -> Variant`, and may await. */
  setMain(source) {
    this.write({
      'main.gd': `extends Node\n\n${source}\n${godotFixture('report.gd')}`,
      'main.tscn': godotFixture('main.tscn'),
    });
  }

  /** Gives what `run()` in `source` returns, and Godot's log. It throws on a script error. */
  async run(source) {
    this.setMain(source);
    return resultOf(await this.godot([...TEST_FRAMES, 'res://main.tscn']));
  }

  /** Empties `user://`. */
  forgetSaves() {
    rmSync(join(this.home, 'data'), { recursive: true, force: true });
  }

  remove() {
    rmSync(this.home, { recursive: true, force: true });
  }
}

/** Game time passes a sixtieth of a second a frame, as fast as it can, and a script that hangs is ended. */
export const TEST_FRAMES = ['--fixed-fps', '60', '--quit-after', '20000'];

export function resultOf({ output }) {
  const json = /^RESULT (.*)$/m.exec(output)?.[1];
  if (json === undefined || output.includes('SCRIPT ERROR')) {
    const start = Math.max(0, output.indexOf('SCRIPT ERROR') - 1000);
    throw new Error(`Godot failed:\n${output.replace(/^RESULT .*$/m, '').slice(start, start + 4000)}`);
  }
  const log = output.replace(/^RESULT .*$/m, '');
  return { result: JSON.parse(Buffer.from(json, 'hex').toString()), log };
}

export async function withGame(files, use, options = {}) {
  const game = new GodotGame(files, options);
  try {
    return await use(game);
  } finally {
    game.remove();
  }
}

/** One run of `source` (see `GodotGame.run`) in a fresh game that holds `files`. */
export const runInGodot = (source, files = {}) => withGame(files, (game) => game.run(source));

/**
 * Plays sessions in Godot, and gives a list of results for each. A session has `steps`, and may have
 * `lines` (a JSON export), `seed`, and `has` (items). The steps are listed in `sessions.gd`.
 */
export async function playSessions(sessions, files = {}) {
  const { result } = await runInGodot(godotFixture('sessions.gd'), {
    'sessions.json': JSON.stringify(sessions),
    ...files,
  });
  return result;
}

/** The utterances of each click, as Godot picks them from a JSON export. */
export async function clickInGodot(lines, clicks, { seed = 1, locale = 'en' } = {}) {
  const [[, ...said]] = await playSessions([{ lines, seed, steps: [['locale', locale], ...clicks] }]);
  return said;
}
