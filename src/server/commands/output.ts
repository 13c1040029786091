import { Option } from 'commander';

export interface Format {
  json?: boolean;
}

export const jsonOption = (): Option => new Option('--json', 'print the result as JSON');

/** Imported names may hold anything, and a terminal would obey a control character. */
export const printable = (text: string): string =>
  text.replace(/[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu, encodeURIComponent);

/** A command's result: data for a script, or sentences for a person. */
export function report({ json }: Format, data: object, ...lines: string[]): void {
  console.log(json ? JSON.stringify(data) : lines.map(printable).join('\n'));
}
