import { expect, it } from 'vitest';
import { enginePack, inEngine, region } from '#shared/formats/ambientsounds/testing/engines.ts';
import { testStack } from '#shared/testing/packs.ts';
import { inheritedProblems } from './inherited-problems.ts';
import { Project } from './project.ts';

const WOOD = region({ biomes: ['forest', 'lush hills'], features: ['nothing'] });

function sorted(own) {
  const project = new Project(
    testStack(inEngine({ 'regions/wood.json': own }), enginePack({ 'regions/wood.json': WOOD })),
  );
  const inherited = inheritedProblems(project, project.problems);
  const found = project.problems.filter(({ message }) => /hills|"nothing"/.test(message));
  return found.map((problem) => `${problem.severity} ${inherited.has(problem) ? 'inherited' : 'mine'}`);
}

it('folds a whole copy’s warnings that the base has too, but no error', () => {
  expect(sorted({ volume: 0.5, ...WOOD })).toEqual(['warning inherited', 'error mine']);
});

it('keeps the author’s own mistakes of the same kind in sight', () => {
  const biomes = ['forest', 'lush hills', 'bare hills', 'lush hills'];
  expect(sorted({ stack: 'set', biomes })).toEqual(['warning inherited', 'warning mine', 'warning mine']);
});
