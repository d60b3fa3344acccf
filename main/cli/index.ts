import { COMMANDS } from './commands.ts';
import { reportFailure, runCommand } from './run.ts';

const [first, ...rest] = process.argv.slice(2);
const command = COMMANDS.find(({ name }) => name === first);
if (command)
  void runCommand(command, rest)
    .catch(reportFailure)
    .then((code) => (process.exitCode = code));
