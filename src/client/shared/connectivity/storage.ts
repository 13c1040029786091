type Key = 'profile' | 'id_token' | 'logoutPending';

export interface Storage {
  read: (key: Key) => unknown;
  write: (key: Key, value: unknown) => void;
  remove: (key: Key) => void;
}

// localStorage may be blocked, full or hold anything; the app works without it.
function attempt(access: () => unknown): unknown {
  try {
    return access();
  } catch {
    return undefined;
  }
}

export const storage: Storage = {
  read: (key) => attempt(() => JSON.parse(localStorage.getItem(key) ?? '')),
  write: (key, value) => void attempt(() => localStorage.setItem(key, JSON.stringify(value))),
  remove: (key) => void attempt(() => localStorage.removeItem(key)),
};
