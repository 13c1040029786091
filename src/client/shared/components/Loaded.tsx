import type { ReactElement, ReactNode } from 'react';
import type { Loadable } from '../resource/useResource.ts';
import { Failed } from './Failed.tsx';
import type { IconName } from './Icon.tsx';
import { Loading, Placeholder } from './Placeholder.tsx';
import { RequestButton } from './RequestButton.tsx';

interface Props<Data> {
  from: Loadable<Data>;
  /** The text to show for an empty list, under `icon`. */
  empty?: ReactNode;
  icon?: IconName;
  children: (data: Data) => ReactNode;
}

/** Shows a resource's loading, error and empty states, or else its data and "Show more". */
export function Loaded<Data>({
  from,
  empty,
  icon = 'fa-inbox',
  children,
}: Props<Data>): ReactElement {
  const { data, error, more, reload } = from;
  if (error) return <Failed onRetry={reload}>{error.message}</Failed>;
  if (data === undefined) return <Loading />;
  if (empty && Array.isArray(data) && data.length === 0) {
    return <Placeholder icon={icon}>{empty}</Placeholder>;
  }
  return (
    <>
      {children(data)}
      {more && (
        <div className="text-center mt-3">
          <RequestButton request={more}>Show more</RequestButton>
        </div>
      )}
    </>
  );
}
