/** Prints from a frame of its own, so that none of the app is on the paper. */
export function printText(title: string, text: string): void {
  document.querySelector('iframe.printing')?.remove();
  const frame = Object.assign(document.createElement('iframe'), { className: 'printing unseen' });
  frame.title = title;
  frame.tabIndex = -1;
  document.body.append(frame);
  const page = frame.contentWindow!;
  const sheet = page.document.createElement('pre');
  sheet.textContent = text;
  Object.assign(sheet.style, { font: '13pt/1.5 system-ui, sans-serif', whiteSpace: 'pre-wrap' });
  page.document.title = title;
  page.document.body.append(sheet);
  page.print();
}
