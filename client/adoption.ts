import * as vscode from 'vscode';
import { TextDocumentSyncKind, type BaseLanguageClient, type DynamicFeature } from 'vscode-languageclient';
import { patternFor } from './path-pattern';

/** Each feature that another language's file gets, with its key in the server's capabilities. Formatting stays its owner's. */
const FEATURES = {
  didOpen: undefined,
  didChange: undefined,
  didSave: undefined,
  didClose: undefined,
  diagnostic: 'diagnosticProvider',
  codeLens: 'codeLensProvider',
  inlayHint: undefined,
  hover: undefined,
  completion: undefined,
  documentHighlight: undefined,
  references: undefined,
  documentSymbol: undefined,
  codeAction: 'codeActionProvider',
} as const;

/** Has a running client serve one more file, as if the server had registered its features for that file alone. */
export function serveFile(client: BaseLanguageClient, uri: vscode.Uri): vscode.Disposable {
  const documentSelector = [{ scheme: uri.scheme, pattern: patternFor(uri.fsPath) }];
  const id = uri.toString();
  const features = Object.entries(FEATURES).map(([method, capability]) => {
    const feature = client.getFeature(`textDocument/${method}` as 'textDocument/hover') as DynamicFeature<object>;
    const offered = Object(capability && client.initializeResult?.capabilities[capability]) as object;
    feature.register({
      id,
      registerOptions: { ...offered, documentSelector, syncKind: TextDocumentSyncKind.Incremental },
    });
    return feature;
  });
  return new vscode.Disposable(() => features.forEach((feature) => feature.unregister(id)));
}
