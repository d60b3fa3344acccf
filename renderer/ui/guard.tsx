import { TriangleAlert } from 'lucide-react';
import { Component, Suspense, type ReactNode } from 'react';
import { messageOf } from '#shared/basics/input-error.ts';
import { Button } from './button.tsx';
import { EmptyState } from './feedback.tsx';

interface GuardState {
  readonly failure: string | undefined;
}

/** Waits for a lazily loaded view, and keeps a view that fails from taking the window with it. */
export class Guard extends Component<{ children: ReactNode }, GuardState> {
  override state: GuardState = { failure: undefined };

  static getDerivedStateFromError(error: unknown): GuardState {
    return { failure: messageOf(error) };
  }

  override render(): ReactNode {
    if (this.state.failure === undefined) return <Suspense>{this.props.children}</Suspense>;
    const retry = <Button onClick={() => this.setState({ failure: undefined })}>Try again</Button>;
    return (
      <EmptyState icon={TriangleAlert} title="This view could not be shown" actions={retry}>
        Your edits are safe. The cause: {this.state.failure}
      </EmptyState>
    );
  }
}
