// Plain values, kept apart from the schemas so that the client can import them without TypeBox.

export const USERNAME_MIN_LENGTH = 2;
export const USERNAME_MAX_LENGTH = 180;
export const EMAIL_MAX_LENGTH = 254;
export const PASSWORD_MAX_LENGTH = 1024;
export const PAGE_SIZE = 100;
