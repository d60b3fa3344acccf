import type {} from 'electron';
import type { EngineRequest } from './protocol.ts';
import { EngineServer } from './server.ts';

const server = new EngineServer((message) => process.parentPort.postMessage(message));
process.parentPort.on('message', ({ data }) => void server.receive(data as EngineRequest));
