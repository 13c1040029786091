import { type Static, Type } from '@sinclair/typebox';
import { Field, PageQuery, Text, Timestamp } from './common.ts';
import { PAGE_SIZE } from './limits.ts';

declare module './settings.ts' {
  interface FeatureSettings {
    files: boolean;
  }
}

export const AccountFile = Type.Object({
  id: Type.String(),
  originalFileName: Type.String(),
  internalFileName: Type.String(),
  guessedExtension: Type.String({ description: 'From the content; `bin` if it says nothing' }),
  displayedFileName: Type.String(),
  fileSize: Type.Integer({ description: 'In bytes' }),
  createdAt: Timestamp,
});
export type AccountFile = Static<typeof AccountFile>;

export const FileParams = Type.Object({ id: Text(), fileId: Text() });
export type FileParams = Static<typeof FileParams>;

export const FilesQuery = Type.Object({
  ...PageQuery.properties,
  limit: Type.Optional(
    Type.Integer({ minimum: 1, maximum: PAGE_SIZE, description: 'Left out, every file is listed' }),
  ),
  first: Type.Optional(
    Type.Unsafe<'oldest' | 'newest'>(
      Type.String({ enum: ['oldest', 'newest'], description: 'Left out, the oldest come first' }),
    ),
  ),
});
export type FilesQuery = Static<typeof FilesQuery>;

export const FileBytes = Type.String({ format: 'binary' });

export const UploadInput = Type.Object({
  uploadedFile: FileBytes,
  name: Type.Optional(Text({ description: "The displayed name; by default the file's own" })),
});

export const FileChanges = Type.Object({ name: Field() }, { additionalProperties: false });

export const StorageUse = Type.Object({ usedBytes: Type.Integer(), quotaBytes: Type.Integer() });
export type StorageUse = Static<typeof StorageUse>;
