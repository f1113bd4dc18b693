#!/usr/bin/env node
// The importers and exporters take longer to load than a small plan takes to check, so they have a bundle of their own.
import { createRequire } from 'node:module';
import { checkCommand } from './check';
import { runCommandLine } from './run';
import { solveCommand } from './solve';
import { tradeOffCommand } from './trade-off';

const command = [solveCommand, checkCommand, tradeOffCommand].find(({ name }) => name === process.argv[2]);
if (command) runCommandLine([command]);
else createRequire(__filename)('./cli-full.js');
