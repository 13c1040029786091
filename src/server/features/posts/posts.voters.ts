import { policy, type Principal, type Vote } from '../../shared/voters.ts';
import { ownerVoter } from '../users/users.voters.ts';

export type PostAction = 'read' | 'write';

const readerVoter = (_user: Principal, action: PostAction): Vote =>
  action === 'read' ? 'grant' : 'abstain';

/** Any signed-in user reads a post, and only its author changes it. */
export const postPolicy = policy('affirmative', [readerVoter, ownerVoter]);
