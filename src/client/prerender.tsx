import { renderToString } from 'react-dom/server';
import { Provider } from 'react-redux';
import { StaticRouter } from 'react-router';
import { legacy_createStore } from 'redux';
import { App } from './app/App.tsx';
import { type FirstPaintSettings, firstPaintState } from './app/firstPaint.ts';

/** A page as a visitor first sees it. The build calls this in Node; no saga runs. */
export function prerender(path: string, settings: FirstPaintSettings): string {
  const state = firstPaintState(settings);
  return renderToString(
    <Provider store={legacy_createStore(() => state)}>
      <StaticRouter location={path}>
        <App />
      </StaticRouter>
    </Provider>,
  );
}
