#!/usr/bin/env node
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';

if (existsSync(new URL('../dist/cli.cjs', import.meta.url))) createRequire(import.meta.url)('../dist/cli.cjs');
else {
  console.error('soundpack-studio: Not built yet. Run "npm run build" first.');
  process.exitCode = 2;
}
