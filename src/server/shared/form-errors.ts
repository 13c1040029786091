import type { FormErrors } from '../../contract/errors.ts';
import { ApiError } from './errors.ts';

/** Messages by field, as in `email` or `plainPassword.first`. The form itself is `''`. */
export type Problems = Record<string, string[]>;

export interface FormShape {
  properties?: Record<string, FormShape>;
  /** The field is listed only if it has a problem, so it adds nothing to a form's usual errors. */
  'x-omit-if-valid'?: boolean;
}

export const BLANK = 'This value should not be blank.';
export const BAD_CHARACTERS = 'This value holds characters that are not allowed.';

export const tooShort = (min: number): string =>
  `This value is too short. It should have ${min} characters or more.`;

export const tooLong = (max: number): string =>
  `This value is too long. It should have ${max} characters or less.`;

export class FormError extends ApiError {
  constructor(readonly problems: Problems) {
    super(400, 'validation_failed', 'Validation Failed');
  }
}

/** Refuses the form if any field has a problem, and reports them all at once. */
export function assertValid(problems: Problems): void {
  if (Object.values(problems).some((messages) => messages.length > 0)) {
    throw new FormError(problems);
  }
}

/** Counts code points and not UTF-16 units, so a simple emoji is one character and not two. */
export const lengthOf = (text: string): number => Array.from(text).length;

/** @public For required text of any number of lines. */
export function textProblems(text: string, max: number): string[] {
  if (text.trim() === '') return [BLANK];
  return lengthOf(text) > max ? [tooLong(max)] : [];
}

/** For a required name or title. */
export function lineProblems(text: string, max: number): string[] {
  const broken = /[\p{Cc}\p{Zl}\p{Zp}]/u.test(text.trim());
  return [...textProblems(text, max), ...(broken ? ['This value should be a single line.'] : [])];
}

/** Nests the problems like the form's fields, with `{}` for each valid field. */
export function formErrors(shape: FormShape, problems: Problems): FormErrors {
  const root = cleanForm(shape, problems);
  for (const [path, messages] of Object.entries(problems)) {
    if (messages.length === 0) continue;
    let node = root;
    // A problem below the form's fields, such as in a list's item, is reported on its field.
    for (const name of path.split('.')) {
      const child = Object.hasOwn(node.children ?? {}, name) ? node.children?.[name] : undefined;
      if (!child) break;
      node = child;
    }
    node.errors = [...new Set([...(node.errors ?? []), ...messages])];
  }
  return { children: {}, ...root };
}

function cleanForm({ properties }: FormShape, problems: Problems = {}): FormErrors {
  if (!properties) return {};
  const hasProblem = (name: string): boolean =>
    Object.entries(problems).some(([path, { length }]) => length && path.split('.')[0] === name);
  const fields = Object.entries(properties).flatMap(([name, shape]) => {
    if (!shape['x-omit-if-valid']) return [[name, cleanForm(shape)] as const];
    return hasProblem(name) ? [[name, {}] as const] : [];
  });
  return { children: Object.fromEntries(fields) };
}
