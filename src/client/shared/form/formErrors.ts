import type { FormErrors } from '../../../contract/errors.ts';

interface Violation {
  propertyPath?: string;
  message?: string;
  title?: string;
}

/** A message and its field's name, which is '' for the form as a whole. */
export type Problem = [field: string, message: string];

const FIELD_NAMES: Record<string, string> = {
  plainPassword: 'newPassword',
  'plainPassword.first': 'newPassword',
  'plainPassword.second': 'newPasswordRepeated',
};

const sentence = new Intl.ListFormat('en');

/** "A, B, and C". */
export const joinMessages = (messages: string[]): string =>
  sentence.format(
    messages.map((text, index) => (index < messages.length - 1 ? text.replace(/\.$/, '') : text)),
  );

function fromTree({ errors, children }: FormErrors, names: string[] = []): Problem[] {
  const own = Array.isArray(errors) ? errors : [];
  return [
    ...own.map((message): Problem => [names.join('.'), message]),
    ...Object.entries(children ?? {}).flatMap(([name, child]) => fromTree(child, [...names, name])),
  ];
}

const fromViolation = ({ propertyPath = '', message, title }: Violation): Problem => [
  propertyPath.replace(/\[(.*?)]/g, '.$1').replace(/^\./, ''),
  message ?? title ?? 'This value is not valid.',
];

/** Reads a form error in any of Symfony's shapes: a tree, a tree under `errors`, or violations. */
export function readProblems(body: Record<string, unknown>): Problem[] {
  const { violations, errors } = body;
  const tree: FormErrors = errors && !Array.isArray(errors) ? errors : body;
  const problems = Array.isArray(violations) ? violations.map(fromViolation) : fromTree(tree);
  return problems.map(([field, message]) => [FIELD_NAMES[field] ?? field, message]);
}
