import { createHash } from 'node:crypto';
import webpack, { type Chunk, type Compilation, type Compiler } from 'webpack';
import { trimStyles } from './trim-styles.ts';

const NAME = 'trimmed-styles';

/** The stylesheet of the pre-rendered pages. */
export interface TrimmedStyles {
  file: string;
  /** The ids of the lazy chunks that it also has the rules for. */
  chunks: string[];
}

/** The plugin's result, for the pages that link to it. */
export const trimmedStylesOf = (compilation: Compilation): TrimmedStyles | undefined =>
  compilation.getAssets().find(({ info }) => info.trimmedStyles)?.info.trimmedStyles;

const filesOf = ({ chunkGraph }: Compilation, chunk: Chunk): string[] =>
  chunkGraph.getChunkModules(chunk).flatMap((module) => module.nameForCondition() ?? []);

/** The chunks that are fetched by an `import()` whose path matches. */
const chunksImportedAs = ({ chunkGroups }: Compilation, paths: RegExp[]): Chunk[] =>
  chunkGroups
    .filter(({ origins }) =>
      origins.some(({ request }) => paths.some((path) => path.test(request))),
    )
    .flatMap(({ chunks }) => chunks);

async function emitTrimmed(
  compilation: Compilation,
  files: string[],
  lazy: Chunk[],
): Promise<void> {
  const entryFiles = compilation.entrypoints.get('main')?.getFiles() ?? [];
  const full = compilation.getAsset(entryFiles.find((file) => file.endsWith('.css')) ?? '');
  if (!full) throw new Error('The entry has no stylesheet to trim.');
  const css = await trimStyles(full.source.source().toString(), files);
  const file = `assets/trimmed.${createHash('sha256').update(css).digest('hex').slice(0, 8)}.css`;
  const trimmedStyles: TrimmedStyles = { file, chunks: lazy.map(({ id }) => String(id)) };
  compilation.emitAsset(file, new webpack.sources.RawSource(css), { trimmedStyles });
}

/**
 * Writes a smaller copy of the entry's stylesheet. It has the rules for the code of the entry, and
 * of the lazy imports whose paths match `lazyImports`.
 */
export const trimmedStylesPlugin =
  (lazyImports: RegExp[]) =>
  (compiler: Compiler): void => {
    compiler.hooks.thisCompilation.tap(NAME, (compilation) => {
      // After this hook, webpack merges modules and no longer lists each file.
      compilation.hooks.afterOptimizeTree.tap(NAME, () => {
        const lazy = chunksImportedAs(compilation, lazyImports);
        const chunks = [...(compilation.entrypoints.get('main')?.chunks ?? []), ...lazy];
        const files = chunks.flatMap((chunk) => filesOf(compilation, chunk));
        // The files have their final names by this stage, and are not yet compressed.
        const stage = webpack.Compilation.PROCESS_ASSETS_STAGE_OPTIMIZE_HASH + 1;
        compilation.hooks.processAssets.tapPromise({ name: NAME, stage }, () =>
          emitTrimmed(compilation, files, lazy),
        );
      });
    });
  };
