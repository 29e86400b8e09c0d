import { Component, type ComponentType, type ReactNode, Suspense } from 'react';
import { stopPresenting } from '../state/presenting.ts';
import { useRoute } from '../state/route.ts';
import { getState, notify } from '../state/store.ts';
import { keepFocus } from './keep-focus.ts';

const messageOf = (error: unknown): string => `This page could not be shown: ${error}`;

/** A page that fails, most likely because it could not be fetched, leaves the header and the other pages working. */
export class PageFrame extends Component<{ View: ComponentType }, { failure?: string }> {
  override state: { failure?: string } = {};

  static getDerivedStateFromError(error: unknown): { failure: string } {
    return { failure: messageOf(error) };
  }

  /** A show has no header. */
  override componentDidCatch(error: unknown): void {
    if (!getState().presenting) return;
    stopPresenting();
    if (useRoute.getState().page === undefined) notify({ tone: 'error', text: messageOf(error) });
  }

  /** Another address of the same page gets a fresh try. */
  private readonly watch = (main: HTMLElement): (() => void) => {
    const stopKeeping = keepFocus(main);
    const unsubscribe = useRoute.subscribe(() => this.state.failure && this.setState({ failure: undefined }));
    return () => {
      stopKeeping();
      unsubscribe();
    };
  };

  override render(): ReactNode {
    const { View } = this.props;
    return (
      <main ref={this.watch}>
        {this.state.failure === undefined ? (
          <Suspense>
            <View />
          </Suspense>
        ) : (
          <div className="placeholder" role="alert">
            <p>{this.state.failure}</p>
            <button type="button" className="button" onClick={() => location.reload()}>
              Reload
            </button>
          </div>
        )}
      </main>
    );
  }
}
