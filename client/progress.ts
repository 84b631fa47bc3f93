import * as vscode from 'vscode';
import type { Middleware, ProgressToken } from 'vscode-languageclient';

/** The server reports after half a second. A notification for every such pause in typing would be a nuisance. */
const DELAY_MS = 1500;

interface Shown {
  report(percentage: number): void;
  end(): void;
}

/** Shows the server's long jobs as notifications with a Cancel button. Left alone, they would hide in the status bar. */
export function progressNotifications(cancel: (token: ProgressToken) => void): {
  handle: Middleware['handleWorkDoneProgress'];
  endAll(): void;
} {
  const shown = new Map<ProgressToken, Shown>();
  return {
    handle(token, params, next) {
      if (params.kind === 'begin')
        shown.set(
          token,
          show(params.title, () => cancel(token)),
        );
      else if (params.kind === 'report') shown.get(token)?.report(params.percentage ?? 0);
      else {
        shown.get(token)?.end();
        shown.delete(token);
        next(token, params);
      }
    },
    endAll() {
      for (const each of shown.values()) each.end();
      shown.clear();
    },
  };
}

function show(title: string, cancel: () => void): Shown {
  let bar: vscode.Progress<{ increment: number }> | undefined;
  let reported = 0;
  let finish = () => {};
  const finished = new Promise<void>((resolve) => (finish = resolve));
  const timer = setTimeout(() => {
    void vscode.window.withProgress(
      { location: vscode.ProgressLocation.Notification, title, cancellable: true },
      (progress, token) => {
        bar = progress;
        token.onCancellationRequested(cancel);
        return finished;
      },
    );
  }, DELAY_MS);
  return {
    report(percentage) {
      if (!bar || percentage <= reported) return;
      bar.report({ increment: percentage - reported });
      reported = percentage;
    },
    end() {
      clearTimeout(timer);
      finish();
    },
  };
}
