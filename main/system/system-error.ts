import { InputError, messageOf } from '#shared/basics/input-error.ts';

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'it does not exist',
  EACCES: 'permission was denied',
  EPERM: 'it is read-only or in use',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  EFBIG: 'the file is too large for this disk',
  EIO: 'the disk reported an error',
  EMFILE: 'too many files are open',
  EDQUOT: 'your disk quota is used up',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a part of its path is not a folder',
  EEXIST: 'it already exists',
  EBUSY: 'another program is using it',
  ENAMETOOLONG: 'its name is too long',
  ELOOP: 'it is a link that cannot be followed',
};

export function errorCodeOf(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error ? String(error.code) : undefined;
}

/** "Could not save a.json: the disk is full." `attempt` is what follows "Could not". */
export function failureTo(attempt: string, error: unknown): InputError {
  if (error instanceof InputError) return error;
  const cause = CAUSES[errorCodeOf(error) ?? ''] ?? messageOf(error).replace(/\.$/, '');
  return new InputError(`Could not ${attempt}: ${cause}.`, { cause: error });
}

/** Runs file work, and words its failure with `failureTo`. */
export function attempting<Result>(attempt: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw failureTo(attempt, error);
  }
}
