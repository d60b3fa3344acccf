import { afterAll, expect, it, vi } from 'vitest';

afterAll(() => void vi.unstubAllGlobals());

it('keeps the ids that were pasted into Coverage of version 0.1, and leaves its view of them', async () => {
  const state = { view: 'biomes', rows: 'light', columns: 'time', showsOneSound: false, pastedBiomes: 'moors:fen' };
  const stored = new Map([['coverage', JSON.stringify({ state, version: 1 })]]);
  const localStorage = { getItem: (key) => stored.get(key) ?? null, setItem: (key, value) => stored.set(key, value) };
  vi.stubGlobal('localStorage', localStorage).stubGlobal('window', { localStorage });
  const { useCoverage } = await import('../why/coverage/coverage-store.ts');
  expect(useCoverage.getState()).toMatchObject({ view: 'sounds', rows: 'light' });
  useCoverage.setState({ rows: 'biome' });
  expect((await import('./pasted-biomes.ts')).usePastedBiomes.getState().text).toBe('moors:fen');
});
