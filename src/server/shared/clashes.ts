import { OperatorError } from './errors.ts';

interface Claim {
  /** The feature that declares the name. */
  owner: string;
  name: string;
}

/** Throws if a name is declared twice. `kind` says what is named, as in `setting`. */
export function requireUnique(kind: string, claims: Claim[]): void {
  const owners = new Map<string, string>();
  for (const { owner, name } of claims) {
    const first = owners.get(name);
    if (first) {
      throw new OperatorError(
        `Both ${first} and ${owner} declare the ${kind} "${name}". Rename one.`,
      );
    }
    owners.set(name, owner);
  }
}

/** Joins the objects that several owners declare, and throws if two have the same key. */
export function mergeUnique(kind: string, parts: [owner: string, part: object][]): object {
  requireUnique(
    kind,
    parts.flatMap(([owner, part]) => Object.keys(part).map((name) => ({ owner, name }))),
  );
  return Object.fromEntries(parts.flatMap(([, part]) => Object.entries(part)));
}
