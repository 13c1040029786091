import { type Static, type StringOptions, type TString, Type } from '@sinclair/typebox';
import { PAGE_SIZE } from './limits.ts';

/** Any string that a caller sends: no NUL and no lone surrogate, which a database would mangle. */
export const Text = (options: StringOptions = {}): TString =>
  Type.String({ format: 'text', ...options });

/**
 * A form's text field. If it is missing it counts as blank, and is reported with other problems.
 */
export const Field = (): TString => Text({ default: '' });

export const Timestamp = Type.String({ format: 'date-time' });

export const NoContent = Type.Null({ description: 'Done' });

export const IdParams = Type.Object({ id: Text() });

/** The secret from a mailed link. */
export const LinkInput = Type.Object({ token: Field() });
export type LinkInput = Static<typeof LinkInput>;

/** A list's reply is a bare array; its `Link` header has the next page's URL. */
export const PageQuery = Type.Object({
  limit: Type.Integer({ minimum: 1, maximum: PAGE_SIZE, default: PAGE_SIZE }),
  after: Type.Optional(Text({ maxLength: 400, description: 'Where the page before ended' })),
});
export type PageQuery = Static<typeof PageQuery>;
