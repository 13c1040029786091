/** `#token=` after a mail filter has percent-encoded it, once or several times. */
const ESCAPED = /%(?:25)*23token(?:=|%(?:25)*3D)/i;

/** Turns an escaped `#token=` back into the start of a fragment. */
export const restoreFragment = (url: string): string => url.replace(ESCAPED, '#token=');
