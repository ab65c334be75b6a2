#!/usr/bin/env node
/** The `fgd` command. This bundle holds only `check`, the one that must start fast. */
import { createRequire } from 'node:module';
import type * as AllCommands from './all-commands';
import { check } from './commands/check';
import { runCommand, runToExit } from './command';

const args = process.argv.slice(2);
if (args[0] === 'check') runToExit(() => runCommand(check, args.slice(1)));
else (createRequire(__filename)('./commands.js') as typeof AllCommands).runAnyCommand(args);
