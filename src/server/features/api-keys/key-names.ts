import type { Db } from '../../db/schema.ts';
import { BAD_CHARACTERS, BLANK, lineProblems } from '../../shared/form-errors.ts';
import { lookAlikesOf, mixesScripts } from '../../shared/look-alikes.ts';
import { keyOf } from '../../shared/names.ts';
import { getApiKeyByName } from './api-keys.queries.ts';

const MAX_LENGTH = 64;

export const NAME_TAKEN = 'Another API key has this name, or one that looks the same.';

/** Events name a key as their actor, so no key's name may pass for another's. */
export async function keyNameProblems(db: Db, name: string): Promise<string[]> {
  // The name is stored as typed and indexed in its normal form, and either may be the longer one.
  const normal = name.normalize('NFKC');
  const [problem] = [name, normal].flatMap((text) => lineProblems(text, MAX_LENGTH));
  if (problem) return [problem];
  if (keyOf(name) === '') return [BLANK];
  if (/(?!\p{Join_Control})\p{Cf}/u.test(name)) return [BAD_CHARACTERS];
  if (mixesScripts(normal)) return ['A name cannot mix alphabets within a word.'];
  return (await getApiKeyByName(db, name, ...lookAlikesOf(name))) ? [NAME_TAKEN] : [];
}
