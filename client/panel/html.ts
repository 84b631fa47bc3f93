import * as vscode from 'vscode';

/** The panel's fixed page. Nothing of the user's is ever put into it as markup. */
export function panelHtml(webview: vscode.Webview, folder: vscode.Uri): string {
  const resource = (name: string) => webview.asWebviewUri(vscode.Uri.joinPath(folder, name)).toString();
  return `<!DOCTYPE html>
<html lang="en">
<head>
  <meta charset="UTF-8">
  <meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src ${webview.cspSource}; style-src ${webview.cspSource}">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <link rel="stylesheet" href="${resource('panel.css')}">
  <title>Diagram</title>
</head>
<body>
  <header>
    <h1 id="title"></h1>
    <span id="headline"></span>
    <span id="stale" role="status"></span>
    <button id="export" aria-label="Export diagram as SVG" title="Export diagram as SVG">SVG</button>
    <button id="pin" title="A pinned panel stays with this file, and other files get another panel">Pin</button>
  </header>
  <p id="notice" role="status">Loading…</p>
  <main id="main" hidden>
    <div class="toolbar">
      <div id="tabs" role="tablist" aria-label="View">
        <button role="tab" data-tab="overview">Overview</button>
        <button role="tab" data-tab="steps">Steps</button>
        <button role="tab" data-tab="tree">Tree</button>
      </div>
      <button id="shortest" title="Of all the smallest sets of generators, use one of the least total length"></button>
      <select id="track" aria-label="Track" title="Track"></select>
      <select id="order" aria-label="Order of the rows" title="Order of the rows">
        <option value="auto">Automatic order</option>
        <option value="file">File order</option>
        <option value="left">By left end</option>
        <option value="irredundant">Irredundant order</option>
      </select>
      <select id="spacing" aria-label="Spacing of the axis" title="Spacing of the axis">
        <option value="auto">Automatic spacing</option>
        <option value="true">True spacing</option>
        <option value="rank">Rank spacing</option>
      </select>
      <select id="arcs" aria-label="Layout of the arcs" title="Layout of the arcs">
        <option value="auto">Automatic layout</option>
        <option value="ring">Ring</option>
        <option value="rows">Rows</option>
      </select>
      <div class="group" role="group" aria-label="Zoom">
        <button id="zoom-out" aria-label="Zoom out" title="Zoom out (-)">−</button>
        <button id="zoom-in" aria-label="Zoom in" title="Zoom in (+, or Ctrl and the wheel)">+</button>
        <button id="rows" title="Make the rows tall enough to read (R)">Rows</button>
        <button id="fit" title="Show everything (0)">Fit</button>
      </div>
    </div>
    <div id="player" class="toolbar" role="group" aria-label="Steps">
      <div class="group">
        <button id="previous" aria-label="Previous step" title="Previous step">‹</button>
        <button id="play">Play</button>
        <button id="next" aria-label="Next step" title="Next step">›</button>
      </div>
      <input id="position" type="range" min="0" value="0" aria-label="Step">
      <span id="count"></span>
    </div>
    <div id="story">
      <p id="sentence" aria-live="polite"></p>
      <div id="choice">Choose which minimal bad range to reduce: <span id="options"></span></div>
    </div>
    <div id="stage">
      <svg id="canvas" tabindex="0" role="listbox" aria-describedby="keys" aria-label="Diagram"></svg>
      <span id="warning" role="status"></span>
    </div>
    <footer>
      <p id="detail" aria-live="polite"></p>
      <svg id="legend" role="img"></svg>
      <p id="caption" aria-live="polite"></p>
      <p id="read-as"></p>
      <p id="keys" hidden>Up and Down select. Enter shows the line. Left and Right pan. Plus, minus and 0 zoom. Shift with Left or Right moves the right end, and with Alt too the left end.</p>
    </footer>
  </main>
  <script src="${resource('panel.js')}"></script>
</body>
</html>`;
}
