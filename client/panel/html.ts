import * as vscode from 'vscode';

/**
 * The panel's fixed page. Nothing of the user's is ever put into it as markup. Its script and style are inside it,
 * since a webview that is restored with the window can fail to fetch them.
 */
export async function panelHtml(extension: vscode.Uri): Promise<string> {
  const text = async (name: string) =>
    new TextDecoder().decode(await vscode.workspace.fs.readFile(vscode.Uri.joinPath(extension, 'dist/panel', name)));
  const [style, script] = await Promise.all([text('panel.css'), text('panel.js')]);
  const nonce = crypto.randomUUID();
  return `<!DOCTYPE html>
<html lang="en">
<head>
  <meta charset="UTF-8">
  <meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'nonce-${nonce}'; style-src 'nonce-${nonce}'">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <style nonce="${nonce}">${style}</style>
  <title>Diagram</title>
</head>
<body>
  <header>
    <h1 id="title"></h1>
    <span id="headline"></span>
    <span id="stale" role="status"></span>
    <button id="export" title="Export diagram as SVG">Save SVG</button>
    <button id="pin" title="A pinned panel stays with this file, and other files get another panel">Pin</button>
  </header>
  <div id="tabs" role="tablist" aria-label="View" hidden>
    <button role="tab" data-tab="overview">Overview</button>
    <button role="tab" data-tab="steps">Steps</button>
    <button role="tab" data-tab="tree">Tree</button>
    <button role="tab" data-tab="columns">Columns</button>
  </div>
  <section id="columns-view" aria-label="How the file is read" hidden>
    <p id="reading" role="status"></p>
    <div id="columns"></div>
  </section>
  <p id="notice" role="status">Loading…</p>
  <main id="main" hidden>
    <div class="toolbar">
      <button id="goal" aria-haspopup="listbox" title="Choose which generators you want"></button>
      <span id="gain"></span>
      <button id="hint">Hint</button>
      <button id="show-answer">Show the answer</button>
      <select id="track" aria-label="Track" title="Track"></select>
      <select id="order" aria-label="Order of the rows" title="Order of the rows">
        <option value="auto">Automatic order</option>
        <option value="file">File order</option>
        <option value="left">By left end</option>
        <option value="irredundant">Irredundant order</option>
      </select>
      <select id="spacing" aria-label="Spacing of the axis" title="Spacing of the axis">
        <option value="auto">Automatic spacing</option>
        <option value="true">To scale</option>
        <option value="rank">Ends evenly spaced</option>
      </select>
      <select id="arcs" aria-label="Layout of the arcs" title="Layout of the arcs">
        <option value="auto">Automatic layout</option>
        <option value="ring">Ring</option>
        <option value="rows">Rows</option>
      </select>
      <button id="next-saving" title="Go to the next cluster that has fewer generators than intervals. The strip shows those taller">Next saving</button>
      <button id="whole" title="Show the whole track, and not one cluster of overlapping intervals">Whole track</button>
      <div id="zoom" class="group" role="group" aria-label="Zoom">
        <button id="zoom-out" aria-label="Zoom out" title="Zoom out (-)">−</button>
        <button id="zoom-in" aria-label="Zoom in" title="Zoom in (+, or Ctrl and the wheel)">+</button>
        <button id="rows" title="Make the rows tall enough to read (R)">Readable rows</button>
        <button id="fit" title="Show everything (0)">Fit</button>
      </div>
    </div>
    <div id="clusters">
      <svg id="strip" tabindex="0" role="slider" aria-label="Cluster of the track"></svg>
      <div class="toolbar">
        <div class="group">
          <button id="previous-cluster" aria-label="Previous cluster" title="Previous cluster">‹</button>
          <button id="next-cluster" aria-label="Next cluster" title="Next cluster">›</button>
        </div>
        <span id="cluster-text"></span>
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
    <p id="hint-text" role="status"></p>
    <div id="stage">
      <svg id="canvas" tabindex="0" role="listbox" aria-describedby="keys" aria-label="Diagram"></svg>
      <button id="warning" aria-live="polite" title="List them in the Problems view"></button>
    </div>
    <footer>
      <p id="detail" aria-live="polite"></p>
      <svg id="legend" role="img"></svg>
      <p id="caption" aria-live="polite"></p>
      <p id="read-as"></p>
      <p id="keys" hidden>Up and Down select. Enter shows the line. Left and Right pan. Plus, minus and 0 zoom. Shift with Left or Right moves the right end, and with Alt too the left end.</p>
    </footer>
  </main>
  <script nonce="${nonce}">${script}</script>
</body>
</html>`;
}
