import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { seededRandom } from '#shared/basics/random.ts';
import { writeFiles } from '#main/testing/folders.ts';
import { Model, type Act } from './testing/model.ts';
import { disk, editing, openWindow, settle, store, textsOfPack, unsavedTexts, useHistory } from './testing/window.ts';

const SEED_COUNT = Number(process.env.MODEL_SEEDS ?? 12);
const ACTIONS_PER_SEED = 40;
const ACTIONS_PER_SENDING = 8;
const FILES = { 'assets/a.txt': 'a', 'assets/b.txt': 'b', 'assets/in/c.txt': 'c', 'assets/in/d.txt': 'd' };
const PATHS = [...Object.keys(FILES), 'assets/e.txt', 'assets/far/in/f.txt'];

test.each(Array.from({ length: SEED_COUNT }, (_, index) => index + 1))(
  "the disk, the buffers and the game's copy are what the model says, with seed %i",
  async (seed) => {
    const random = seededRandom(seed);
    const pick = <Item>(items: Item[]) => items[Math.floor(random() * items.length)];
    const model = new Model(FILES);
    const window = await openWindow(FILES);
    const copy = await window.sendToGame();
    let textCount = 0;
    const newText = () => `text ${++textCount}`;
    const present = () => pick([...model.buffers.keys()]);
    const setting = (path: string): Act => ({ kind: 'set', path, text: newText() });

    async function step(...acts: Act[]) {
      const files = acts.map((act) =>
        act.kind === 'set' ? { ...act, content: { text: act.text, encoding: 'utf-8' } } : act,
      );
      const isDone = await editing.applyChange({ title: 'Step', files }).then(
        () => true,
        () => false,
      );
      expect(isDone, JSON.stringify(acts)).toBe(model.step(acts));
    }

    async function changeOutside(path: string, text?: string) {
      if (model.buffers.has(path)) await store.loadDocument({ path });
      if (text === undefined) rmSync(join(window.pack, path));
      else writeFiles(window.pack, { [path]: text });
      model.changeOutside(path, text);
      await window.noticeChange(path);
    }

    const actions = {
      async type(path = present()) {
        const [{ content }, text] = [await store.loadDocument({ path }), newText()];
        editing.editText(path, 'Type', [{ start: 0, end: content.text.length, text }]);
        model.step([{ kind: 'set', path, text }]);
      },
      editTwo: () => step(setting(present()), setting(present())),
      create: (path = pick(PATHS)) => step({ kind: 'create', path, text: newText() }, setting(pick([path, present()]))),
      move: () => step({ kind: 'move', path: present(), to: pick(PATHS) }),
      rename: (path = present(), to = pick(PATHS)) =>
        step(setting(present()), { kind: 'move', path, to }, setting(pick([to, present()]))),
      delete: () => step(...(random() < 0.5 ? [setting(present())] : []), { kind: 'delete', path: present() }),
      save: async (path = present()) => expect(await disk.save(path)).toBe(model.save(path)),
      async saveAll() {
        await disk.saveAll().catch(() => undefined);
        for (const path of model.unsavedPaths) model.save(path);
      },
      undo: () => editing.undo().then(() => model.travel('undoable', 'redoable')),
      redo: () => editing.redo().then(() => model.travel('redoable', 'undoable')),
      writeOutside: () => changeOutside(pick(PATHS), newText()),
      deleteOutside: (path = present()) => model.disk.has(path) && changeOutside(path),
      async settleConflict(path = pick(model.conflictPaths)) {
        if (path === undefined) return;
        const choice = pick(['keepMine', 'takeTheirs'] as const);
        await disk[choice](path);
        model[choice](path);
      },
      restart: () => window.restart().then(() => model.restart()),
    };
    const names = [...Object.keys(actions), 'type', 'editTwo', 'rename', 'undo', 'undo', 'undo', 'redo', 'save'];

    const done: string[] = [];
    while (done.length < ACTIONS_PER_SEED) {
      const name = model.buffers.size === 0 ? 'writeOutside' : pick(names);
      done.push(name);
      // It takes most of the time, and has no part in this.
      for (const engine of window.app().engines) engine.isHung = true;
      await actions[name]();
      await settle();
      if (done.length % ACTIONS_PER_SENDING === 0) {
        await window.app().studio.gameCopy.sendNow();
        expect(textsOfPack(copy), done.join(' ')).toEqual(Object.fromEntries(model.disk));
      }
      const { undoable, redoable } = useHistory.getState();
      const documents = [...store.useDocuments.getState().documents.values()];
      const textIn = (path: string) => model.buffers.get(path)?.text;
      expect(
        {
          disk: window.onDisk(),
          buffers: documents.map(({ content }) => content.text),
          unsaved: unsavedTexts(),
          conflicts: new Set(documents.flatMap(({ path, conflict }) => (conflict ? path : []))),
          stepCounts: [undoable.length, redoable.length],
        },
        done.join(' '),
      ).toEqual({
        disk: Object.fromEntries(model.disk),
        buffers: documents.map(({ path }) => textIn(path)),
        unsaved: Object.fromEntries(model.unsavedPaths.map((path) => [path, textIn(path)])),
        conflicts: new Set(model.conflictPaths),
        stepCounts: [model.undoable.length, model.redoable.length],
      });
    }
  },
);
