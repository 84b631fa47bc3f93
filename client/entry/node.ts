import type * as vscode from 'vscode';
import { loadOnDemand } from '../on-demand';

export { deactivate } from '../on-demand';

export function activate(context: vscode.ExtensionContext): void {
  loadOnDemand(context, async () => (await import('./node-client')).startInNode(context));
}
