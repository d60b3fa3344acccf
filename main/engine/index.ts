import { setFlagsFromString } from 'node:v8';
import type {} from 'electron';
import type { EngineRequest } from './protocol.ts';
import { EngineServer } from './server.ts';

// Eight times V8's default. Optimising all that a keystroke or a slider runs takes a busy core from the answer, and
// gains little. The loops of a scan still get there, but a first sound map takes a sixth longer.
setFlagsFromString('--invocation-count-for-turbofan=24000');

const server = new EngineServer((message) => process.parentPort.postMessage(message));
process.parentPort.on('message', ({ data }) => void server.receive(data as EngineRequest));
