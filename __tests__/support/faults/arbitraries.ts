import fc from 'fast-check';

/** A placeholder for a valid value of the field. `realize` fills it in just before sending. */
const real = (field) => `<real ${field}>`;

/** Replaces each placeholder, at any depth, with the result of `make(field)`. */
export async function realize(value, make) {
  if (typeof value === 'string') {
    const field = /^<real (.+)>$/.exec(value)?.[1];
    return field ? make(field) : value;
  }
  if (typeof value !== 'object' || value === null) return value;
  const entries = [];
  for (const [key, part] of Object.entries(value)) entries.push([key, await realize(part, make)]);
  return Array.isArray(value) ? entries.map(([, part]) => part) : Object.fromEntries(entries);
}

const AWKWARD = [
  ...['', ' ', '\0', 'a\0b', '\ud800', 'a\r\nb', '\u202e', '\ufdfa'.repeat(100), '😀'.repeat(255)],
  ...['x'.repeat(3000), '"; --', "' or ''='", '%', '%00', '_', '\\', '../..', '<b>', '$1', '?'],
  ...[
    '__proto__',
    'constructor',
    'null',
    '-1',
    '1e99',
    '0.a',
    '1.\u{10ffff}',
    `${'9'.repeat(15)}.a`,
  ],
];

const text = fc.oneof(
  fc.constantFrom(...AWKWARD),
  fc.string({ unit: 'binary' }),
  // A real value in the wrong place, such as a file's id for an account's.
  fc.constantFrom(...['userId', 'accounts', 'files', 'username', 'email'].map(real)),
);
const junk = fc.oneof(
  text,
  fc.constantFrom(null, 0, -1, 2 ** 63, 0.5, true, [], {}),
  fc.jsonValue(),
);

/**
 * An arbitrary for values that fit the JSON schema. `vary` may swap any part for something else.
 */
function valuesOf(schema, field, vary) {
  const { type, properties = {}, required = [], items, anyOf, minimum, maximum } = schema;
  const fitting = () => {
    if (anyOf) return fc.oneof(...anyOf.map((choice) => valuesOf(choice, field, vary)));
    if (schema.enum) return fc.constantFrom(...schema.enum);
    if (type === 'string') return fc.constant(real(field));
    if (type === 'integer') return fc.integer({ min: minimum, max: maximum });
    if (type === 'boolean') return fc.boolean();
    if (type === 'null') return fc.constant(null);
    if (type === 'array') return fc.array(valuesOf(items, field, vary), { maxLength: 3 });
    if (type !== 'object') throw new Error(`No values are made for ${JSON.stringify(schema)}`);
    const parts = Object.entries(properties).map(([name, part]) => [
      name,
      valuesOf(part, name === 'id' ? `${field}.id` : name, vary),
    ]);
    const requiredKeys = vary === asIs ? Object.keys(properties) : required;
    return fc.record(Object.fromEntries(parts), { requiredKeys, noNullPrototype: true });
  };
  return vary(fitting(), type);
}

const rarely = (odd, usual, times) =>
  fc.oneof({ arbitrary: usual, weight: times }, { arbitrary: odd, weight: 1 });
const asIs = (fitting) => fitting;
/** Odd strings have the right type, so they can pass the schema and reach the handler. */
const withOddText = (fitting, type) => (type === 'string' ? rarely(text, fitting, 1) : fitting);
const withJunk = (fitting) => rarely(junk, fitting, 3);

const HEADERS = [
  'cookie',
  'if-match',
  'user-agent',
  'x-forwarded-for',
  'x-forwarded-host',
  'x-forwarded-uri',
];
const headers = fc.dictionary(
  fc.constantFrom(...HEADERS),
  fc.oneof(fc.string(), fc.constantFrom('', '*', '\xff', 'foyer_session=%', 'foyer_device=~.~')),
);

function requestsWith(vary, path, { parameters = [], requestBody }) {
  const query = parameters.filter((parameter) => parameter.in === 'query');
  const properties = Object.fromEntries(query.map(({ name, schema }) => [name, schema]));
  const [body] = Object.values(requestBody?.content ?? {});
  // A path parameter's kind is the segment before it: `accounts` in /accounts/{id}.
  const kinds = [...path.matchAll(/([\w-]+)\/{/g)].map(([, kind]) => fc.constant(real(kind)));
  const isOdd = vary !== asIs;
  return fc.record({
    ids: fc.tuple(...kinds.map((id) => (isOdd ? rarely(text, id, body ? 8 : 1) : id))),
    query: valuesOf({ type: 'object', properties }, 'query', vary),
    body: body ? valuesOf(body.schema, 'body', vary) : fc.constant(undefined),
    headers: isOdd ? rarely(headers, fc.constant({}), 3) : fc.constant({}),
  });
}

/** Requests for an OpenAPI operation: valid ones, ones with odd text, and ones with wrong types. */
export const requestsFor = (path, operation) =>
  fc.noBias(
    fc.oneof(
      { weight: 1, arbitrary: requestsWith(asIs, path, operation) },
      { weight: 4, arbitrary: requestsWith(withOddText, path, operation) },
      { weight: 2, arbitrary: requestsWith(withJunk, path, operation) },
    ),
  );
