import { Ajv, type ErrorObject, type Schema, type ValidateFunction } from 'ajv';
import buildSerializer from 'fast-json-stringify';
import { BAD_CHARACTERS, BLANK, FormError, type Problems, tooLong } from '../form-errors.ts';
import type { Api } from './api.ts';

const options = {
  allErrors: true,
  useDefaults: true,
  strict: false,
  meta: false,
  validateSchema: false,
  formats: { text: (text: string): boolean => text.isWellFormed() && !text.includes('\0') },
};
// Values from a URL are always strings, so they are coerced to the schema's type. Bodies are not.
const bodies = new Ajv(options);
const urls = new Ajv({ ...options, coerceTypes: true });

function describe({ keyword, params, instancePath, message }: ErrorObject): [string, string] {
  const path = instancePath.split('/').slice(1);
  const at = (text: string, ...rest: string[]): [string, string] => [
    [...path, ...rest].join('.'),
    text,
  ];
  switch (keyword) {
    case 'required':
      return at(BLANK, String(params.missingProperty));
    case 'type':
      return at(`This value should be of type ${String(params.type)}.`);
    case 'format':
      return at(BAD_CHARACTERS);
    case 'maxLength':
      return at(tooLong(Number(params.limit)));
    case 'additionalProperties':
      return at('This form should not contain extra fields.');
    case 'anyOf':
    case 'const':
    case 'enum':
      return at('The value you selected is not a valid choice.');
    default:
      return at(`This value ${message}.`);
  }
}

function problemsOf(errors: ErrorObject[]): Problems {
  const problems = new Map<string, string[]>();
  for (const [path, message] of errors.map(describe)) {
    problems.set(path, [...(problems.get(path) ?? []), message]);
  }
  return Object.fromEntries(problems);
}

/** Each schema is compiled at its first use, which keeps start-up short and memory small. */
export function compileSchemas(api: Api): void {
  api.setValidatorCompiler<Schema>(({ schema, httpPart }) => {
    let validate: ValidateFunction | undefined;
    return (data) => {
      validate ??= (httpPart === 'body' ? bodies : urls).compile(schema);
      if (validate(data)) return true;
      const problems = problemsOf(validate.errors ?? []);
      if (httpPart === 'body') return { error: new FormError(problems) };
      const named = Object.entries(problems).map(([name, [message]]) => `${name}: ${message}`);
      return { error: new FormError({ '': named }) };
    };
  });

  api.setSerializerCompiler<Parameters<typeof buildSerializer>[0]>(({ schema }) => {
    let serialize: ((data: unknown) => string) | undefined;
    return (data) => (serialize ??= buildSerializer(schema))(data);
  });
}
