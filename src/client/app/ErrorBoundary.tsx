import { Component, type ReactNode } from 'react';
import { Button } from 'reactstrap';
import { CardPage } from '../shared/components/CardPage.tsx';

/** Catches a page that throws, or whose chunk is gone since a newer build was deployed. */
export class ErrorBoundary extends Component<{ children: ReactNode }> {
  state = { hasFailed: false };

  static getDerivedStateFromError(): { hasFailed: boolean } {
    return { hasFailed: true };
  }

  render(): ReactNode {
    if (!this.state.hasFailed) return this.props.children;
    return (
      <CardPage
        title="This page did not load"
        lead="You may be offline, or there is a new version."
      >
        <Button color="primary" onClick={() => location.reload()}>
          Reload
        </Button>
      </CardPage>
    );
  }
}
