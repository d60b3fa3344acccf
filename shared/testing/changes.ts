export { changedStack } from '../pack/changed-stack.ts';
