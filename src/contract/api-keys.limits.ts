export const API_KEY_MAX_DAYS = 3650;
