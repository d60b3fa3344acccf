import { checkCommand } from './check.ts';
import { exitAfter, runCommand } from './run.ts';

// Editors and hooks run `check` at every save, so it has a bundle without the other commands.
exitAfter(runCommand(checkCommand, process.argv.slice(3)));
