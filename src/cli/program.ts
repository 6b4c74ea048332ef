import { Command, Option } from 'commander';
import { version } from '../../package.json';
import { FILE_FORMATS, VOICE_FILES } from '../formats/exportProject';
import { answers, assignments, repeated, sourceCommand, wholeNumber } from './arguments';

const DEFAULT_PORT = 5463;
const SEED = wholeNumber(-Number.MAX_SAFE_INTEGER, Number.MAX_SAFE_INTEGER);

/** Each command loads its own code, so that none waits for another's. */
export function createProgram(appFolder: string): Command {
  const program = new Command('linepool')
    .description(
      'Write the lines of an adventure game, hear them, and play them in Godot.\nWith no command, serves the app.',
    )
    .version(version)
    .exitOverride()
    .enablePositionalOptions()
    .showHelpAfterError('See linepool --help.');

  const serving = (command: Command): Command =>
    command
      .option('--port <N>', 'the port to serve the app on', wholeNumber(0, 65_535), DEFAULT_PORT)
      .option('--open', 'open it in the browser too')
      .action(async ({ port, open }, { args: [stray] }: Command) => {
        if (stray !== undefined) program.error(`error: unknown command '${stray}'`);
        const url = await (await import('./serve')).serve(appFolder, port);
        if (open) (await import('./openInBrowser')).openInBrowser(url);
      });
  serving(program.command('serve').description('serve the app on this machine'));

  sourceCommand(
    program,
    'import',
    'write a project file',
    "the language of a translator's file that does not name it",
  )
    .option(
      '-o, --output <FILE>',
      'the project file to write; a .zip holds its recordings too; - for standard output',
    )
    .option(
      '--into <PROJECT>',
      'merge SOURCE into this project. SOURCE may then be a .po file, or recordings',
    )
    .option('--dry-run', 'list what would be added and changed, and write nothing')
    .action(async (source, options) => (await import('./import')).importCommand(source, options));

  sourceCommand(program, 'check', 'list problems; exit 1 on an error')
    .option('--json', 'one JSON object a problem')
    .action(async (source, options) => (await import('./check')).check(source, options));

  sourceCommand(program, 'list', 'list objects, and what each verb says')
    .option('--json', 'one JSON object an object')
    .option('--phrases', 'list the phrases too')
    .action(async (source, options) => (await import('./list')).list(source, options));

  sourceCommand(program, 'play', 'click addresses in order, and print what is said', 'the language to play')
    .argument('<ADDRESS...>', 'as in rooms/Pier/props/Crate:click, or just Crate:click')
    .option('--clicks <N>', 'go through them this many times', wholeNumber(0, 1e9), 1)
    .option('--seed <N>', 'make every pick repeatable', SEED)
    .option('--set <NAME=VALUE>', 'set a variable first; may repeat', assignments)
    .option('--has <ITEM>', 'hold an item; may repeat', repeated)
    .option('--room <NAME>', 'the room that characters and items fall back on')
    .option('--scripts', "follow the game's own scripts")
    .option('--choose <TEXT>', "pick a dialog's option, by its id or its words; may repeat", repeated)
    .option(
      '--answer <yes|no>',
      'answer the next condition that the scripts do not settle; may repeat',
      answers,
    )
    .option('--json', 'one JSON object a click')
    .action(async (source, addresses, options) => (await import('./play')).play(source, addresses, options));

  sourceCommand(program, 'replay', 'replay saved playtests, and list the lines that none reaches')
    .argument('[PLAYTEST...]', 'their names; all of them unless given')
    .option('--json', 'one JSON object a playtest, and one for the lines')
    .action(async (source, names, options) =>
      (await import('./replay')).replayCommand(source, names, options),
    );

  sourceCommand(
    program,
    'export',
    'write the lines in another format',
    "csv, xlsx, po: a translator's file; voice: the language to record",
  )
    .addOption(
      new Option('-f, --format <FORMAT>', 'what to write')
        .choices([...FILE_FORMATS, 'godot', 'html'])
        .makeOptionMandatory(),
    )
    .option('-o, --output <PATH>', "the file to write; for godot, the game's folder or a .zip")
    .option('--object <NAME>', 'only this object')
    .addOption(
      new Option('--style <STYLE>', 'gdscript: arrays for the addon, or strings for E.queue').choices([
        'arrays',
        'queue',
      ]),
    )
    .addOption(
      new Option('--voice-file <KIND>', 'voice: the kind of file, where -o does not show it').choices(
        VOICE_FILES,
      ),
    )
    .option('--character <NAME>', 'voice: only this character')
    .option('--most-variants <N>', 'voice: the most wordings of a line to write out', wholeNumber(1, 10_000))
    .option('--to-record', 'voice: only what is still to record')
    .option('--game <FOLDER>', 'html: the game, for its art, when the project file is kept elsewhere')
    .option('--without-art', 'html: names in place of pictures')
    .option('--with-recordings', 'html: with the recordings')
    .option('--with-notes', "html: with your notes and the game's file paths")
    .option('--seed <N>', 'html: the same random picks on every visit', SEED)
    .option('--dry-run', 'godot: print the diff, and write nothing')
    .option('--adopt', 'godot: hand the handlers that only speak over to their pools')
    .option('--character-methods', "godot: add say_random and say_next to the characters' scripts")
    .option('--overwrite', 'godot: make the project win over what others have changed in the game')
    .option('--revert', 'godot: undo the last write')
    .action(async (source, options) => (await import('./export')).exportCommand(source, options));

  // Last, so that the commands above do not inherit its leniency.
  return serving(program).allowExcessArguments().helpCommand(true);
}
