// The editor for code, which marks an error at its line.
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { javascript } from '@codemirror/lang-javascript';
import { bracketMatching, indentOnInput, syntaxHighlighting } from '@codemirror/language';
import { lintGutter, setDiagnostics } from '@codemirror/lint';
import { EditorView, highlightSpecialChars, keymap, lineNumbers } from '@codemirror/view';
import { classHighlighter } from '@lezer/highlight';
import { element } from './elements.js';

const host = element('editor');

function submit(): boolean {
  host.closest('form')?.requestSubmit();
  return true;
}

const view = new EditorView({
  parent: host,
  extensions: [
    lineNumbers(),
    lintGutter(),
    history(),
    indentOnInput(),
    bracketMatching(),
    // Code from a link must hide nothing from its reader, in invisible signs or beyond the edge.
    highlightSpecialChars(),
    EditorView.lineWrapping,
    javascript({ typescript: true }),
    syntaxHighlighting(classHighlighter),
    keymap.of([{ key: 'Mod-Enter', run: submit }, ...defaultKeymap, ...historyKeymap]),
    EditorView.contentAttributes.of({
      id: 'code',
      'aria-labelledby': 'code-label',
      'aria-describedby': 'code-help',
    }),
    // A paste or an undo in the editor is no `input` event by itself.
    EditorView.updateListener.of(({ transactions }) => {
      const isEdit = transactions.some((one) => one.docChanged && !one.isUserEvent('fill'));
      if (isEdit) host.dispatchEvent(new Event('input', { bubbles: true }));
    }),
  ],
});

export const codeInEditor = (): string => view.state.doc.toString();

export function fillEditor(code: string): void {
  view.dispatch({
    changes: { from: 0, to: view.state.doc.length, insert: code },
    userEvent: 'fill',
  });
}

export function clearMarks(): void {
  view.dispatch(setDiagnostics(view.state, []));
}

export function markLine(line: number, message: string): void {
  const { doc } = view.state;
  const { from, to } = doc.line(Math.max(1, Math.min(line, doc.lines)));
  view.dispatch(setDiagnostics(view.state, [{ from, to, message, severity: 'error' }]), {
    selection: { anchor: from },
    scrollIntoView: true,
  });
}
