import {
  type ComponentType,
  lazy,
  type LazyExoticComponent,
  type ReactElement,
  type ReactNode,
} from 'react';
import { useSelector } from 'react-redux';
import type { State } from '../store/slice.ts';
import { inOrder, type Ordered } from './order.ts';
import { useManifests } from './registry.ts';

interface FillOptions<Props> extends Ordered {
  /** It gets the slot's props. */
  component: ComponentType<Props>;
  /** While this selector returns false, the component is neither shown nor loaded. */
  when?: (state: State, props: Props) => boolean;
}

/** One component for one slot. */
export interface Fill extends Ordered {
  slot: unknown;
}

export interface Slot<Props> {
  (props: Props): ReactElement;
  fill: (options: FillOptions<Props>) => Fill;
}

/**
 * Makes a place in a page for the components of other features, so that the page need not import
 * them. The page renders the slot as a component, inside a `Suspense` if fills may be lazy.
 */
export function defineSlot<Props extends object = object>(): Slot<Props> {
  type OwnFill = Fill & FillOptions<Props>;
  const isOwn = (fill: Fill): fill is OwnFill => fill.slot === Outlet;

  function Filled({ fill, props }: { fill: OwnFill; props: Props }): ReactNode {
    const isShown = useSelector((state: State) => fill.when?.(state, props) ?? true);
    return isShown && <fill.component {...props} />;
  }

  function Outlet(props: Props): ReactElement {
    const fills = useManifests().flatMap((feature) => feature.fills?.filter(isOwn) ?? []);
    return (
      <>
        {inOrder(fills).map((fill, index) => (
          <Filled key={index} fill={fill} props={props} />
        ))}
      </>
    );
  }

  return Object.assign(Outlet, {
    fill: (options: FillOptions<Props>): OwnFill => ({ ...options, slot: Outlet }),
  });
}

/** React's `lazy`, for a component that is not its file's default export. */
export const lazyExport = <Props,>(
  load: () => Promise<ComponentType<Props>>,
): LazyExoticComponent<ComponentType<Props>> => lazy(async () => ({ default: await load() }));
