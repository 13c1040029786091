export type Vote = 'grant' | 'deny' | 'abstain';

export interface Principal {
  id: string;
  roles: string[];
}

/** One rule. It is pure: whatever it needs to know is loaded into the subject beforehand. */
export type Voter<Action, Subject> = (user: Principal, action: Action, subject: Subject) => Vote;

export type Policy<Action, Subject> = (
  user: Principal,
  action: Action,
  subject: Subject,
) => boolean;

/** Each needs at least one grant, so the answer is no when all abstain. */
const STRATEGIES = {
  affirmative: (grants: number): boolean => grants > 0,
  consensus: (grants: number, denials: number): boolean => grants > denials,
  unanimous: (grants: number, denials: number): boolean => grants > 0 && denials === 0,
};

export function policy<Action, Subject>(
  strategy: keyof typeof STRATEGIES,
  voters: Voter<Action, Subject>[],
): Policy<Action, Subject> {
  return (user, action, subject) => {
    const votes = voters.map((voter) => voter(user, action, subject));
    const count = (kind: Vote): number => votes.filter((vote) => vote === kind).length;
    return STRATEGIES[strategy](count('grant'), count('deny'));
  };
}
