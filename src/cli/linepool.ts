#!/usr/bin/env node
import { fileURLToPath } from 'node:url';
import { CommanderError } from 'commander';
import { InputError, messageOf } from '../project/inputError';
import { createProgram } from './program';
import { tell, UsageError } from './terminal';

const [FAULT, WRONG_CALL] = [1, 2];

function fail(error: unknown): void {
  // Commander has said its own piece, which may have been the help.
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : WRONG_CALL;
    return;
  }
  process.exitCode = error instanceof UsageError ? WRONG_CALL : FAULT;
  if (error instanceof UsageError || error instanceof InputError) tell(error.message);
  else if (process.env.LINEPOOL_DEBUG) console.error(error);
  else tell(`Linepool failed: ${messageOf(error)}\nSet LINEPOOL_DEBUG=1 to see where.`);
}

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // A reader such as `head` has had enough.
  if (error.code !== 'EPIPE') fail(new InputError(`Cannot write the output: ${error.code}.`));
  process.exit();
});

createProgram(fileURLToPath(new URL(/* @vite-ignore */ '../app', import.meta.url)))
  .parseAsync()
  .catch(fail);
