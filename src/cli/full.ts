// The command line with every command. `main.ts` hands over to it for those that it lacks.
import { checkCommand } from './check';
import { exportCommand } from './export';
import { importCommand } from './import';
import { runCommandLine } from './run';
import { solveCommand } from './solve';
import { tradeOffCommand } from './trade-off';

runCommandLine([solveCommand, checkCommand, tradeOffCommand, importCommand, exportCommand]);
