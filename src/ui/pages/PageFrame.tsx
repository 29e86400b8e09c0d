import { Component, type ComponentType, type ReactNode, Suspense } from 'react';

/** A page that fails, most likely because it could not be fetched, leaves the header and the other pages working. */
export class PageFrame extends Component<{ View: ComponentType }, { failure?: string }> {
  override state: { failure?: string } = {};

  static getDerivedStateFromError(error: unknown): { failure: string } {
    return { failure: String(error) };
  }

  override render(): ReactNode {
    const { View } = this.props;
    return (
      <main>
        {this.state.failure === undefined ? (
          <Suspense>
            <View />
          </Suspense>
        ) : (
          <div className="placeholder" role="alert">
            <p>This page could not be shown: {this.state.failure}</p>
            <button type="button" className="button" onClick={() => location.reload()}>
              Reload
            </button>
          </div>
        )}
      </main>
    );
  }
}
