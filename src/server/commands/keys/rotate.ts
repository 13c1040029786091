import { rotateKeys } from '../../features/keys/keys.service.ts';
import { SECOND, timestamp } from '../../shared/time.ts';
import { withExistingData } from '../existing-data.ts';
import { type Format, report } from '../output.ts';

export interface RotateFlags extends Format {
  delay?: number;
  revoke?: boolean;
}

export async function rotate({ delay = 0, revoke, ...format }: RotateFlags): Promise<void> {
  const rotation = { delay: delay * SECOND, revoke };
  const { kid, signsFrom } = await withExistingData((ctx) => rotateKeys(ctx, rotation));
  report(
    format,
    { kid, signsFrom: timestamp(signsFrom) },
    `The key ${kid} is published, and signs from ${delay ? timestamp(signsFrom) : 'now'} on.`,
    revoke ? 'The old keys are revoked.' : 'The old key stays until its tokens have expired.',
  );
}
