// Plain values, kept apart from the schemas so that the client can import them without TypeBox.

export const USERNAME_MIN_LENGTH = 2;
export const USERNAME_MAX_LENGTH = 180;
export const EMAIL_MAX_LENGTH = 254;
export const PASSWORD_MAX_LENGTH = 1024;
export const PAGE_SIZE = 100;

export const ROLE_NAME_RULE = 'A role is ROLE_ and capitals, digits or _, as in ROLE_EDITOR.';

export const isRoleName = (text: string): boolean => /^ROLE_[A-Z\d_]{1,59}$/.test(text);
